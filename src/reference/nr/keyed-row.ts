import { requireRow } from '../cells.js';
import type { Row, Table } from '../table.js';

/** The row with this number in `column`, which the table must have. */
export const requireRowWith = (table: Table, column: string, key: number): Row =>
  requireRow(table, (row) => Number(row[column]) === key);
