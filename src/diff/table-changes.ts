import { isDeepStrictEqual } from 'node:util';
import { diffArrays } from 'diff';
import { range } from '../reference/cells.js';
import type { Release } from '../reference/release.js';
import type { Table } from '../reference/table.js';

/** A table that both sides have under one number, with other cells. */
export interface TableChange {
  readonly before: Table;
  readonly after: Table;
  /** The suites compared that read its kind of table. */
  readonly suites: readonly string[];
}

export interface ColumnChange {
  readonly kind: 'added' | 'removed';
  readonly clause: string;
  readonly table: string;
  readonly columns: readonly string[];
}

/** How a table differs, line by line. A line is a row, the header, or the inputs that select the table. */
export interface EditedTable {
  readonly clause: string;
  readonly table: string;
  /** The suites compared that read its kind of table. */
  readonly suites: readonly string[];
  readonly removed: readonly string[];
  readonly added: readonly string[];
}

/** Without a draft's `status` and without empty columns. */
const printedColumns = ({ columns, rows }: Table): string[] =>
  columns.filter((name) => name !== 'status' && rows.some((row) => row[name]));

/** Values from the running text are stored as a table with the number of their clause. Its rows have no order. */
export const isFromText = ({ clause, number }: Table): boolean => clause.endsWith(` ${number}`);

const withRangesExpanded = (row: string): string =>
  row.replace(/(?<= )(\d{1,3})-(\d{1,3})(?= |$)/g, (_, first, last) => range(Number(first), Number(last)).join(' '));

export const printedRows = (table: Table): string[] => {
  const columns = printedColumns(table);
  const rows = table.rows.map((row) => columns.map((name) => row[name] ?? '').join(' | '));
  return [columns.join(' | '), ...(isFromText(table) ? rows.map(withRangesExpanded).sort() : rows)];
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

const linesOf = (table: Table | undefined): string[] => {
  if (!table) return [];
  const conditions = Object.entries(table.appliesTo).map(([name, values]) => `${name}=${String(values)}`);
  const statuses = ['', ...table.rows.map(({ status }) => (status ? ` (${status})` : ''))];
  return [
    ...(conditions.length > 0 ? [`applies to ${conditions.sort().join(' ')}`] : []),
    ...(table.bits === undefined ? [] : [`a field of ${table.bits} bits`]),
    ...printedRows(table).map((row, at) => row + (statuses[at] ?? '')),
  ];
};

/**
 * The edits in the kinds of table that both sides have. A table that only one side has is left out if one of its suites
 * is `differing`, since the vectors then show it.
 */
export const editedTables = (
  older: Release,
  newer: Release,
  readers: ReadonlyMap<string, readonly string[]>,
  differing: readonly string[],
): EditedTable[] =>
  [...readers].flatMap(([kind, suites]) => {
    const sides = [older.tables(kind), newer.tables(kind)];
    if (sides.some(({ length }) => length === 0)) return [];
    return [...new Map(sides.flat().map(({ number, clause }) => [number, clause]))].flatMap(([table, clause]) => {
      const [before, after] = sides.map((tables) => tables.find(({ number }) => number === table));
      if (before === after || (!(before && after) && suites.some((suite) => differing.includes(suite)))) return [];
      const parts = diffArrays(linesOf(before), linesOf(after));
      const linesThat = (change: 'added' | 'removed'): string[] =>
        parts.flatMap((part) => (part[change] ? part.value : []));
      const [removed, added] = [linesThat('removed'), linesThat('added')];
      return removed.length + added.length > 0 ? [{ clause, table, suites, removed, added }] : [];
    });
  });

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
