import { loadRelease, releaseNames } from '../../corpus/load-release.js';
import { raise } from '../../reference/cells.js';
import type { Release } from '../../reference/release.js';
import type { Table, TableSet } from '../../reference/table.js';

/** The shipped releases of NR, oldest first. */
export const publishedReleases = (): Release[] =>
  releaseNames()
    .map(loadRelease)
    .filter(({ normative, specifications }) => normative && specifications['TS 38.212']);

export const allTables = (release: TableSet): Table[] => release.kinds().flatMap((kind) => release.tables(kind));

export const tablesOf = (release: TableSet, specification: string): Table[] =>
  allTables(release).filter(({ clause }) => clause.startsWith(specification));

/** 19 of `V19.3.0`. */
export const releaseNumberOf = (version: string | undefined): number => Number.parseInt(version?.slice(1) ?? '');

/** The release of that number: the newest for a later or unknown one, and the oldest for an earlier one. */
export const releaseOfNumber = (number: number): Release => {
  const releases = publishedReleases();
  const found = releases.find(({ specifications }) => releaseNumberOf(specifications['TS 38.212']) >= number);
  return found ?? releases.at(-1) ?? raise(new Error('no release of NR is installed'));
};
