import { describe, expect, test } from '@jest/globals';
import { schemaProblem } from '../../../src/corpus/schema-check.js';
import { createGrader } from '../../../src/harness/grading/grader.js';
import { htmlReport } from '../../../src/report/run/html/report.js';
import { reportSchema } from '../../../src/report/run/json-schema.js';
import { jsonReport } from '../../../src/report/run/json.js';
import { junitReport } from '../../../src/report/run/junit.js';
import { markdownReport } from '../../../src/report/run/markdown.js';
import { terminalReport } from '../../../src/report/run/terminal.js';
import { downlink, firstTable, runStack, stack, unsupported } from '../../harness/stack.js';
import { textOf } from '../../support/graded.js';
import { corpus, idOf, right, vectorOf } from '../../support/type1-answers.js';

const textsOf = (result) =>
  [terminalReport(result, { width: 500 }), markdownReport(result), junitReport(result), htmlReport(result)].map(textOf);

const jsonOf = (result) => {
  const report = JSON.parse(textOf(jsonReport(result)));
  expect(schemaProblem(reportSchema, report)).toBeUndefined();
  return report;
};

const replying = (replies, options = {}) =>
  runStack(
    stack(({ input }) => replies[input.value]),
    { ...firstTable, ...options },
  );

test.each([
  [{}, {}, 'conforms', 'conforms', 'passes'],
  [{ 3: unsupported }, {}, 'conforms', 'partial', 'passes'],
  [{ 12: unsupported }, {}, 'conforms', 'partial', 'partial'],
  [{ 12: { error: 'assert' } }, {}, 'fails', 'conforms', 'fails'],
  [{ 3: { rejected: true } }, {}, 'fails', 'fails', 'passes'],
  [{ 3: unsupported }, { complete: true }, 'fails', 'fails', 'passes'],
  [{ 12: right[0] }, { only: 'valid' }, 'conforms', 'conforms', 'not-tested'],
  [{}, { only: 'invalid' }, 'conforms', 'not-tested', 'passes'],
])(
  'the replies %j with %j give both verdicts in every format',
  async (replies, options, verdict, required, invalidInputs) => {
    const result = await replying(replies, options);
    expect(jsonOf(result)).toMatchObject({ verdict, verdicts: { required, invalidInputs } });
    const [first, second] = [required, invalidInputs].map((word) => word.toUpperCase().replace('-', ' '));
    for (const text of textsOf(result)) {
      expect(text).toMatch(new RegExp(`${first}\\S* +Required by the specification[^]*${second}\\S* +Left open by`));
      expect(text.includes('CONFORMS')).toBe(required === 'conforms');
    }
  },
);

test('every format gives the share answered, and a table that is partly answered has no tick', async () => {
  const result = await replying({ 3: unsupported, 4: unsupported });
  expect(jsonOf(result).coverage).toMatchObject({ complete: false, selected: 16, answered: 14 });
  for (const text of textsOf(result)) expect(text).toContain('14 of 16 selected vectors answered (87.5%)');
  expect(textOf(htmlReport(result))).not.toContain('✓');
  expect(textOf(htmlReport(await replying({})))).toContain('✓ 16');
});

test('a verdict that fails with every vector passed says why', async () => {
  const staleEntries = [{ entry: idOf(3), line: 2, reason: 'now-passes' }];
  for (const text of textsOf({ ...(await replying({})), verdict: 'fails', staleEntries })) {
    expect(text).toContain('12 valid vectors: 12 passed; 1 stale known failure');
  }
});

test('a title does not hide a failure on invalid inputs', async () => {
  expect(textOf(markdownReport(await replying({ 12: right[0] })))).toContain(
    '## CONFORMS, but FAILS on invalid inputs',
  );
});

describe('readings', () => {
  const refusal = { readings: ['may-refuse'], rejected: true, rule: 'capability' };
  const later = { readings: ['corrected-later'], versions: ['TS 38.214 V16.4.0'], ...right[10] };
  const graded = (alternatives, replies, options = {}) => {
    const grader = createGrader(corpus, options);
    for (const [value, reply] of Object.entries(replies))
      grader.record({ ...vectorOf(Number(value)), alternatives }, reply);
    return grader.finish({ implementation: { name: downlink } });
  };

  test.each([
    [[refusal], { 0: right[0] }, 'the main reading of may-refuse'],
    [[refusal], { 0: { rejected: true } }, 'the other reading of may-refuse'],
    [[later], { 0: right[0] }, 'the version that the vectors cite, not the later TS 38.214 V16.4.0'],
    [[later], { 0: right[10] }, 'the later version TS 38.214 V16.4.0'],
  ])('every format says what is followed (%#)', (alternatives, replies, follows) => {
    const result = graded(alternatives, replies);
    for (const text of textsOf(result)) expect(text).toContain(follows);
    expect(result.notices).toEqual([]);
  });

  test('following both passes, with a notice', () => {
    expect(jsonOf(graded([refusal], { 0: right[0], 2: { rejected: true }, 11: right[11] }))).toMatchObject({
      verdict: 'conforms',
      readings: [
        { reading: 'may-refuse', follows: 'both', main: 2, other: 1, examples: { main: idOf(0), other: idOf(2) } },
      ],
      notices: [expect.stringContaining('follows both readings of may-refuse')],
    });
  });

  test('a reply that does not tell the readings apart shows none', () => {
    expect(graded([refusal, { ...refusal, readings: ['other'] }], { 0: { rejected: true } }).readings).toEqual([]);
    expect(graded([later], { 0: right[0] }, { fields: ['frontLoadSymbols'] }).readings).toEqual([]);
    expect(graded([refusal, later], { 0: { rejected: true } }).readings.map(({ reading }) => reading)).toEqual([
      'may-refuse',
    ]);
  });

  test('a failure carries the other answers', () => {
    expect(jsonOf(graded([refusal], { 0: right[2] })).failures[0].alternatives).toEqual([refusal]);
  });
});
