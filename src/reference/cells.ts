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

const parseList = (table: Table, row: Row, column: string): number[] => {
  const refuse = (): never => raise(badCell(table, row, column, 'integers or rising ranges'));
  return (textCell(table, row, column).match(/[^\s,;[\]{}]+/g) ?? refuse()).flatMap((item) => {
    const [, first, last = first] = /^([+-]?\d{1,4})(?:-(\d{1,4}))?$/.exec(item) ?? refuse();
    return Number(first) <= Number(last) ? range(Number(first), Number(last)) : refuse();
  });
};

/** By the cell's text: the tables hold only some hundreds of different lists, and every answer reads one. */
const lists = new Map<string, readonly number[]>();

/** Reads `3`, `0-3`, `0,2`, `0 1 4-7` and `[1 -1]`. */
export const listCell = (table: Table, row: Row, column: string): number[] => {
  const text = textCell(table, row, column);
  let list = lists.get(text);
  if (!list) lists.set(text, (list = parseList(table, row, column)));
  return list.slice();
};

/** A dash or a blank: the table gives nothing there. */
export const isVoid = (text: string | undefined): text is undefined | '' | '-' => !text || text === '-';

type Index = ReadonlyMap<number, readonly Row[]>;

const indexes = new WeakMap<Table, Readonly<Record<string, Index>>>();

const addIndex = (table: Table, column: string): Index => {
  const index = new Map<number, readonly Row[]>();
  for (const row of table.rows) {
    for (const value of listCell(table, row, column)) index.set(value, [...(index.get(value) ?? []), row]);
  }
  indexes.set(table, { ...indexes.get(table), [column]: index });
  return index;
};

/** The rows whose cell in `column` is, or lists, the key. */
export const rowsWith = (table: Table, column: string, key: number): readonly Row[] =>
  (indexes.get(table)?.[column] ?? addIndex(table, column)).get(key) ?? [];

export const rowWith = (table: Table, column: string, key: number): Row | undefined => rowsWith(table, column, key)[0];

/** For a key that the table must have. */
export const requireRow = (table: Table, matches: (row: Row) => boolean): Row =>
  table.rows.find(matches) ?? raise(new Error(`${table.kind}/${table.number}.csv lacks a row that it must have`));
