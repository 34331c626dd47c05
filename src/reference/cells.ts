import type { Row, Table } from './table.js';

export const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, offset) => first + offset);

export const badCell = (table: Table, row: Row, column: string, expected: string): Error =>
  new Error(
    `${table.kind}/${table.number}.csv, row ${table.rows.indexOf(row) + 1}, column ${column}: ` +
      `expected ${expected}, got ${JSON.stringify(row[column] ?? null)}`,
  );

export const textCell = (table: Table, row: Row, column: string): string => {
  const text = row[column];
  if (text === undefined) throw badCell(table, row, column, 'a cell');
  return text;
};

export const integerCell = (table: Table, row: Row, column: string): number => {
  const text = textCell(table, row, column);
  if (!/^[+-]?\d+$/.test(text)) throw badCell(table, row, column, 'an integer');
  return Number(text);
};

/** Reads `3`, `0-3`, `0,2`, `0 1 4-7` and `[1 -1]`. */
export const listCell = (table: Table, row: Row, column: string): number[] => {
  const items = textCell(table, row, column).match(/[^\s,;[\]{}]+/g) ?? [''];
  return items.flatMap((item) => {
    if (/^[+-]?\d+$/.test(item)) return [Number(item)];
    const bounds = /^(\d{1,4})-(\d{1,4})$/.exec(item);
    const values = bounds ? range(Number(bounds[1]), Number(bounds[2])) : [];
    if (values.length === 0) throw badCell(table, row, column, 'integers or rising ranges');
    return values;
  });
};

/** Wraps a function of a table so that each table is parsed once. */
export const oncePerTable = <Parsed>(parse: (table: Table) => Parsed): ((table: Table) => Parsed) => {
  const parsed = new WeakMap<Table, Parsed>();
  return (table) => {
    if (!parsed.has(table)) parsed.set(table, parse(table));
    return parsed.get(table) as Parsed;
  };
};

/** A dash or a blank: the table gives nothing there. */
export const isVoid = (text: string | undefined): text is undefined | '' | '-' => !text || text === '-';

const indexes = oncePerTable(() => new Map<string, ReadonlyMap<number, readonly Row[]>>());

/** The rows whose cell in `column` is, or lists, the key. */
export const rowsWith = (table: Table, column: string, key: number): readonly Row[] => {
  let index = indexes(table).get(column);
  if (!index) {
    const rows = new Map<number, readonly Row[]>();
    for (const row of table.rows) {
      for (const value of listCell(table, row, column)) rows.set(value, [...(rows.get(value) ?? []), row]);
    }
    indexes(table).set(column, (index = rows));
  }
  return index.get(key) ?? [];
};

export const rowWith = (table: Table, column: string, key: number): Row | undefined => rowsWith(table, column, key)[0];

/** For a key that the table must have. */
export const requireRow = (table: Table, matches: (row: Row) => boolean): Row => {
  const row = table.rows.find(matches);
  if (!row) throw new Error(`${table.kind}/${table.number}.csv lacks a row that it must have`);
  return row;
};
