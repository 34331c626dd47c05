import { basename } from 'node:path';
import type { Release } from '../../../src/reference/release.js';
import { uses } from '../../../src/reference/switches.js';
import type { Table } from '../../../src/reference/table.js';
import type { ParsedTable } from '../../../src/documents/tables/kind.js';
import { copiesOf } from '../copies/open-copy.js';
import { requireEqual } from '../require-equal.js';
import { compareTable } from './compare.js';
import { withPlace, type KindInCopies, kindsInCopies } from './read-copy.js';

export interface TableCheck {
  readonly table: Table;
  /** The cells that no copy gives in full. */
  readonly lost: readonly string[];
  /** What could not be read, and was assumed. */
  readonly unread: readonly string[];
}

/** Reads one copy after another for as long as cells are lost. */
const checkTable = async (release: Release, table: Table, kind: KindInCopies, paths: string[]): Promise<TableCheck> => {
  const parsedCopies: ParsedTable[] = [];
  let lost: string[] = [];
  for (const path of paths) {
    const read = (await kind.tablesIn(path, release)).get(table.number);
    if (!read) continue;
    lost = withPlace(`${release.name} ${table.kind}/${table.number} against ${basename(path)}`, () => {
      parsedCopies.push(read());
      return compareTable(table, parsedCopies);
    });
    if (lost.length === 0) break;
  }
  return { table, lost, unread: parsedCopies.flatMap(({ unread }) => unread ?? []) };
};

/** One result for each table, inherited ones included. Throws at the first difference. */
export const checkRelease = async (
  folder: string,
  release: Release,
  names = release.kinds(),
): Promise<TableCheck[]> => {
  const results: TableCheck[] = [];
  for (const name of names) {
    const kinds = kindsInCopies.filter(({ kind }) => kind === name);
    if (kinds.length === 0)
      throw new Error(`${release.name} has tables of the kind ${name}, which the reader does not know`);
    if (uses(release, 'borrowedTs38211') && kinds.every(({ specification }) => specification === 'TS 38.211')) continue;
    const printed: string[] = [];
    for (const kind of kinds) {
      const paths = copiesOf(folder, release, kind.specification);
      const numbers = [...(await kind.tablesIn(paths[0], release)).keys()];
      printed.push(...numbers);
      for (const table of release.tables(name)) {
        if (numbers.includes(table.number)) results.push(await checkTable(release, table, kind, paths));
      }
    }
    requireEqual(
      `${release.name} ${name}`,
      printed.sort(),
      release
        .tables(name)
        .map(({ number }) => number)
        .sort(),
    );
  }
  return results;
};
