import { type Answer, reject } from '../answer.js';
import { listCell } from '../cells.js';
import { cite, type Row, type Table } from '../table.js';

/** The first row whose cell holds the value. A row with that cell empty cannot be signalled. */
export const rowWith = (table: Table, column: string, value: number): Row | undefined =>
  table.rows.find((row) => row[column] !== '' && listCell(table, row, column).includes(value));

/** What `read` makes of the table's entry, or a rejection where it has none. */
export const ifListed = <Entry, Output>(
  table: Table,
  entry: Entry | undefined,
  read: (entry: Entry) => Answer<Output>,
): Answer<Output> => (entry === undefined ? reject('unlisted-value', cite(table)) : read(entry));
