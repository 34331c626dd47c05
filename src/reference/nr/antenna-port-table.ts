import { type Answer, type Citation, reject, type Rejected } from '../answer.js';
import { integerCell, listCell, rowsWith, textCell } from '../cells.js';
import { cite, type Row, type Table } from '../table.js';

export interface AntennaPorts {
  readonly cdmGroupsWithoutData: number;
  readonly ports: readonly number[];
  readonly frontLoadSymbols: number;
}

export const isReservedRow = (table: Table, row: Row): boolean =>
  textCell(table, row, 'ports').toLowerCase() === 'reserved';

/** What `import` writes for the ports of a row that it could not read. */
export const unreadable = 'Unreadable';

export const isUnreadRow = (row?: Row): boolean => row?.ports === unreadable;

/** A row with reserved ports and a number in another column is a printing mistake, so it gets its own rule name. */
export const rejectReserved = (row: Row, source: Citation): Rejected => {
  const entry = Object.entries(row).filter(([column]) => column !== 'value' && column !== 'codewords');
  return reject(entry.some(([, text]) => /\d/.test(text)) ? 'partly-reserved-row' : 'reserved-value', source);
};

/** An explicit row wins over a reserved range that also covers its value, as in Table 7.3.1.1.2-18A. */
export const rowFor = (table: Table, value: number, codewords?: number): Row | undefined => {
  const rows = rowsWith(table, 'value', value).filter(
    (row) => codewords === undefined || integerCell(table, row, 'codewords') === codewords,
  );
  return rows.find((row) => !isReservedRow(table, row)) ?? rows[0];
};

/** `extra` reads the columns that only some tables have. */
export const decodeRow = <Extra>(
  table: Table,
  row: Row | undefined,
  extra?: (row: Row) => Extra,
): Answer<AntennaPorts & Partial<Extra>> => {
  if (!row) return reject('unlisted-value', cite(table));
  const source = cite(table, row.status ? `value ${row.value} (${row.status})` : `value ${row.value}`);
  if (isUnreadRow(row)) return reject('unread-row', source);
  if (isReservedRow(table, row)) return rejectReserved(row, source);
  if (row.status === 'dropped') return reject('dropped-row', source);
  const output = {
    cdmGroupsWithoutData: integerCell(table, row, 'cdmGroupsWithoutData'),
    ports: listCell(table, row, 'ports'),
    // The tables for maxLength 1 print no such column.
    frontLoadSymbols: 'frontLoadSymbols' in row ? integerCell(table, row, 'frontLoadSymbols') : 1,
    ...(extra?.(row) as Extra),
  };
  return { output, source };
};
