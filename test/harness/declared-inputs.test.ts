import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { inputsOptionOf } from '../../src/cli/inputs.js';
import { answer } from '../../src/corpus/look-up.js';
import { checkAnswers } from '../../src/harness/answers/check.js';
import { formatRequests } from '../../src/harness/answers/requests.js';
import { runImplementation } from '../../src/harness/live/run.js';
import { readHello } from '../../src/harness/protocol/messages.js';
import { gapsOf } from '../../src/harness/selection/input-gaps.js';
import { mergeReports } from '../../src/report/run/merge.js';
import { terminalReport } from '../../src/report/run/terminal.js';
import { writeReports } from '../../src/report/run/write-reports.js';
import { findSuite } from '../../src/suites/registry.js';
import { scratch } from '../support/cli.js';
import { downlink, runStack, stack, vectorsOf } from './stack.js';

const type1 = { [downlink]: { dmrsType: [1] } };
const type2Count = vectorsOf(downlink).filter(({ input }) => input.dmrsType === 2).length;
const type2Gaps = [{ suite: downlink, input: 'dmrsType', value: 2, vectors: type2Count }];
const failOnType2 = ({ input }) => input.dmrsType === 2 && { error: 'asked' };
const type1Stack = (hello = { inputs: type1 }) =>
  stack((vector) => failOnType2(vector) || undefined, [downlink], hello);

/** A correct implementation that never sees the inputs that it does not declare, and follows the last reading. */
const blindTo = (suite, declared, onInput: (input) => unknown = () => undefined) => {
  const isRead = ([name]) => {
    const field = findSuite(suite).input[name];
    return name in declared || (!field.optional && field.default === undefined);
  };
  const reply = (input, { release }) => {
    onInput(input);
    const vector = answer(release, suite, Object.fromEntries(Object.entries(input).filter(isRead)));
    const { output } = vector.alternatives?.at(-1) ?? vector;
    return output ? { output } : { rejected: true };
  };
  return { name: 'acme', suites: { [suite]: reply }, inputs: { [suite]: declared } };
};

test('a value that is not declared is not asked, and fails --complete', async () => {
  const result = await runStack(type1Stack());
  expect(result).toMatchObject({ verdict: 'conforms', coverage: { complete: false }, inputGaps: type2Gaps });
  expect(result.summary).toMatchObject({ unsupported: type2Count, errors: 0 });
  expect((await runStack(type1Stack(), { complete: true })).summary.failed).toBe(type2Count);
  expect((await runStack(type1Stack({}), { inputs: ['dmrsType=1'] })).inputGaps).toEqual(type2Gaps);
});

test.each([
  ['pdsch-grant', { antennaPorts: true, additionalPosition: true, dmrsType: [1] }, 'mcs'],
  ['pusch-pdu', { antennaPorts: true, rntiType: true, searchSpace: true }, 'scramblingId1'],
])('a correct adapter for %s passes all that it is asked, with unread inputs set', async (suite, declared, unread) => {
  const asked = [];
  const implementation = blindTo(suite, declared, (input) => asked.push(input));
  const { summary, inputGaps } = await runImplementation({ release: 'rel15', suites: [suite], implementation });
  expect(summary).toMatchObject({ passed: asked.length, failed: 0, errors: 0 });
  expect(asked.some((input) => unread in input)).toBe(true);
  const counts = inputGaps.map(({ vectors }) => vectors);
  expect(counts).toEqual(counts.toSorted((left, right) => right - left));
});

const [one, two] = [{ output: { x: 1, y: 1 } }, { output: { x: 2, y: 1 } }];
const rejectedBy = (rule) => ({ rejected: true, rule });

test.each([
  ['the same output', one, one, ['x', 'y'], 0],
  ['another output', one, two, ['x', 'y'], 1],
  ['a difference in an output that is not compared', one, two, ['y'], 0],
  ['an output that is one of its readings', { ...one, alternatives: [two] }, two, ['x'], 0],
  ['a reading that the vector lacks', one, { ...one, alternatives: [two] }, ['x'], 1],
  ['a rejection of a valid vector', one, rejectedBy('a'), ['y'], 1],
  ['a rejection by the same rule', rejectedBy('a'), rejectedBy('a'), ['x'], 0],
  ['a rejection by another rule', rejectedBy('a'), rejectedBy('b'), ['x'], 1],
])('the reduced input has %s', (_, own, reduced, fields, gapCount) => {
  const suite = { name: 's', input: { extra: { optional: true } }, output: {}, answer: () => reduced };
  const limits = { unread: ['extra'], choices: new Map() };
  expect(gapsOf({}, { suite, fields }, limits, { input: { extra: 1 }, ...own })).toHaveLength(gapCount);
});

test('requests, check and saved answers agree with the run', async () => {
  const options = { release: 'rel15', suites: [downlink] };
  const [saveAnswers, file] = ['saved.jsonl', 'rows.jsonl'].map((name) => join(scratch({}), name));
  const { summary } = await runStack(type1Stack({}), { saveAnswers, inputs: type1 });
  expect(await checkAnswers({ ...options, file: saveAnswers })).toMatchObject({ summary, inputGaps: type2Gaps });
  const requests = formatRequests({ ...options, inputs: type1 });
  expect(requests.trimEnd().split('\n')).toHaveLength(summary.passed);
  // A right answer to a vector that is not declared is no pass.
  const rows = vectorsOf(downlink).map(({ input, output, rejected }) => JSON.stringify({ input, output, rejected }));
  writeFileSync(file, rows.slice(0, -1).join('\n'));
  expect(await checkAnswers({ ...options, file, inputs: type1 })).toMatchObject({ summary, inputGaps: type2Gaps });
  expect((await checkAnswers({ ...options, file, inputs: type1, complete: true })).summary.failed).toBe(type2Count);
});

test('shards merge into the gaps of a whole run, which every format lists', async () => {
  const folders = [scratch({}), scratch({})];
  for (const [at, folder] of folders.entries()) {
    await writeReports(await runStack(type1Stack(), { shard: { index: at + 1, count: 2 } }), folder);
  }
  const merged = mergeReports(folders);
  expect(merged.inputGaps).toEqual(type2Gaps);
  await writeReports(merged, folders[0]);
  const texts = ['junit.xml', 'summary.md', 'report.html'].map((name) => readFileSync(join(folders[0], name), 'utf8'));
  for (const text of [...texts, [...terminalReport(merged)].join('')]) {
    expect(text.replaceAll('\\', '')).toContain(`dmrsType=2 (${type2Count})`);
  }
});

test('a declaration that narrows fails a known-failures gate', async () => {
  const knownFailures = join(scratch({}), 'known.txt');
  await runStack(type1Stack(), { knownFailures, updateKnownFailures: true });
  expect((await runStack(type1Stack(), { knownFailures })).verdict).toBe('conforms');
  const narrower = type1Stack({ inputs: { [downlink]: { dmrsType: [1], maxLength: [1] } } });
  expect((await runStack(narrower, { knownFailures })).verdict).toBe('fails');
});

test('--random gives the full count inside a narrow declaration', async () => {
  const asked = [];
  const declared = { dmrsType: [1], numerology: [1], prbs: { min: 20, max: 24 }, ports: [[0]] };
  const implementation = blindTo('pdsch-mapper', declared, (input) => asked.push(input));
  const random = { count: 40, seed: 1 };
  const { summary } = await runImplementation({ release: 'rel15', suites: ['pdsch-mapper'], implementation, random });
  expect(summary).toMatchObject({ total: 40, passed: 40 });
  for (const input of asked) expect(input).toMatchObject({ dmrsType: 1, numerology: 1, ports: [0], skippedPrbs: [] });
  expect(new Set(asked.map(({ prbs }) => prbs))).toEqual(new Set([20, 21, 22, 23, 24]));
  expect(new Set(asked.map((input) => JSON.stringify(input))).size).toBeGreaterThan(35);
});

test.each([
  [{ 'pdsch-maper': [] }, 'unknown suite "pdsch-maper"; the nearest is pdsch-mapper'],
  [{ 'pdsch-mapper': ['skipedPrbs'] }, 'the nearest is skippedPrbs'],
  [{ 'pusch-mapper': { hoppingMode: ['sequense'] } }, 'sequence'],
  [{ 'pdsch-mapper': { dmrsType: [3] } }, 'dmrsType: expected one of 1, 2, got 3'],
  [{ 'pdsch-mapper': { prbs: { min: 9, max: 8 } } }, 'holds no value'],
  [{ 'pdsch-mapper': { prbs: { maximum: 8 } } }, 'unknown key "maximum"'],
  [{ 'pdsch-mapper': { prbs: false } }, 'it is required'],
  [['dmrsType'], 'expected an object'],
])('%j is a bad hello', (inputs, problem) => {
  expect(readHello({ protocol: 1, name: 'acme', suites: [], inputs }).problem).toContain(problem);
});

test('--inputs takes terms or JSON', () => {
  const terms = ['nScid=0', 'nScid=1', 'ports=[0,1]', 'prbs=1..9', 'rnti'];
  expect(inputsOptionOf({ inputs: ['nScid=0,1,ports=[0,1]', 'prbs=1..9, rnti'] })).toEqual(terms);
  expect(inputsOptionOf({ inputs: [join(scratch({ 'a.json': JSON.stringify(type1) }), 'a.json')] })).toEqual(type1);
  expect(() => inputsOptionOf({ inputs: ['{"a":'] })).toThrow('is not JSON');
});
