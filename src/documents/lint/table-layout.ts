import { groupBy } from '../../group-by.js';
import type { Row, Table } from '../../reference/table.js';

/** Where a table keeps its codepoints. */
export interface Layout {
  /** The column of codepoints; `value` if absent. */
  readonly valueColumn?: string;
  /** Columns that split the table into parts, each with codepoints of its own: `codewords`. */
  readonly partColumns?: readonly string[];
}

export interface Part {
  /** `codewords 2, `, to begin a message with; empty for a table in one part. */
  readonly prefix: string;
  readonly rows: readonly Row[];
}

const prefixOf = (row: Row, { partColumns = [] }: Layout): string =>
  partColumns.map((column) => (row[column] === undefined ? '' : `${column} ${row[column]}, `)).join('');

export const partsOf = (table: Table, layout: Layout): Part[] =>
  [...groupBy(table.rows, (row) => prefixOf(row, layout))].map(([prefix, rows]) => ({ prefix, rows }));

/** `value 23`, or `row 4` for a row that has none. */
export const rowName = (table: Table, row: Row, { valueColumn = 'value' }: Layout = {}): string =>
  row[valueColumn] ? `${valueColumn} ${row[valueColumn]}` : `row ${table.rows.indexOf(row) + 1}`;

/** `codewords 2, value 23` */
export const rowPlace = (table: Table, row: Row, layout: Layout = {}): string =>
  prefixOf(row, layout) + rowName(table, row, layout);

export const isReservedRow = (row: Row): boolean => Object.values(row).some((cell) => /^reserved$/i.test(cell));
