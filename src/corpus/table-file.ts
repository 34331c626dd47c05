import { parse } from 'csv-parse/sync';
import type { Table } from '../reference/table.js';
import { readTextFile } from './text-file.js';

export type TableCells = Pick<Table, 'columns' | 'rows'>;

/** `expectedColumns` are those of the parent release's table, where the file replaces one. */
export const readTableFile = (path: string, expectedColumns: readonly string[] = []): TableCells => {
  const [columns = [...expectedColumns], ...records] = parse(readTextFile(path)) as string[][];
  return {
    columns,
    rows: records.map((cells) => Object.fromEntries(columns.map((name, at) => [name, cells[at] ?? '']))),
  };
};
