import { basename } from 'node:path';
import type { Release } from '../../../src/reference/release.js';
import { uses } from '../../../src/reference/switches.js';
import type { Table } from '../../../src/reference/table.js';
import type { Reading } from '../../../src/documents/tables/kind.js';
import { copiesOf } from '../copies/open-copy.js';
import { requireEqual } from '../require-equal.js';
import { compareTable } from './compare.js';
import { at, type KindInCopies, kindsInCopies } from './read-copy.js';

export interface Tally {
  readonly table: Table;
  /** The cells that no copy gives in full. */
  readonly lost: readonly string[];
  /** What the reading takes on trust. */
  readonly unread: readonly string[];
}

/** Reads one copy after another for as long as cells are lost. */
const checkTable = async (release: Release, table: Table, kind: KindInCopies, paths: string[]): Promise<Tally> => {
  const readings: Reading[] = [];
  let lost: string[] = [];
  for (const path of paths) {
    const read = (await kind.tablesIn(path, release)).get(table.number);
    if (!read) continue;
    lost = at(`${release.name} ${table.kind}/${table.number} against ${basename(path)}`, () => {
      readings.push(read());
      return compareTable(table, readings);
    });
    if (lost.length === 0) break;
  }
  return { table, lost, unread: readings.flatMap(({ unread }) => unread ?? []) };
};

/** One tally for each table, inherited ones included. Throws at the first difference. */
export const checkRelease = async (folder: string, release: Release, names = release.kinds()): Promise<Tally[]> => {
  const tallies: Tally[] = [];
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
        if (numbers.includes(table.number)) tallies.push(await checkTable(release, table, kind, paths));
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
  return tallies;
};
