import { spawnSync } from 'node:child_process';
import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { bin, scratch } from '../../support/cli.js';
import { checkContent, idOf, inputOf, jsonLines, right } from '../../support/type1-answers.js';
import { downlink, firstTable, runStack, stack, unsupported, uplink, vectorsOf } from '../stack.js';

const headerOf = (version) => `# dmrs-conformance known failures, format version ${version}`;
const fileOf = (...lines) => join(scratch(lines.length > 0 ? { list: `${lines.join('\n')}\n` } : {}), 'list');
const linesIn = (path) => readFileSync(path, 'utf8').trimEnd().split('\n');
const lacking = (lacks, suites = [downlink], hello = {}) =>
  stack((vector) => (lacks(vector.input, vector) ? unsupported : undefined), suites, hello);
const noType2 = lacking(({ dmrsType }) => dmrsType === 2);

const record = async (implementation, options = {}, knownFailures = fileOf()) => {
  await runStack(implementation, { knownFailures, updateKnownFailures: true, ...options });
  return knownFailures;
};

test.each([
  [() => false, []],
  [({ dmrsType }) => dmrsType === 2, [`${downlink}/* unsupported dmrsType=2`]],
  [
    ({ maxLength, codewords }) => maxLength === 2 && codewords === 2,
    [`${downlink}/* unsupported maxLength=2 codewords=2`],
  ],
  [(_, { rejected }) => rejected, [`${downlink}/* unsupported invalid=true`]],
  [(_, { id }) => id === idOf(3), [`${idOf(3)} unsupported`]],
])('what is unsupported is recorded in few lines, though nothing fails (%#)', async (lacks, entries) => {
  const knownFailures = await record(lacking(lacks));
  expect(linesIn(knownFailures)).toEqual([headerOf(2), ...entries]);
  expect(await runStack(lacking(lacks), { knownFailures })).toMatchObject({ verdict: 'conforms', notices: [] });
});

test.each([
  [downlink, ({ value }) => value === 9 || value === 10],
  ['pdsch-transmission', ({ slot }) => slot === 13 || slot === 17],
  ['pdsch-transmission', ({ physCellId, rnti }) => (physCellId + rnti) % 29 === 3],
])('vectors of %s that share no feature are listed by id (%#)', async (suite, lacks) => {
  const ids = vectorsOf(suite).flatMap(({ id, input }) => (lacks(input) ? `${id} unsupported` : []));
  expect(ids.length).toBeGreaterThan(1);
  const knownFailures = await record(lacking(lacks, [suite]), { suites: [suite] });
  expect(linesIn(knownFailures).filter((line) => !line.startsWith('#'))).toEqual(ids);
});

test('support with no pattern is recorded exactly', async () => {
  const scattered = ({ value, dmrsType, maxLength, codewords }) =>
    (value * 7 + dmrsType * 3 + maxLength * codewords) % 5 < 2;
  const knownFailures = await record(lacking(scattered));
  expect((await runStack(lacking(scattered), { knownFailures })).verdict).toBe('conforms');
  const { summary } = await runStack(
    lacking(() => true),
    { knownFailures },
  );
  expect(summary.failed).toBe((await runStack(lacking(scattered))).summary.passed);
});

test('a stack that loses vectors fails, but not against a file of version 1', async () => {
  const dropped = lacking(({ value }) => value > 1);
  const result = await runStack(dropped, { ...firstTable, knownFailures: await record(stack()) });
  expect(result).toMatchObject({ verdict: 'fails', summary: { passed: 2, failed: 14 } });
  expect(result.notices.join()).toMatch('does not list 14 unanswered vectors as unsupported');
  const old = await runStack(dropped, { knownFailures: fileOf(headerOf(1)) });
  expect(old).toMatchObject({ verdict: 'conforms', notices: [expect.stringContaining('format version 1')] });
});

test('a stack that loses a suite or an output fails', async () => {
  const everything = { suites: [], defaultSuites: [downlink, uplink] };
  const whole = await record(stack(undefined, [downlink, uplink]), everything);
  expect((await runStack(stack(), { ...everything, knownFailures: whole })).verdict).toBe('fails');

  const computing = (...names) =>
    stack(({ output }) => output && Object.fromEntries(names.map((name) => [name, output[name]])), [downlink], {
      fields: { [downlink]: names },
    });
  const knownFailures = await record(computing('ports', 'frontLoadSymbols'));
  expect(linesIn(knownFailures)[1]).toBe(`${downlink}/* unsupported-outputs cdmGroupsWithoutData`);
  expect((await runStack(computing('ports', 'frontLoadSymbols'), { knownFailures })).verdict).toBe('conforms');
  expect((await runStack(computing('ports'), { ...firstTable, knownFailures })).summary.failed).toBe(12);
  expect((await runStack(stack(), { knownFailures })).staleEntries).toMatchObject([{ reason: 'now-supported' }]);
});

test('a file of answers that loses rows fails', async () => {
  const rows = (...values) => jsonLines(values.map((value) => ({ input: inputOf(value), ...right[value] })));
  const knownFailures = fileOf();
  await checkContent(rows(0, 2, 11), { knownFailures, updateKnownFailures: true });
  expect((await checkContent(rows(0, 2, 11), { knownFailures })).verdict).toBe('conforms');
  expect(await checkContent(rows(0, 2, 11), { knownFailures, complete: true })).toMatchObject({
    verdict: 'fails',
    staleEntries: [],
  });
  expect([...(await checkContent(rows(0, 2), { knownFailures })).failures]).toMatchObject([
    { id: idOf(11), kind: 'missing' },
  ]);
});

test('new support makes its entry stale, and an update narrows it and keeps the comment', async () => {
  const knownFailures = fileOf(headerOf(1), `${downlink}/* unsupported dmrsType=2 # next year`);
  const better = lacking(({ dmrsType, maxLength }) => dmrsType === 2 && maxLength === 2);
  expect(await runStack(better, { knownFailures })).toMatchObject({
    verdict: 'fails',
    staleEntries: [{ line: 2, reason: 'now-supported' }],
  });
  const [header, comment, entry, ...rest] = linesIn(await record(better, {}, knownFailures));
  expect([header, comment, rest]).toEqual([headerOf(2), '# next year', []]);
  expect(entry).toMatch(/unsupported (dmrsType=2 maxLength=2|table=7.3.1.2.2-4)$/);
});

test('shards that update the file in turn give the same file as one run', async () => {
  const knownFailures = fileOf();
  for (const index of [1, 2, 3]) await record(noType2, { shard: { index, count: 3 } }, knownFailures);
  expect(linesIn(knownFailures)).toEqual([headerOf(2), `${downlink}/* unsupported dmrsType=2`]);
});

test('a range in a glob is expanded', async () => {
  const knownFailures = fileOf(headerOf(2), '*.v{10..11}');
  const wrong = stack(({ input }) => ([0, 10, 11].includes(input.value) ? { rejected: true } : undefined));
  expect((await runStack(wrong, { ...firstTable, knownFailures })).summary).toMatchObject({ known: 2, failed: 1 });
});

test.each([
  [`${downlink}/* unsupported dmrsTyp=2`, /line 1: unknown pdsch-antenna-ports condition "dmrsTyp"/],
  [`${downlink}/* unsupported for now`, 'expected name=value or a # comment'],
  [`${downlink}/* unsupported-outputs port`, /unknown pdsch-antenna-ports output "port"/],
  ['* unsupported-outputs ports', 'expected SUITE/* unsupported-outputs'],
  ['\n'.repeat(1_000_001), 'limit of 1,000,000 lines'],
])('a bad file is refused (%#)', (line, message) =>
  expect(runStack(stack(), { knownFailures: fileOf(line) })).rejects.toThrow(message),
);

test('a huge file is refused unread', async () => {
  const knownFailures = fileOf('x');
  truncateSync(knownFailures, 300e6);
  await expect(runStack(stack(), { knownFailures })).rejects.toThrow('limit of 64 MiB');
});

test('a pipe has the same limit', () => {
  const script = `yes '# ${'x'.repeat(999)}' | "$0" "$1" check --release rel15 --known-failures /dev/stdin none.csv`;
  expect(spawnSync('sh', ['-c', script, process.execPath, bin], { encoding: 'utf8' }).stderr).toMatch('limit of 64 M');
});

test('a repeated entry is tried once, and each of its lines is stale', async () => {
  const entries = [`${idOf(3)} unsupported`, '* unsupported value=99', '*Z', idOf(4)];
  const knownFailures = fileOf(`${entries.join('\n')}\n`.repeat(100_000));
  const { staleEntries } = await runStack(stack(undefined, [downlink, uplink]), {
    suites: [downlink, uplink],
    knownFailures,
  });
  expect(staleEntries).toHaveLength(300_000);
});

test('a glob of many stars is answered', async () => {
  const knownFailures = fileOf(`${downlink}/${'*?'.repeat(21)}*Z`);
  expect((await runStack(stack(), { knownFailures })).staleEntries).toMatchObject([{ reason: 'matches-nothing' }]);
});
