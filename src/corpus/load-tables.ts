import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { unknownChoice, UsageError } from '../errors.js';
import { once } from '../memoized.js';
import type { Scalar } from '../reference/answer.js';
import type { Table, TableEntry } from '../reference/table.js';
import { suites } from '../suites/registry.js';
import { readJsonFile } from './files.js';
import { type TableIndex, tableIndexSchema } from './release-files.js';
import { rrcValue } from '../input/rrc-words.js';
import { requireSchema } from './schema-check.js';
import { readShippedTable, readTableFile, type TableCells } from './table-file.js';

const naturalKey = (text: string): string => text.replace(/\d+/g, (digits) => digits.padStart(6, '0'));

/** Orders `-2` before `-10`, and `-2` before `-2A`. Intl.Collator would cost `query` a fifth of its time. */
export const compareTableNumbers = (left: string, right: string): number =>
  Number(naturalKey(left) > naturalKey(right)) - Number(naturalKey(left) < naturalKey(right));

const isCsv = (file: string): boolean => /\.csv$/i.test(file);

/** The table that a file in a kind's folder would be. Editors' lock files and hidden files are none. */
export const tableNumberOf = (file: string): string | undefined => /^([^.~].*)\.(?:csv|xlsx)$/i.exec(file)?.[1];

/** Cells are read on first use, so one look-up reads one file. */
const lazyTable = (entry: TableEntry, kind: string, number: string, read: () => TableCells): Table => {
  const cells = once(read);
  return {
    ...entry,
    appliesTo: entry.appliesTo ?? {},
    kind,
    number,
    get columns() {
      return cells().columns;
    },
    get rows() {
      return cells().rows;
    },
  };
};

interface TableFolder {
  /** The release's folder. */
  readonly root: string;
  readonly kind: string;
  readonly inherited: readonly Table[];
  readonly shipped: boolean;
  /** Named as the source of a replaced table that has no entry of its own. */
  readonly releaseName: string;
}

type Conditions = NonNullable<TableEntry['appliesTo']>;

/** A condition on a misspelt input would never hold, and its table would never be used. */
const checkedConditions = (place: string, conditions: Conditions, inherited: readonly Table[]): Conditions => {
  const usual = new Set(inherited.flatMap(({ appliesTo }) => Object.keys(appliesTo)));
  return Object.fromEntries(
    Object.entries(conditions).map(([name, wanted]) => {
      const isKnown = usual.size === 0 || usual.has(name) || suites.some(({ input }) => Object.hasOwn(input, name));
      if (!isKnown) throw unknownChoice(`input in ${place}:`, name, usual);
      const plain = (value: Scalar): Scalar => (typeof value === 'string' ? (rrcValue(name, value) ?? value) : value);
      return [name, typeof wanted === 'object' ? wanted.map(plain) : plain(wanted)];
    }),
  );
};

const readIndex = (path: string, shipped: boolean, inherited: readonly Table[]): TableIndex => {
  if (!existsSync(path)) return {};
  const index = readJsonFile(path);
  if (shipped) return index as TableIndex;
  requireSchema(path, tableIndexSchema, index);
  for (const [number, entry] of Object.entries((index as TableIndex).tables ?? {})) {
    const appliesTo = checkedConditions(`${path}, table ${number}`, entry.appliesTo ?? {}, inherited);
    Object.assign(entry, { appliesTo });
  }
  return index as TableIndex;
};

/** The parent's tables of one kind, less those removed, with the folder's files and entries laid over them. */
export const loadTables = ({ root, kind, inherited, shipped, releaseName }: TableFolder): readonly Table[] => {
  const folder = join(root, kind);
  if (!existsSync(folder)) return inherited;
  const indexPath = join(folder, 'index.json');
  const { tables: entries = {}, removed = [] } = readIndex(indexPath, shipped, inherited);
  const tables = new Map(inherited.map((table) => [table.number, table]));
  const files = new Map(
    readdirSync(folder)
      // Where a table is there in both forms, the CSV is the later entry, and wins.
      .sort((left, right) => Number(isCsv(left)) - Number(isCsv(right)))
      .flatMap((file) => {
        const number = tableNumberOf(file) ?? '';
        const isTable = number !== '' && (isCsv(file) || number in entries || tables.has(number));
        return isTable ? [[number, join(folder, file)] as const] : [];
      }),
  );
  const related = (): string[] => inherited.flatMap(({ columns }) => columns);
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
      const read = (): TableCells =>
        shipped ? readShippedTable(file) : readTableFile(file, { kind, columns: parent?.columns, related });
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
