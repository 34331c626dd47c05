// The same replies to every vector go to the harness, grade.py, the C runner and the SystemVerilog bench.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ofGradePy, ofHarness, type Outcome } from '../../../scripts/verify/pack/reports.js';
import { type Corpus, openCorpus } from '../../../src/corpus/corpus.js';
import { checkAnswers } from '../../../src/harness/answers/check.js';
import { findSuite } from '../../../src/suites/registry.js';
import type { Suite } from '../../../src/suites/suite.js';
import { exec } from '../support/steps.js';
import { icarus } from './examples.js';
import { benchPlayer, cPlayer, playedText } from './players.js';
import { compilers } from './read-back.js';
import { mixedReplies, type Reply, rightReplies } from './replies.js';

const requireSame = (runner: string, printed: string, { summary, failures = [] }: Outcome): void => {
  const rows = [...printed.matchAll(/(\d+) \w+ vectors: (\d+) passed, (\d+) failed, (\d+) errors, (\d+) unsupported/g)];
  const names = ['total', 'passed', 'failed', 'errors', 'unsupported'];
  const counts = names.map((name, at) => [name, rows.reduce((sum, row) => sum + Number(row[at + 1]), 0)]);
  assert.deepEqual(
    { runner, ...Object.fromEntries(counts), known: 0, failures: printed.match(/(?<=^FAIL ).*/gm) ?? [] },
    { runner, ...summary, failures: failures.map(({ id }) => id) },
  );
};

/** `fields` are the outputs to compare. Gives the number of failures. */
const compare = async (
  pack: string,
  corpus: Corpus,
  suite: Suite,
  replies: Reply[],
  fields?: string[],
): Promise<number> => {
  const file = join(pack, 'replies.jsonl');
  const lines = corpus.vectors(suite.name).map(({ id }, at) => `${JSON.stringify({ id, ...replies[at] })}\n`);
  writeFileSync(file, lines.join(''));
  const expected = await ofHarness(checkAnswers({ release: corpus, suites: [suite.name], file, fields }));
  const status = expected.status ?? 2;
  const fieldsFlag = fields ? ['--fields', fields.join(',')] : [];
  assert.deepEqual(ofGradePy(pack, 'check', ['--suite', suite.name, ...fieldsFlag, file]), expected);

  for (const language of ['c', 'sv'] as const)
    writeFileSync(join(pack, `replies.${language}`), playedText(suite, replies, language));
  const index = String(corpus.manifest.suites.findIndex(({ name }) => name === suite.name));
  for (const [compiler] of compilers) {
    const { stdout } = exec(pack, [`./player-${compiler}`, index, 'replies.c', ...fieldsFlag.slice(1)], status);
    requireSame(`${compiler}, ${suite.name}`, stdout, expected);
  }
  const skipped = Object.keys(suite.output).flatMap((name) =>
    !fields || fields.includes(name) ? [] : `+skip_${name}.`,
  );
  const { stdout } = exec(pack, ['vvp', 'bench.vvp', '+file=replies.sv', ...skipped], Math.min(status, 1));
  requireSame(`Icarus, ${suite.name}`, stdout, expected);
  return expected.failures?.length ?? 0;
};

export const checkRunners = async (pack: string, release: string): Promise<string> => {
  const corpus = openCorpus(release);
  const suites = corpus.manifest.suites.map(({ name }) => findSuite(name));
  writeFileSync(join(pack, 'player.c'), cPlayer(suites));
  for (const compiler of compilers) exec(pack, [...compiler, '-Ic', '-o', `player-${compiler[0]}`, 'player.c']);
  let failures = 0;
  for (const suite of suites) {
    writeFileSync(join(pack, 'player.sv'), benchPlayer(suite));
    exec(pack, [...icarus, 'player.sv']);
    const vectors = corpus.vectors(suite.name);
    assert.equal(
      await compare(pack, corpus, suite, rightReplies(suite, vectors)),
      0,
      `${suite.name} fails right replies`,
    );
    const mixed = mixedReplies(suite, vectors);
    const failed = await compare(pack, corpus, suite, mixed);
    assert(failed > 0, `${suite.name} passes wrong replies`);
    failures += failed;
    // One part of each pilot, without the other.
    if (Object.keys(suite.output).join() === 'k,l,re,im') await compare(pack, corpus, suite, mixed, ['k', 'im']);
  }
  return `grade.py, C, C++ and Icarus pass ${corpus.manifest.count} right replies, and fail the harness's ${failures} of as many mixed ones`;
};
