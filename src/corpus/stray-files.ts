// A table that is not read leaves a draft equal to its parent, and `diff` would report no differences.
import { existsSync, readdirSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { unknownChoice, UsageError } from '../errors.js';
import type { Release } from '../reference/release.js';
import { tableNumberOf } from './load-tables.js';

const deepestFolder = 4;

/** Paths from `root`. A folder that is a release of its own is no part of this one. */
function* filesUnder(root: string, folder = '', depth = 0): Generator<string> {
  for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (/^[.~]|^node_modules$/.test(entry.name)) continue;
    if (!entry.isDirectory()) yield path;
    else if (
      depth < deepestFolder &&
      !['release.json', 'manifest.json'].some((file) => existsSync(join(root, path, file)))
    ) {
      yield* filesUnder(root, path, depth + 1);
    }
  }
}

const tableEndings = /(?:\.(?:csv|tsv|txt|xlsx?|xlsm|ods|numbers))+$/i;

/** A long number may be part of the name, as in `Table 7.3.1.2.2-1 (1).txt`. A short one, such as `2`, must be all of it. */
const isNamedAfter = (file: string, number: string): boolean => {
  const stem = file.replace(tableEndings, '');
  return stem === number || (stem !== file && number.length > 4 && stem.split(/[^\w.-]|_/).includes(number));
};

const requireRead = (root: string, path: string, files: readonly string[], parent: Release): void => {
  const [file, folders] = [basename(path), path.split(sep).slice(0, -1)];
  const [kind = ''] = folders;
  const kinds = parent.kinds();
  if (/^index\.json/i.test(file) && kinds.includes(kind) && !files.includes(join(kind, 'index.json'))) {
    throw new UsageError(`${join(root, path)} would not be read; name it ${join(kind, 'index.json')}`);
  }
  if (folders.length === 1 && tableNumberOf(file) !== undefined) {
    if (kinds.includes(kind) || files.includes(join(kind, 'index.json'))) return;
    if (/\.csv$/i.test(file)) throw unknownChoice(`table folder in ${root}:`, kind, kinds);
  }
  const namedTables = [...folders.filter((folder) => kinds.includes(folder)), ...kinds].flatMap((each) =>
    parent.tables(each).flatMap(({ number }) => (isNamedAfter(file, number) ? { kind: each, number } : [])),
  );
  const [table] = namedTables;
  if (folders.length === 0 && /\.csv$/i.test(file) && !files.includes('manifest.json')) {
    throw new UsageError(
      `${join(root, path)}: move it into the folder of its kind: ${table?.kind ?? kinds.join(', ')}`,
    );
  }
  // A backup or the source of a table that is read does no harm.
  const isRead = (each: (typeof namedTables)[number]): boolean =>
    files.some((other) => other === join(each.kind, basename(other)) && tableNumberOf(basename(other)) === each.number);
  if (!table || namedTables.some(isRead)) return;
  const rightPath = join(table.kind, `${table.number}.csv`);
  throw new UsageError(
    `${join(root, path)} would not be read; save it as ${rightPath} beside release.json, or remove it`,
  );
};

/** Refuses a draft that holds a table in a place, or under a name, where it would be ignored. */
export const requireNoStrayTables = (root: string, parent: Release): void => {
  const files = [...filesUnder(root)];
  for (const path of files) requireRead(root, path, files, parent);
};
