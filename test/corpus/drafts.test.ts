import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { dirname, basename, join } from 'node:path';
import { describe, expect, jest, test } from '@jest/globals';
import { loadRelease, releaseLabel } from '../../src/corpus/load-release.js';
import { tablesRoot } from '../../src/corpus/paths.js';
import { readShippedTable, readTableFile } from '../../src/corpus/table-file.js';
import { scratch } from '../support/cli.js';
import { ask } from '../support/model.js';
import { draftWith, portColumns, portDraft } from '../support/port-draft.js';
import { workbook } from '../support/workbook.js';

const kind = 'pdsch-antenna-ports';
const table = `${kind}/7.3.1.2.2-1.csv`;
const rows = `${portColumns}\n1,5,2,"1,3"\n`;
const valueFive = (files, release = {}) =>
  ask(draftWith(files, release), kind, { dmrsType: 1, maxLength: 1, codewords: 1, value: 5 });
const index = (appliesTo) =>
  JSON.stringify({ tables: { new: { clause: '1', source: 'Ours', appliesTo } }, removed: ['7.3.1.2.2-1'] });

test.each([
  ['binary', { [table]: rows.replace(',5,', ',0b0101,') }],
  ['a hexadecimal range', { [table]: rows.replace(',5,', ',0x4-0xA,') }],
  ['an exponent without a point', { [table]: rows.replace(',5,', ',5E+00,') }],
  ["NumPy's numbers", { [table]: rows.replace(',5,', ',5.000e+00,') }],
  ['ports from 1000', { [table]: rows.replace('1,3', '1001,1003') }],
  ['spread ports', { [table]: `${portColumns}_1,ports_2,ports_3\n1,5,2,1,3,NA` }],
  ['a mask', { [table]: `${portColumns}Mask\n1,5,2,0x0A` }],
  ['a workbook', { [table.replace('csv', 'xlsx')]: workbook({ One: [portColumns.split(','), [1, 5, 2, '1,3']] }) }],
  ['notes and backups', { [table]: rows, [`${table}.txt`]: '', 'README.txt': '', [`${kind}/plan.xlsx`]: '' }],
  ['another draft inside', { [table]: rows, 'next/release.json': '{}', [`next/${kind}/7.3.1.2.2-2.csv`]: '' }],
  [
    'a new table with RRC words',
    {
      [`${kind}/index.json`]: index({ dmrsType: 'type1', maxLength: ['len1'] }),
      [`${kind}/new.csv`]: rows.toUpperCase(),
    },
  ],
])('a draft may have %s', (_, files) => {
  expect(valueFive(files)).toEqual({ cdmGroupsWithoutData: 2, ports: [1, 3], frontLoadSymbols: 1 });
});

test("a column of the user's own is ignored, with a notice", () => {
  const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => undefined);
  expect(valueFive({ [table]: rows }).ports).toEqual([1, 3]);
  expect(valueFive({ [table]: `${portColumns},Status,basis\n1,5,2,1 3,agreed,x` }).ports).toEqual([1, 3]);
  expect(warn).not.toHaveBeenCalled();
  expect(valueFive({ [table]: `${portColumns},comment\n1,5,2,1 3,None` }).ports).toEqual([1, 3]);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/1\.csv, line 1: ignored the column "comment"/), 'Notice']]);
  warn.mockRestore();
});

test('a column that the replaced table lacks is read in any spelling', () => {
  expect(valueFive({ [table]: `${portColumns},front_load_symbols\n1,5,2,0,len2` }).frontLoadSymbols).toBe(2);
});

test.each([
  ['a second ending', { [`${table}.txt`]: rows }, /1\.csv\.txt would not be read; save it as pdsch.*1\.csv beside/],
  ['another ending', { [table.replace('csv', 'ods')]: rows }, '1.ods would not be read'],
  ['no ending', { [table.replace('.csv', '')]: rows }, '2-1 would not be read'],
  ['a longer name', { [`${kind}/Table 7.3.1.2.2-1.tsv`]: rows }, '1.tsv would not be read'],
  ['a folder too many', { [`mine/${table}`]: rows }, '1.csv would not be read'],
  ['a folder inside the kind', { [`${kind}/new/7.3.1.2.2-1.csv`]: rows }, '1.csv would not be read'],
  ['a misnamed index', { [`${kind}/index.json.txt`]: '{}' }, 'index.json.txt would not be read'],
  ['a kind that no rule reads', { 'pdsch-ports/index.json': '{}' }, '"pdsch-ports"; choose from'],
  ['a misspelt condition', { [`${kind}/index.json`]: index({ maxLen: 1 }), [`${kind}/new.csv`]: rows }, '"maxLen"'],
  ['a misspelt column', { [table]: `${portColumns},frontLoad\n1,5,2,0,2` }, 'the nearest is frontLoadSymbols'],
  ['bits', { [table]: rows.replace(',5,', ',0101,') }, /line 2, column 2 \(value\): "0101" may be binary/],
  ['a large file', { [table]: rows.padEnd(2 << 20) }, 'larger than the limit of 1 MB'],
  ['many rows', { [table]: rows + '1,6,1,0\n'.repeat(5000) }, 'line 5002: more rows than the limit of 5000'],
  ['wide ranges', { [table]: rows + '1,6-9999,1,0\n'.repeat(11) }, 'more than the limit of 100000 values'],
])('a draft with %s is refused', (_, files, message) => {
  expect(() => valueFive(files)).toThrow(message);
});

test('an unknown switch is refused with the choices', () => {
  expect(() => valueFive({}, { switches: { msga: true } })).toThrow(/unknown switch .*"msga"; choose from .*msgA/);
});

test.each([
  [() => portDraft(['0,1,1'], { name: 'rel15', normative: true }), 'rel15-edited (non-normative)'],
  [() => portDraft(['0,1,1'], { normative: true }), 'mine (non-normative)'],
  [() => portDraft(['0,1,1'], {}, 'rel18'), 'rel18-edited (non-normative)'],
  [() => draftWith({}, { name: 'rel15', normative: true, switches: { msgA: true } }), 'rel15-edited (non-normative)'],
  [() => draftWith({}, { parent: 'draft-rel15', normative: true }), 'mine (non-normative)'],
  [() => draftWith({}, { name: 'rel15', normative: true }), 'rel15'],
])('only an unchanged release keeps its name and standing: %#', (folder, label) => {
  expect(releaseLabel(loadRelease(folder()))).toBe(label);
});

describe.each(['pack', 'import'])('the tables of an unpacked %s', (form) => {
  const written = {
    'release.json': JSON.stringify({ name: 'rel16', normative: true, suites: [kind] }),
    [`${kind}/index.json`]: JSON.stringify({ tables: { '7.3.1.2.2-1': { clause: '1', source: 'Ours' } } }),
    [table]: rows,
  };
  const hashes = Object.entries(written).map(([path, text]) => [path, createHash('sha256').update(text).digest('hex')]);
  const record =
    form === 'pack'
      ? { SHA256SUMS: hashes.map(([path, hash]) => `${hash}  tables/${path}\n`).join('') }
      : { 'tables/import.json': JSON.stringify({ files: Object.fromEntries(hashes) }) };

  test.each([
    ['as written', {}, 'rel16'],
    ['with a note beside them', { [`${kind}/notes.txt`]: 'x' }, 'rel16'],
    ['with a changed cell', { [table]: rows.replace('1,3', '1,2') }, 'rel16-edited (non-normative)'],
    ['with one more', { [`${kind}/new.csv`]: rows }, 'rel16-edited (non-normative)'],
    ['with one lost', { [table]: undefined }, 'rel16-edited (non-normative)'],
    [
      'with a switch set',
      { 'release.json': written['release.json'].replace('{', '{"switches":{"msgA":true},') },
      'rel16-edited (non-normative)',
    ],
  ])('%s', (_, changes, label) => {
    const files = Object.entries({ ...written, ...changes }).flatMap(([path, text]) =>
      text ? [[`tables/${path}`, text]] : [],
    );
    expect(releaseLabel(loadRelease(join(scratch({ ...record, ...Object.fromEntries(files) }), 'tables')))).toBe(label);
  });
});

test('a copy of a shipped table, as a pack holds, is read as the table itself is', () => {
  const files = (readdirSync(tablesRoot, { recursive: true }) as string[]).filter((file) => file.endsWith('.csv'));
  for (const path of files.map((file) => join(tablesRoot, file))) {
    const copy = JSON.stringify(readTableFile(path, { kind: basename(dirname(path)) }));
    expect([path, copy]).toEqual([path, JSON.stringify(readShippedTable(path))]);
  }
});
