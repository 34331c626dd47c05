// A suite's vectors follow from the switches and from the tables that it reads. Where those are a shipped release's,
// so are the vectors, and they need not be generated.
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Release } from '../reference/release.js';
import type { Table } from '../reference/table.js';
import { loadRelease, releaseNames } from './load-release.js';
import { readManifest, type SuiteEntry } from './manifest.js';
import { vectorsRoot } from './paths.js';

export interface FrozenSuite {
  /** The shipped release that has it. */
  readonly release: string;
  readonly entry: SuiteEntry;
  readonly path: string;
}

const meaningOf = ({ number, clause, appliesTo, bits, columns, rows }: Table): object => ({
  number,
  clause,
  appliesTo,
  bits,
  columns,
  rows,
});

const isSameTable = (one: Table, other: Table | undefined): boolean =>
  one === other || (other !== undefined && isDeepStrictEqual(meaningOf(one), meaningOf(other)));

export const hasSameTables = (one: Release, other: Release, kind: string): boolean => {
  const [tables, others] = [one.tables(kind), other.tables(kind)];
  return tables.length === others.length && tables.every((table, at) => isSameTable(table, others[at]));
};

const switchesOn = ({ switches }: Release): string[] =>
  Object.keys(switches)
    .filter((name) => switches[name])
    .sort();

/** The suites of a draft or an import, by name, whose vectors some published release has frozen. */
export const frozenSuites = (release: Release): Map<string, FrozenSuite> => {
  const found = new Map<string, FrozenSuite>();
  for (const shipped of releaseNames().map(loadRelease)) {
    if (!shipped.normative || !isDeepStrictEqual(switchesOn(shipped), switchesOn(release))) continue;
    const folder = join(vectorsRoot, shipped.name);
    for (const entry of readManifest(folder).suites) {
      if (
        release.suites.includes(entry.name) &&
        entry.tableKinds?.every((kind) => hasSameTables(release, shipped, kind))
      ) {
        found.set(entry.name, { release: shipped.name, entry, path: join(folder, entry.file) });
      }
    }
  }
  return found;
};
