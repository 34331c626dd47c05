import { stringify } from 'csv-stringify/sync';
import type { Table, TableEntry } from '../../reference/table.js';

export const formatTableFile = ({ columns, rows }: Table): string =>
  stringify([columns, ...rows.map((row) => columns.map((column) => row[column]))]);

/** What index.json says of the table. */
export const entryOf = ({ clause, source, bits, appliesTo, notes, knownSlips }: Table): TableEntry => ({
  clause,
  source,
  bits,
  appliesTo,
  ...(notes && { notes }),
  ...(knownSlips && { knownSlips }),
});
