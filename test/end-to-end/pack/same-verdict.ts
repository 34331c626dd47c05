// One reply gets one verdict: from run, from check, from check on what run saved, and from both jobs of grade.py.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { ofGradePy, ofHarness, type Outcome } from '../../../scripts/verify/pack/reports.js';
import { openCorpus } from '../../../src/corpus/corpus.js';
import { checkAnswers } from '../../../src/harness/answers/check.js';
import { runImplementation } from '../../../src/harness/live/run.js';
import { alteredReply } from '../../support/altered-replies.js';

/** Between them: masks, RRC words, optional outputs, booleans, bits, powers, pilots and other readings. */
const suites = ['pusch-grant', 'dmrs-sequence', 'pusch-ptrs-samples', 'ptrs-density'];
const seed = 38211;

/** A run's failures have no place in a file. */
const comparable = ({ status, summary, failures = [] }: Outcome): object => ({
  failures: failures.map(({ id, kind, fields }) => `${id} ${kind} ${fields.join()}`),
  status,
  summary,
});

export const checkSameVerdict = async (pack: string, release: string): Promise<string> => {
  const corpus = openCorpus(release);
  const vectors = suites.flatMap((suite) => corpus.vectors(suite));
  const lines = vectors.map((vector, at) => {
    const [text = ''] = fc.sample(alteredReply(vector), { seed: seed + at, numRuns: 1, unbiased: true });
    return { vector, text };
  });
  const [replies, file, saveAnswers] = ['replies', 'answers', 'saved'].map((name) => join(pack, `${name}.jsonl`)) as [
    string,
    string,
    string,
  ];
  writeFileSync(
    replies,
    lines.map(({ vector: { suite, input }, text }) => `${JSON.stringify([suite, input, text])}\n`).join(''),
  );
  writeFileSync(file, lines.map(({ vector, text }) => `${text.replace('"ID"', JSON.stringify(vector.id))}\n`).join(''));

  const command = ['python3', '-S', fileURLToPath(new URL('replay-adapter.py', import.meta.url)), replies];
  const flags = suites.flatMap((suite) => ['--suite', suite]);
  const ran = await ofHarness(runImplementation({ release, suites, command, saveAnswers }));
  const others = {
    check: await ofHarness(checkAnswers({ release: corpus, suites, file })),
    'check on saved answers': await ofHarness(checkAnswers({ release: corpus, suites, file: saveAnswers })),
    'grade.py check': ofGradePy(pack, 'check', [...flags, file]),
    'grade.py run': ofGradePy(pack, 'run', [...flags, '--', ...command]),
  };
  for (const [name, outcome] of Object.entries(others)) {
    assert.deepEqual({ name, ...comparable(outcome) }, { name, ...comparable(ran) });
  }
  const { passed = 0, failed = 0, errors = 0, unsupported = 0 } = ran.summary ?? {};
  assert.ok(
    Math.min(passed, failed, errors, unsupported) > 10,
    `too few of one outcome: ${JSON.stringify(ran.summary)}`,
  );
  return `${vectors.length} altered replies get one verdict in five ways; ${passed} of them pass`;
};
