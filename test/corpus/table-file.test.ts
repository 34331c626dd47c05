import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { readTableFile } from '../../src/corpus/table-file.js';
import { scratch } from '../support/cli.js';

const columns = ['value', 'cdmGroups', 'ports'];
const clean = 'value,cdmGroups,ports\n0,1,"0,1"\n1,2,0-2\n2-3,Reserved,Reserved\n';
const rows = [
  { value: '0', cdmGroups: '1', ports: '0,1' },
  { value: '1', cdmGroups: '2', ports: '0-2' },
  { value: '2-3', cdmGroups: 'Reserved', ports: 'Reserved' },
];
const semicolons = 'value;cdmGroups;ports\r\n0;1;0,1\r\n1;2;0-2\r\n2-3;Reserved;Reserved';
const read = (content: string | Buffer, expected?: string[]) =>
  readTableFile(join(scratch({ 't.csv': content }), 't.csv'), { columns: expected });

describe.each([
  ['a table that replaces one', columns],
  ['a new table', undefined],
])('%s', (_, expected) => {
  test.each([
    ['clean', clean],
    ['semicolons', semicolons],
    ['a sep= line', `sep=;\r\n${semicolons}`],
    ['UTF-16 with tabs', Buffer.from(`\uFEFF${semicolons.replaceAll(';', '\t')}`, 'utf16le')],
    ['a title and blank rows', `Table 1, as proposed\nExported,2026,\n,,\n${clean.replace('\n1,', '\n\n1,')},,\n`],
    ['an empty column each side', clean.replace(/.+/g, ',$&,')],
    ['typeset numbers', clean.replace('0-2', '0 – 2').replace('1,2,', '1.0, 2 ,')],
  ])('%s', (_, content) => {
    expect(read(content, expected)).toEqual({ columns, rows });
  });

  test.each([
    [clean.replace('2-3', '3-Feb'), /t\.csv, line 4, column 1 \(value\): "3-Feb" .* date/],
    [`title\n\n${clean.replace('0-2', '46025')}`, /line 5, column 3 \(ports\): .* date/],
    [clean.replace('"0,1"', '0,1'), 'line 2: 4 cells under a header of 3'],
    [clean.replace('"0,1"', '0,1').replace('ports', 'ports,'), 'line 2: 4 cells under a header of 3'],
    [clean.replace('0-2', '"0'), 'line 3: a quoted cell is not closed'],
    [clean.replace('ports', 'value'), 'two columns are named value'],
    ['', 'is empty'],
  ])('refuses %j', (content, message) => {
    expect(() => read(content, expected)).toThrow(message);
  });
});

test("headers take the parent's spelling", () => {
  expect(read(clean.replace('value,cdmGroups', 'VALUE,CDM groups'), columns)).toEqual({ columns, rows });
});

test('a misspelt column is refused, and an added one is kept', () => {
  expect(() => read(clean.replace('ports', 'port'), columns)).toThrow('no column ports, and an unknown one, "port"');
  expect(read(clean.replace('ports', 'ports,status'), columns).columns).toEqual([...columns, 'status']);
});

test.each([
  ['ditto marks', 'value,ports,symbols,note\n0,1,1,"\n1,2,1,"\n2,3,1,\n', 'line 2: a quote opens here'],
  ['a row above the header', '0,1,1\nvalue,ports,symbols\n1,2,1\n', 'line 1: this looks like a row'],
])('a row is not lost to %s', (_, content, message) => {
  const path = join(scratch({ 'table.csv': content }), 'table.csv');
  expect(() => readTableFile(path, { columns: ['value', 'ports', 'symbols'] })).toThrow(message);
});
