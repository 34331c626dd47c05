import { listCell } from '../../../src/reference/cells.js';
import type { Row, Table } from '../../../src/reference/table.js';
import { embeddedObject } from '../../../src/documents/structure/block.js';
import { requireEqual } from '../require-equal.js';
import type { ParsedTable } from '../../../src/documents/tables/kind.js';

/** The lists of TS 38.214 5.1.6.2 come in no order of tables, and spell out every value. */
export const comparableRows = (table: Table, rows: readonly Row[]): readonly Row[] =>
  table.kind === 'single-user-rows'
    ? rows
        .map((row): Row => ({ ...row, values: listCell(table, row, 'values').join(' ') }))
        .sort((left, right) => String(left.table).localeCompare(String(right.table)))
    : rows;

/** An object stands for a whole cell, or for one or more terms. The text around it must match. */
const fits = (printed: string, committed: string): boolean =>
  printed === embeddedObject ||
  (printed.includes(embeddedObject)
    ? new RegExp(`^${printed.replace(/[^\w \uFFFC]/g, '\\$&').replaceAll(embeddedObject, '\\w+( \\w+)*')}$`).test(
        committed,
      )
    : printed === committed);

/** Copies lose different terms: one has `l0` of `l0 l1`, and the other `l1`. */
const isRead = (copies: readonly string[], committed: string): boolean => {
  const terms = committed.split(' ');
  const aligned = copies.map((copy) => copy.split(' ')).filter(({ length }) => length === terms.length);
  return terms.every((term, at) => aligned.some((copy) => copy[at] === term));
};

/** Compares a table with each copy. Returns the cells that the copies together do not give in full. */
export const compareTable = (table: Table, parsedCopies: readonly ParsedTable[]): string[] => {
  const rows = comparableRows(table, table.rows);
  const copies = parsedCopies.map((parsed) => {
    if (parsed.appliesTo) requireEqual('appliesTo', parsed.appliesTo, table.appliesTo);
    if (parsed.bits !== undefined) requireEqual('bits', parsed.bits, table.bits);
    requireEqual('number of rows', parsed.rows.length, rows.length);
    requireEqual('columns', Object.keys(parsed.rows[0] ?? {}), table.columns);
    return comparableRows(table, parsed.rows);
  });
  return rows.flatMap((row, at) =>
    Object.entries(row).flatMap(([column, committed]) => {
      const place = `row ${Object.values(row)[0]}, column ${column}`;
      const printed = copies.map((copy) => copy[at]?.[column] ?? '');
      const other = printed.find((cell) => !fits(cell, committed));
      if (other !== undefined) throw new Error(`${place}: the document has "${other}", the table has "${committed}"`);
      return isRead(printed, committed) ? [] : [place];
    }),
  );
};
