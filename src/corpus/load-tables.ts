import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../errors.js';
import type { Table, TableEntry } from '../reference/table.js';
import { readJsonFile } from './files.js';
import { type TableIndex, tableIndexSchema } from './release-files.js';
import { requireSchema } from './schema-check.js';
import { readTableFile, type TableCells } from './table-file.js';

const naturalKey = (text: string): string => text.replace(/\d+/g, (digits) => digits.padStart(6, '0'));

/** Orders `-2` before `-10`, and `-2` before `-2A`. Intl.Collator would cost `query` a fifth of its time. */
export const compareTableNumbers = (left: string, right: string): number =>
  Number(naturalKey(left) > naturalKey(right)) - Number(naturalKey(left) < naturalKey(right));

/** Cells are read on first use, so one look-up reads one file. */
const lazyTable = (entry: TableEntry, kind: string, number: string, read: () => TableCells): Table => {
  let cells: TableCells | undefined;
  return {
    ...entry,
    appliesTo: entry.appliesTo ?? {},
    kind,
    number,
    get columns() {
      return (cells ??= read()).columns;
    },
    get rows() {
      return (cells ??= read()).rows;
    },
  };
};

export interface TableFolder {
  /** The release's folder. */
  readonly root: string;
  readonly kind: string;
  readonly inherited: readonly Table[];
  readonly shipped: boolean;
  /** Named as the source of a replaced table that has no entry of its own. */
  readonly releaseName: string;
}

const readIndex = (path: string, shipped: boolean): TableIndex => {
  if (!existsSync(path)) return {};
  const index = readJsonFile(path);
  if (!shipped) requireSchema(path, tableIndexSchema, index);
  return index as TableIndex;
};

/** The parent's tables of one kind, less those removed, with the folder's files and entries laid over them. */
export const loadTables = ({ root, kind, inherited, shipped, releaseName }: TableFolder): readonly Table[] => {
  const folder = join(root, kind);
  if (!existsSync(folder)) return inherited;
  const indexPath = join(folder, 'index.json');
  const { tables: entries = {}, removed = [] } = readIndex(indexPath, shipped);
  const files = new Map(
    readdirSync(folder)
      .filter((file) => /^[^.~].*\.csv$/i.test(file))
      .map((file) => [file.slice(0, -'.csv'.length), join(folder, file)]),
  );
  const tables = new Map(inherited.map((table) => [table.number, table]));
  const parentHas = `the parent release has ${[...tables.keys()].join(', ') || 'none'}`;

  for (const number of removed) {
    if (!tables.delete(number)) throw new UsageError(`${indexPath}: cannot remove table ${number}; ${parentHas}`);
  }
  for (const number of new Set([...Object.keys(entries), ...files.keys()])) {
    const parent = tables.get(number);
    const file = files.get(number);
    const entry =
      entries[number] ??
      (parent && { clause: parent.clause, appliesTo: parent.appliesTo, bits: parent.bits, source: releaseName });
    if (!entry) throw new UsageError(`${file}: replaces no table and has no entry in index.json; ${parentHas}`);
    if (file) {
      const read = (): TableCells => readTableFile(file, shipped ? undefined : parent?.columns);
      tables.set(number, lazyTable(entry, kind, number, read));
    } else if (parent) {
      tables.set(
        number,
        lazyTable(entry, kind, number, () => parent),
      );
    } else {
      throw new UsageError(`${indexPath}: table ${number} has no file ${number}.csv`);
    }
  }
  return [...tables.values()].sort((left, right) => compareTableNumbers(left.number, right.number));
};
