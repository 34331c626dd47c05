import { memoized } from '../memoized.js';
import type { Row, Table } from './table.js';

export const range = (first: number, last: number): number[] => {
  const numbers: number[] = [];
  for (let number = first; number <= last; number++) numbers.push(number);
  return numbers;
};

/** A throw that can stand after `??`. */
export const raise = (error: Error): never => {
  throw error;
};

export const badCell = (table: Table, row: Row, column: string, expected: string): Error =>
  new Error(
    `${table.kind}/${table.number}.csv, row ${table.rows.indexOf(row) + 1}, column ${column}: expected ${expected}, got ${JSON.stringify(row[column])}`,
  );

export const textCell = (table: Table, row: Row, column: string): string =>
  row[column] ?? raise(badCell(table, row, column, 'a cell'));

export const integerCell = (table: Table, row: Row, column: string): number => {
  const value = Number(textCell(table, row, column) || NaN);
  return Number.isInteger(value) ? value : raise(badCell(table, row, column, 'an integer'));
};

/** Undefined for text that is no list. Every answer reads one of only some hundreds of different lists. */
const parseList = memoized((text: string): readonly number[] | undefined => {
  const ranges = text.match(/[^\s,;[\]{}]+/g)?.map((item) => {
    const [, first, last = first] = /^([+-]?\d{1,4})(?:-(\d{1,4}))?$/.exec(item) ?? [];
    return range(Number(first), Number(last));
  });
  return ranges?.every(({ length }) => length > 0) ? ranges.flat() : undefined;
});

/** Reads `3`, `0-3`, `0,2`, `0 1 4-7` and `[1 -1]`. */
export const listCell = (table: Table, row: Row, column: string): number[] =>
  parseList(textCell(table, row, column))?.slice() ?? raise(badCell(table, row, column, 'integers or rising ranges'));

/** A dash or a blank: the table gives nothing there. */
export const isEmptyCell = (text: string | undefined): text is undefined | '' | '-' => !text || text === '-';

const indexOf = memoized((table: Table) =>
  memoized((column: string) => {
    const index = new Map<number, readonly Row[]>();
    for (const row of table.rows) {
      for (const value of listCell(table, row, column)) index.set(value, [...(index.get(value) ?? []), row]);
    }
    return index;
  }),
);

/** The rows whose cell in `column` is, or lists, the key. */
export const rowsWith = (table: Table, column: string, key: number): readonly Row[] =>
  indexOf(table)(column).get(key) ?? [];

export const rowWith = (table: Table, column: string, key: number): Row | undefined => rowsWith(table, column, key)[0];

/** For a key that the table must have. */
export const requireRow = (table: Table, matches: (row: Row) => boolean): Row =>
  table.rows.find(matches) ?? raise(new Error(`${table.kind}/${table.number}.csv lacks a row that it must have`));

/** The row with this number in `column`, which the table must have. */
export const requireRowWith = (table: Table, column: string, key: number): Row =>
  requireRow(table, (row) => Number(row[column]) === key);
