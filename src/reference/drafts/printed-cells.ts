// The proposals print words around their numbers, and the tables keep them.
import { badCell, raise, textCell } from '../cells.js';
import type { Row, Table } from '../table.js';

/** Every match of a global pattern in the cell; there must be one. */
export const matchesInCell = (table: Table, row: Row, column: string, pattern: RegExp, expected: string): string[] =>
  textCell(table, row, column).match(pattern) ?? raise(badCell(table, row, column, expected));

export const yesCell = (table: Table, row: Row, column: string): boolean =>
  /yes/i.test(matchesInCell(table, row, column, /^(yes|no)/gi, 'Yes or No').join());

/** Reads `2`, `0 or 1` and `2, 4 or 8`. */
export const choicesCell = (table: Table, row: Row, column: string): number[] =>
  matchesInCell(table, row, column, /\d+/g, 'one or more integers').map(Number);
