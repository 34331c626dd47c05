import { join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { jsonReport } from '../../../src/report/run/json.js';
import { mergeReports } from '../../../src/report/run/merge.js';
import { runStack, stack, unsupported } from '../../harness/stack.js';
import { scratch } from '../../support/cli.js';
import { textOf } from '../../support/graded.js';

const faulty = stack(({ input, output }) => {
  if (input.value === 7) return unsupported;
  return output && input.dmrsType === 2 && input.maxLength === 1 ? { ...output, frontLoadSymbols: 2 } : undefined;
});

const reportOf = (result) => JSON.parse(textOf(jsonReport(result)));
const merge = (reports) => mergeReports(reports.map((report) => scratch({ 'report.json': JSON.stringify(report) })));
const sortedIds = (items) => [...items].map(({ id }) => id).sort();

let whole, shards;
beforeAll(async () => {
  whole = await runStack(faulty);
  shards = await Promise.all(
    [1, 2, 3].map(async (index) => reportOf(await runStack(faulty, { shard: { index, count: 3 } }))),
  );
});

test('the shards, in any order, give the report of the whole run', () => {
  const result = merge(shards.toReversed());
  const [merged, single] = [reportOf(result), reportOf(whole)];
  // TS 38.212 Table 7.3.1.2.2-3 has 24 rows for one codeword, of which one is unsupported here, and 2 for two.
  expect(merged.summary.failed).toBe(25);
  for (const key of ['verdict', 'verdicts', 'selection', 'summary', 'coverage', 'tables', 'findings']) {
    expect(merged[key]).toEqual(single[key]);
  }
  expect(sortedIds(result.failures)).toEqual(sortedIds(whole.failures));
  expect(sortedIds(result.settled)).toEqual(sortedIds(whole.settled));
});

test('reports without the members that 1.0.0 did not write are merged too', () => {
  const dropped = ['verdicts', 'coverage', 'readings', 'shard', 'settled', 'record'];
  const old = shards.map((report) =>
    JSON.parse(JSON.stringify(report, (key, value) => (dropped.includes(key) ? undefined : value))),
  );
  expect(merge(old)).toMatchObject({ verdict: 'fails', summary: whole.summary, coverage: whole.coverage });
});

test('a shard that was stopped leaves the run incomplete', () => {
  const stopped = { reason: 'interrupted', notRun: 5 };
  const result = merge([shards[0], { ...shards[1], stopped }, shards[2]]);
  expect(result.stopped).toEqual({ reason: 'shard 2: interrupted', notRun: 5 });
  expect(result.coverage.selected).toBe(whole.coverage.selected + 5);
});

test('shards must have had the same known failures, whatever their files are called', async () => {
  const withLists = (...lists) =>
    Promise.all(
      lists.map(async (list, at) => {
        const knownFailures = list && join(scratch({ list }), 'list');
        return reportOf(await runStack(faulty, { shard: { index: at + 1, count: 2 }, knownFailures }));
      }),
    );
  expect(merge(await withLists('*type2*\n', '*type2* # a bug\r\n')).verdict).toBe('conforms');
  for (const other of ['*\n', undefined]) {
    const reports = await withLists('*type2*\n', other);
    expect(() => merge(reports)).toThrow('differ in the known failures');
  }
});

test('the crashes of the shards add up', async () => {
  const reports = await Promise.all(
    [1, 2].map(async (index) => reportOf(await runStack(stack(), { shard: { index, count: 2 } }))),
  );
  const [one, two] = reports.map((report) => ({ ...report, unrepeatedCrashes: 1 }));
  expect([merge([one, reports[1]]).verdict, merge([one, two]).verdict]).toEqual(['conforms', 'fails']);
});

test('a missing or repeated shard is refused', () => {
  expect(() => merge([shards[0], shards[2]])).toThrow('expected 3 shards, got 2; missing: 2/3');
  expect(() => merge([shards[0], shards[0], shards[2]])).toThrow('shard 1/3 is repeated');
});

test.each([
  ['differ in the number of shards', ({ selection }) => ({ selection: [selection[0], '--shard 3/4'] })],
  ['differ in the options', ({ selection }) => ({ selection: ['--only valid', ...selection] })],
  ['differ in the implementation', () => ({ implementation: { name: 'acme', version: '2' } })],
  ['differ in the device', ({ record }) => ({ record: { ...record, device: { name: 'other' } } })],
  ['differ in the release', ({ corpus }) => ({ corpus: { ...corpus, release: 'rel16' } })],
  ['differ in the corpus', ({ corpus }) => ({ corpus: { ...corpus, sha256: '0' } })],
  ['differ in the version of dmrs-conformance', () => ({ toolVersion: '0.1.0' })],
  ['differ in the number of vectors', ({ shard }) => ({ shard: { ...shard, vectors: 1 } })],
  ['is not the report of a shard', () => ({ selection: [] })],
  ['was changed', () => ({ failures: [] })],
  ['upgrade dmrs-conformance', () => ({ formatVersion: 2 })],
  ['tables must be array', () => ({ tables: 1 })],
])('refuses with "%s"', (message, change) => {
  expect(() => merge([shards[0], shards[1], { ...shards[2], ...change(shards[2]) }])).toThrow(message);
});

test('a file that is no report is named', () => {
  expect(() => mergeReports([join(scratch({ other: '[]' }), 'other')])).toThrow(/other is not a report.json/);
  expect(() => mergeReports([scratch()])).toThrow(/report.json: no such file/);
});
