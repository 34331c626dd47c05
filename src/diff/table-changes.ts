import { isDeepStrictEqual } from 'node:util';
import { range } from '../reference/cells.js';
import type { Release } from '../reference/release.js';
import type { Table } from '../reference/table.js';

/** A table that both sides have under one number, with other cells. */
export interface TableChange {
  readonly before: Table;
  readonly after: Table;
  /** Those compared that read its kind of table. */
  readonly suites: readonly string[];
}

export interface ColumnChange {
  readonly kind: 'added' | 'removed';
  readonly clause: string;
  readonly table: string;
  readonly columns: readonly string[];
}

/** A draft's `status` is no part of the printed table, and a column without a cell is none. */
const printedColumns = ({ columns, rows }: Table): string[] =>
  columns.filter((name) => name !== 'status' && rows.some((row) => row[name]));

/** Values that are read from the running text are kept, in no order, as a table with the number of their clause. */
export const isFromText = ({ clause, number }: Table): boolean => clause.endsWith(` ${number}`);

const spelledOut = (row: string): string =>
  row.replace(/(?<= )(\d{1,3})-(\d{1,3})(?= |$)/g, (_, first, last) => range(Number(first), Number(last)).join(' '));

export const printedRows = (table: Table): string[] => {
  const columns = printedColumns(table);
  const rows = table.rows.map((row) => columns.map((name) => row[name] ?? '').join(' | '));
  return [columns.join(' | '), ...(isFromText(table) ? rows.map(spelledOut).sort() : rows)];
};

export const tableChanges = (
  older: Release,
  newer: Release,
  readers: ReadonlyMap<string, readonly string[]>,
): TableChange[] =>
  [...readers].flatMap(([kind, suites]) =>
    newer.tables(kind).flatMap((after) => {
      const before = older.tables(kind).find(({ number }) => number === after.number);
      const isAlike = !before || before === after || isDeepStrictEqual(printedRows(before), printedRows(after));
      return isAlike ? [] : [{ before, after, suites }];
    }),
  );

export const columnChanges = (tables: readonly TableChange[]): ColumnChange[] =>
  tables.flatMap(({ before, after }) =>
    (
      [
        ['added', after, before],
        ['removed', before, after],
      ] as const
    ).flatMap(([kind, table, other]) => {
      const columns = printedColumns(table).filter((name) => !printedColumns(other).includes(name));
      return columns.length > 0 ? [{ kind, clause: table.clause, table: table.number, columns }] : [];
    }),
  );
