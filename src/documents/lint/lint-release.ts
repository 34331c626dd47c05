import { isDeepStrictEqual } from 'node:util';
import { loadRelease, releaseNames } from '../../corpus/load-release.js';
import { messageOf } from '../../errors.js';
import type { Release } from '../../reference/release.js';
import type { Table } from '../../reference/table.js';
import { allTables } from '../import/shipped.js';
import { type Fault, fault, inTable, type LintFault, unreadableCell } from './fault.js';
import { lintersOf } from './registry.js';

export const lintFormatVersion = 1;

export interface LintResult {
  readonly formatVersion: typeof lintFormatVersion;
  readonly release: string;
  readonly normative: boolean;
  /** How many tables were read. */
  readonly tables: number;
  readonly findings: readonly LintFault[];
  /** Faults of a published table that its release lists, each with its resolution. They do not count in `findings`. */
  readonly knownSlips: readonly LintFault[];
  /** What was read from a document on an assumption. These are not faults. */
  readonly notices?: readonly string[];
}

function* runLinters(table: Table, release: Release): Generator<Fault> {
  for (const linter of lintersOf(table.kind)) {
    try {
      yield* linter(table, release);
    } catch (error) {
      yield unreadableCell(table, error);
    }
  }
}

const readingProblem = (table: Table): string | undefined => {
  try {
    void table.rows;
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
};

const isPublished = (table: Table, release: Release): boolean =>
  release.normative ||
  releaseNames()
    .map(loadRelease)
    .filter(({ normative }) => normative)
    .flatMap((published) => published.tables(table.kind))
    .some(({ number, rows }) => number === table.number && isDeepStrictEqual(rows, table.rows));

const lintTable = (table: Table, release: Release): Pick<LintResult, 'findings' | 'knownSlips'> => {
  const problem = readingProblem(table);
  if (problem) return { findings: [inTable(table, fault('unreadable-table', problem))], knownSlips: [] };

  // Several rules may report the same cell.
  const distinct = new Map([...runLinters(table, release)].map((each) => [`${each.rule} ${each.message}`, each]));
  const listed = table.knownSlips ?? [];
  const found = [...distinct.values()].map((distinctFault) => {
    const each = inTable(table, distinctFault);
    const resolutions = listed.filter(({ rule }) => rule === each.rule).map(({ resolution }) => resolution);
    return resolutions.length > 0 ? { ...each, resolution: resolutions.join(' ') } : each;
  });
  const stale = listed
    .filter(({ rule }) => !found.some((each) => each.rule === rule))
    .map(({ rule }) => inTable(table, fault('stale-known-slip', `index.json lists a ${rule} slip, but there is none`)));
  const knownSlips =
    listed.length > 0 && isPublished(table, release) ? found.filter((each) => each.resolution !== undefined) : [];
  return { findings: [...found.filter((each) => !knownSlips.includes(each)), ...stale], knownSlips };
};

export const lintRelease = (release: Release, tables: readonly Table[] = allTables(release)): LintResult => {
  const results = tables.map((table) => lintTable(table, release));
  return {
    formatVersion: lintFormatVersion,
    release: release.name,
    normative: release.normative,
    tables: results.length,
    findings: results.flatMap(({ findings }) => findings),
    knownSlips: results.flatMap(({ knownSlips }) => knownSlips),
  };
};
