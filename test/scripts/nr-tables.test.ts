import { describe, expect, it } from '@jest/globals';
import { compareTable } from '../../scripts/verify/tables/compare.js';

const rowsOf = (cell: string) => [{ ld: '13', 'A-pos1': cell }];
const table = {
  kind: 'dmrs-positions',
  number: '7.4.1.1.2-3',
  clause: 'TS 38.211 7.4.1.1.2',
  source: 'TS 38.211 V18.7.0',
  appliesTo: { channel: 'pdsch' },
  columns: ['ld', 'A-pos1'],
  rows: rowsOf('l0 l1'),
};
const against = (...cells: string[]) =>
  compareTable(
    table,
    cells.map((cell) => ({ rows: rowsOf(cell) })),
  );

describe('comparing a table with copies of its document', () => {
  it('names a cell that differs', () => {
    expect(() => against('l0 11')).toThrow('row 13, column A-pos1: the document has "l0 11", the table has "l0 l1"');
  });

  it('holds what survives of a cell to the table, in every copy', () => {
    expect(() => against('\uFFFC 11', 'l0 l1')).toThrow('row 13, column A-pos1');
  });

  it('counts a cell as read only when the copies together give all of it', () => {
    expect(against('\uFFFC')).toEqual(['row 13, column A-pos1']);
    expect(against('\uFFFC l1')).toEqual(['row 13, column A-pos1']);
    expect(against('\uFFFC l1', 'l0 \uFFFC')).toEqual([]);
  });

  it('refuses a missing row and a caption for another channel', () => {
    expect(() => compareTable(table, [{ rows: [] }])).toThrow('number of rows');
    expect(() => compareTable(table, [{ rows: table.rows, appliesTo: { channel: 'pusch' } }])).toThrow('appliesTo');
  });
});
