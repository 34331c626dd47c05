import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { checkAnswers } from '../../src/harness/answers/check.js';
import { createGrader } from '../../src/harness/grading/grader.js';
import { scratch } from '../support/cli.js';
import { checkContent, corpus, idOf, inputOf, jsonLines, right, vectorOf } from '../support/type1-answers.js';
import { downlink, firstTable, runStack, stack, unsupported, uplink, vectorsOf } from './stack.js';

const belowFour = stack(({ input }) => (input.value < 4 ? undefined : unsupported));
const onlyRejects = stack(({ id }) => (id === idOf(12) ? undefined : unsupported));
const portsOnly = stack(({ output }) => output && { ports: output.ports }, [downlink], {
  fields: { [downlink]: ['portsMask'] },
});

describe('coverage', () => {
  test('is complete when all that was selected is answered', async () => {
    const { coverage } = await runStack(stack(), firstTable);
    expect(coverage).toMatchObject({ complete: true, selected: 16, answeredInFull: 16, valid: { selected: 12 } });
  });

  test('a partial run without failures conforms, and --complete fails each unsupported vector', async () => {
    const coverage = { complete: false, selected: 16, answered: 4 };
    expect(await runStack(belowFour, firstTable)).toMatchObject({ verdict: 'conforms', coverage });
    const strict = await runStack(belowFour, { ...firstTable, complete: true });
    expect(strict).toMatchObject({ verdict: 'fails', summary: { failed: 12, unsupported: 0 }, coverage });
    expect([...strict.failures][0]).toMatchObject({ id: idOf(4), kind: 'missing', actual: unsupported });
  });

  test('outputs that the hello leaves out are not compared, and --complete fails that', async () => {
    expect(await runStack(portsOnly, firstTable)).toMatchObject({
      verdict: 'conforms',
      summary: { passed: 16 },
      coverage: {
        complete: false,
        answered: 16,
        answeredInFull: 4,
        outputsNotCompared: { [downlink]: ['cdmGroupsWithoutData', 'frontLoadSymbols'] },
      },
    });
    expect((await runStack(portsOnly, { ...firstTable, complete: true })).verdict).toBe('fails');
  });

  test.each([
    [{ [downlink]: ['port'] }, /output in the hello's "fields": "port"; choose from/],
    [['ports'], /expected "fields" to be such as/],
  ])('the fields %j are refused', async (fields, message) => {
    await expect(runStack(stack(undefined, [downlink], { fields }))).rejects.toThrow(message);
  });

  test('counts the vectors that a file has no row for, and the suites that it lacks', async () => {
    const row = jsonLines([{ suite: downlink, input: inputOf(0), ...right[0] }]);
    expect((await checkContent(row, firstTable)).coverage).toMatchObject({
      complete: false,
      selected: 16,
      answered: 1,
    });
    expect((await checkContent(row, { suites: [] })).coverage.selected).toBe(corpus.manifest.count);
  });
});

describe('a run proves nothing', () => {
  const both = stack(undefined, [downlink, uplink]);
  test.each([
    ['no valid vector was answered', onlyRejects, {}],
    [`no answer to ${uplink}, which --suite names`, stack(), { suites: [downlink, uplink] }],
    [`no answer to ${uplink}`, both, { suites: [downlink, uplink], ids: [`${downlink}/*`] }],
    ['--fields left nothing to compare', both, { suites: [uplink], fields: ['nScid'] }],
    ['no valid vector was answered', portsOnly, { fields: ['frontLoadSymbols'] }],
    ['no valid vector was answered', onlyRejects, { ...firstTable, shard: { index: 1, count: 4 } }],
    [`no answer to ${uplink}`, stack(), { suites: [downlink, uplink], shard: { index: 1, count: 2 } }],
    ['nothing was compared', stack(), { ids: ['nothing'], shard: { index: 1, count: 2 } }],
  ])('if %s (%#)', async (why, implementation, options) => {
    expect(await runStack(implementation, options)).toMatchObject({
      verdict: 'inconclusive',
      inconclusive: expect.stringContaining(why),
    });
  });

  test('but not if no valid vector was selected', async () => {
    expect((await runStack(onlyRejects, { only: 'invalid' })).verdict).toBe('conforms');
  });

  test.each([
    ['only an unsupported vector', 5, 1],
    ['only an invalid vector', 13, 1],
    ['no vector', 17, 0],
  ])('but not if one shard of a good run has %s', async (_, index, total) => {
    const result = await runStack(belowFour, { ...firstTable, shard: { index, count: 20 } });
    expect(result).toMatchObject({ verdict: 'conforms', summary: { total, passed: 0 } });
  });
});

test.each([
  [{ signal: 'SIGABRT' }, 12, 'passed'],
  [{ exitCode: 1 }, 12, 'passed'],
  [{ exitCode: 134 }, 12, 'passed'],
  [{ signal: 'SIGSEGV' }, 12, 'errors'],
  [{ exitCode: 139 }, 12, 'errors'],
  [{ exitCode: 0 }, 12, 'errors'],
  [{}, 12, 'errors'],
  [{ signal: 'SIGABRT' }, 0, 'errors'],
])('under --abort-is-rejection, the end %j on value %d counts in %s', (end, value, column) => {
  const countsWith = (abortIsRejection) => {
    const grader = createGrader(corpus, { abortIsRejection });
    grader.record(vectorOf(value), { error: 'assertion', ...end });
    return grader.counts();
  };
  expect(countsWith(true)[column]).toBe(1);
  expect(countsWith(false).errors).toBe(1);
});

describe('--id', () => {
  const valuesOf = async (glob) =>
    [...(await runStack(stack(), { ids: [`*/type2.len1.cw1.v${glob}`] })).settled].map(({ id }) =>
      Number(id.split('.v')[1]),
    );

  test.each([
    ['{20..23}', [20, 21, 22, 23]],
    ['{11..8}', [8, 9, 10, 11]],
    ['{0..20..10}', [0, 10, 20]],
    ['{1,{9..10}}', [1, 9, 10]],
  ])('expands %s', async (glob, values) => expect(await valuesOf(glob)).toEqual(values));

  test.each(['{0..99999}', '{1..x}', '{1..5..0}'])('refuses %s', (glob) =>
    expect(valuesOf(glob)).rejects.toThrow('expected a range'),
  );

  test('reports a glob that matches nothing', async () => {
    expect((await runStack(stack(), { ids: [idOf(0), 'typo*'] })).notices).toEqual([
      '--id typo* matches no selected vector',
    ]);
  });
});

test('saved answers give check the result of the run', async () => {
  const saveAnswers = join(scratch(), 'new/answers.jsonl');
  const faults = { 2: { ports: [7] }, 3: unsupported, 4: { rejected: true }, 5: { error: 'no licence' } };
  const faulty = stack(({ input }) => faults[input.value], [downlink], { fields: portsOnly.fields });
  const ran = await runStack(faulty, { ...firstTable, saveAnswers });
  expect(ran.summary).toEqual({ total: 16, passed: 12, failed: 2, errors: 1, unsupported: 1, known: 0 });
  const checked = await checkAnswers({ release: 'rel15', suites: [downlink], file: saveAnswers, ...firstTable });
  expect(checked).toMatchObject({ summary: ran.summary, coverage: ran.coverage, implementation: { name: 'acme' } });
  expect(JSON.parse(readFileSync(saveAnswers, 'utf8').split('\n')[0]).hello.protocol).toBe(1);
});

test('vectors that a caller supplies are asked in place of the frozen ones', async () => {
  const [first, second] = vectorsOf(downlink);
  const supplied = { asTyped: '--mine', vectors: [second, { ...first, output: second.output }, second] };
  const result = await runStack(stack(), { suites: [], supplied });
  expect(result).toMatchObject({
    selection: ['--mine'],
    summary: { total: 2, failed: 1 },
    coverage: { complete: true },
  });
  await expect(runStack(stack(), { supplied, random: { count: 1, seed: 1 } })).rejects.toThrow(
    '--random cannot be combined with --mine',
  );
});
