import { expect, test } from '@jest/globals';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { openCorpus } from '../../../src/corpus/corpus.js';
import { drawVectors } from '../../../src/corpus/generate.js';
import { formatVectorFile } from '../../../src/corpus/vector-file.js';
import { inputOfId } from '../../../src/harness/selection/input-of-id.js';
import { formatRequests } from '../../../src/harness/answers/requests.js';
import { findSuite } from '../../../src/suites/registry.js';
import { checkContent, corpus, idOf, inputOf, jsonLines, right, suite, wrong } from '../../support/type1-answers.js';

const firstTable = ['table=7.3.1.2.2-1', 'codewords=1'];

test('two rows that answer one input are both graded', async () => {
  const result = await checkContent(jsonLines([right[0], wrong].map((reply) => ({ input: inputOf(0), ...reply }))));
  expect(result.summary).toMatchObject({ total: 2, passed: 1, failed: 1 });
});

test('the model answers an input outside the corpus, by input or by id', async () => {
  const rows = [
    { input: inputOf(40), ...right[0] },
    { id: idOf(41), rejected: true },
  ];
  const result = await checkContent(jsonLines(rows));
  expect(result.summary).toMatchObject({ total: 2, passed: 1 });
  expect([...result.failures]).toMatchObject([{ id: idOf(40), kind: 'accepted-invalid' }]);
  expect(result.notices).toContainEqual(expect.stringContaining('2 rows with an input outside the corpus'));
});

test('--complete fails each selected vector that has no row', async () => {
  const result = await checkContent(jsonLines([{ id: idOf(0), ...right[0] }]), { complete: true, where: firstTable });
  expect(result.summary).toMatchObject({ total: 16, passed: 1, failed: 15 });
  expect([...result.failures][0]).toMatchObject({ id: idOf(1), kind: 'missing', actual: null });
});

test.each(['csv', 'jsonl'] as const)(
  '%s requests that were never answered are missing, not rejected',
  async (format) => {
    const requests = formatRequests({ release: 'rel16', suites: [suite], where: firstTable, format });
    const result = await checkContent(requests, { complete: true, where: firstTable });
    expect([...result.failures].map(({ kind }) => kind)).toEqual(Array(16).fill('missing'));
  },
);

test('a row may say unsupported or error, and an error is no rejection', async () => {
  const result = await checkContent(`id,rejected,unsupported,error\n${idOf(0)},,1,\n${idOf(12)},1,0,assert\n`);
  expect(result.summary).toMatchObject({ total: 2, unsupported: 1, errors: 1 });
});

test('--fields leaves other columns unread', async () => {
  const content = `id,cdmGroupsWithoutData,ports\n${idOf(11)},2,2-Jan\n`;
  expect((await checkContent(content, { fields: ['cdmGroupsWithoutData'] })).verdict).toBe('conforms');
});

test('an id or a suite key names the suite; otherwise --suite must', async () => {
  const uplink = { transformPrecoding: true, dmrsType: 1, maxLength: 1, rank: 1, value: 0 };
  const named = jsonLines([
    { id: idOf(0), ...right[0] },
    { suite: 'pusch-antenna-ports', input: uplink, ...wrong },
  ]);
  expect((await checkContent(named, { suites: [] })).summary).toMatchObject({ passed: 1, failed: 1 });
  expect((await checkContent(named)).notices).toContain('1 row of other suites, not graded.');
  await expect(checkContent(jsonLines([{ input: uplink }]), { suites: [] })).rejects.toThrow('give one --suite');
});

test('an unknown column gets a notice', async () => {
  const { notices } = await checkContent(`id,dmrsTypeEnhanced,rejected\n${idOf(12)},true,true\n`);
  expect(notices).toContainEqual(expect.stringContaining('dmrsTypeEnhanced'));
});

test('blank cells are an empty list where that is the answer', async () => {
  // The one symbol holds DM-RS, so there is no room for PT-RS; with two symbols there is.
  const content = 'startSymbol,length,dmrsSymbols,timeDensity,symbols,rejected\n0,1,0,1,,\n0,2,0,1,,\n0,2,0,1,,false\n';
  const { summary, failures } = await checkContent(content, { suites: ['ptrs-symbols'] });
  expect(summary.passed).toBe(1);
  expect([...failures].map(({ kind }) => kind)).toEqual(['missing', 'wrong-output']);
});

test('a sheet with nothing filled in passes no row', async () => {
  const content = 'startSymbol,length,dmrsSymbols,timeDensity,symbols,rejected\n0,1,0,1,,\n';
  expect([...(await checkContent(content, { suites: ['ptrs-symbols'] })).failures]).toMatchObject([
    { kind: 'missing' },
  ]);
});

test('bits that a spreadsheet read as a number are refused, and wrong bits are graded', async () => {
  const vector = corpus.vectors('dmrs-sequence').find(({ output }) => /^01.*1/.test(output?.bits));
  const graded = (bits: string) =>
    checkContent(`id,bits\n${vector.id},${bits}\n`, { suites: ['dmrs-sequence'], fields: ['bits'] });
  await expect(graded(vector.output.bits.slice(1))).rejects.toThrow(/line 2, column 2 \(bits\): .* lost digits/);
  expect((await graded(`1${vector.output.bits.slice(1)}`)).verdict).toBe('fails');
  expect((await graded(`="${vector.output.bits}"`)).verdict).toBe('conforms');
});

const everySuite = ['rel19', 'lte', 'draft-rel15', 'draft-lte'].flatMap((name) => {
  const release = openCorpus(name);
  return release.manifest.suites.map((each) => [name, each.name, release] as const);
});

test.each(everySuite)('%s %s: a vector file is an answer file, and an id gives its input', async (_, name, release) => {
  const definition = findSuite(name);
  const vectors = release.vectors(name).filter((_, at, all) => at % Math.ceil(all.length / 150) === 0);
  const { summary, notices } = await checkContent(formatVectorFile(definition, vectors), { release, suites: [name] });
  expect(summary).toMatchObject({ total: vectors.length, passed: vectors.length });
  expect(notices.filter((notice) => !notice.includes('no row'))).toEqual([]);
  expect(vectors.map(({ id }) => inputOfId(definition, id))).toEqual(vectors.map(({ input }) => input));
});

test('random vectors are read back from CSV, however it is saved', async () => {
  const style = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t'),
    record_delimiter: fc.constantFrom('\n', '\r\n', '\r'),
    quoted: fc.boolean(),
    bom: fc.boolean(),
    encoding: fc.constantFrom('utf8', 'utf16le'),
    brackets: fc.constantFrom(['[', ' ', ']'], ['{', ',', '}'], ['[', ', ', ']']),
    spell: fc.constantFrom(
      (name) => name,
      (name) => name.replace(/[A-Z]/g, '_$&').toUpperCase(),
    ),
    truths: fc.constantFrom(['false', 'true'], ['FALSE', 'TRUE'], ['0', '1']),
    note: fc.string({ unit: fc.constantFrom('a', 'é', '崔', '"', ',', ';', '\t', '\n', ' ') }),
  });
  const property = fc.asyncProperty(
    fc.constantFrom(...everySuite),
    fc.nat(),
    style,
    async ([, name, release], seed, saved) => {
      const { encoding, brackets, spell, truths, note, ...csv } = saved;
      const definition = findSuite(name);
      const vectors = [...drawVectors(release.release, definition, 8, seed)];
      const text = (value) => {
        if (Array.isArray(value)) return brackets[0] + value.join(brackets[1]) + brackets[2];
        return typeof value === 'boolean' ? truths[Number(value)] : String(value ?? '');
      };
      const columns = [...Object.keys(definition.input), ...Object.keys(definition.output), 'rejected', 'remark'];
      const rows = vectors.map((vector) => [
        ...['input', 'output'].flatMap((side) => Object.keys(definition[side]).map((field) => vector[side]?.[field])),
        vector.rejected,
        note,
      ]);
      const content = stringify([columns.map(spell), ...rows.map((row) => row.map(text))], {
        ...csv,
        quoted_match: /\n/,
      });
      const result = await checkContent(Buffer.from(content, encoding), { release, suites: [name] });
      expect([...result.failures]).toEqual([]);
      expect([...result.settled].map(({ id }) => id)).toEqual(vectors.map(({ id }) => id));
    },
  );
  await fc.assert(property, { seed: 38212, numRuns: 60 });
});
