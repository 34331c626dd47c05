// run and check read a reply alike. test/end-to-end/pack/same-verdict.ts adds adapter processes and grade.py.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { answer } from '../../../src/corpus/look-up.js';
import { readAdapterReply } from '../../../src/harness/answers/adapter-reply.js';
import { checkAnswers } from '../../../src/harness/answers/check.js';
import { compareReply } from '../../../src/harness/comparison/compare.js';
import { saveAnswers } from '../../../src/harness/live/saved-answers.js';
import { readMessage } from '../../../src/harness/protocol/messages.js';
import { alteredReply } from '../../support/altered-replies.js';
import { scratch } from '../../support/cli.js';
import { checkContent, corpus, right, vectorOf } from '../../support/type1-answers.js';

const replyIn = (line, vector) => readAdapterReply(readMessage(line).body, vector);

const outcomeOf = (vector, reply) => {
  const { status, kind } = compareReply(vector, reply);
  return kind ?? status;
};

const outcomesOf = ({ failures, settled }) =>
  Object.fromEntries([...failures, ...settled].map(({ id, kind, status }) => [id, kind ?? status]));

const { output } = right[11];

test.each([
  ['passed', 11, { output: { cdmGroupsWithoutData: '2', ports: '[0 2]', frontLoadSymbols: '1.0' } }],
  ['passed', 11, { Output: { cdm_groups_without_data: 2, PORTS: [0, 2], FrontLoadSymbols: 1 }, rejected: 0 }],
  ['passed', 11, output],
  ['passed', 11, { output: { ...output, Ports: 'my own', ports3: 1 } }],
  ['passed', 12, { rejected: 1, output, error: 'none' }],
  ['passed', 12, { Rejected: 'true' }],
  ['passed', 12, { output: { ports: 'Reserved' } }],
  ['wrong-output', 11, { output: { ...output, frontLoadSymbols: true } }],
  ['wrong-output', 11, { output: { ...output, ports: '2-Jan' } }],
  ['accepted-invalid', 12, { output: { ...output, ports: 'Reserved' } }],
  ['error', 12, { rejected: true, error: 'assert' }],
  ['error', 12, { rejected: 'perhaps' }],
  ['error', 12, { error: 'none' }],
  ['error', 12, {}],
])('%s on value %d: %j', async (outcome, value, body) => {
  const vector = vectorOf(value);
  const line = JSON.stringify({ id: vector.id, ...body });
  expect(outcomeOf(vector, replyIn(line, vector))).toBe(outcome);
  expect(outcomesOf(await checkContent(line))).toEqual({ [vector.id]: outcome });
});

test("an adapter's own key is not taken for an output that the vector lacks, unless it spells others so too", () => {
  const vector = { ...vectorOf(11), suite: 'pusch-antenna-ports' };
  const { ports, ...rest } = output;
  expect(outcomeOf(vector, readAdapterReply({ output: { ...output, n_scid: 0 } }, vector))).toBe('passed');
  expect(outcomeOf(vector, readAdapterReply({ output: { ...rest, PORTS: ports, NSCID: 0 } }, vector))).toBe(
    'wrong-output',
  );
});

// TS 38.214 Table 4.1-2 prints 3 dB for two layers, and 10·log10(2) is 3.0103.
test.each([
  [301, 'conforms'],
  [301.03, 'conforms'],
  [295, 'conforms'],
  [306, 'fails'],
  [3, 'fails'],
])('a power of %d for 300 %s, in JSON and in CSV', async (power, verdict) => {
  const { id, suite } = answer('rel16', 'pdsch-ptrs-power', { layers: 2 });
  for (const content of [
    `id,ptrsEpreRatio\n${id},${power}`,
    JSON.stringify({ id, output: { ptrsEpreRatio: power } }),
  ]) {
    expect((await checkContent(content, { suites: [suite] })).verdict).toBe(verdict);
  }
});

test.each(['pdsch-antenna-ports', 'pusch-grant', 'dmrs-sequence', 'pusch-ptrs-samples'])(
  'altered replies to %s get one outcome from run, from check, and from check on what run saved',
  async (suite) => {
    const vectors = corpus.vectors(suite).filter((_, at, all) => at % Math.ceil(all.length / 300) === 0);
    const lines = vectors.map((vector, at) =>
      fc.sample(alteredReply(vector), { seed: at, numRuns: 1, unbiased: true })[0].replace('"ID"', `"${vector.id}"`),
    );
    const replies = lines.map((line, at) => replyIn(line, vectors[at]));
    const ran = Object.fromEntries(vectors.map((vector, at) => [vector.id, outcomeOf(vector, replies[at])]));
    expect(Object.values(ran)).toEqual(expect.arrayContaining(['passed', 'wrong-output', 'error']));

    const folder = scratch();
    writeFileSync(join(folder, 'given'), lines.join('\n'));
    const saved = saveAnswers(join(folder, 'saved'), { name: 'acme', suites: [suite] });
    vectors.forEach((vector, at) => saved.add(vector, replies[at]));
    saved.close();
    for (const name of ['given', 'saved']) {
      expect(outcomesOf(await checkAnswers({ release: corpus, file: join(folder, name) }))).toEqual(ran);
    }
  },
);
