import { basename, resolve } from 'node:path';
import { type Corpus, liveCorpus, openCorpus } from '../../corpus/corpus.js';
import { releaseLabel } from '../../corpus/load-release.js';
import type { Vector } from '../../corpus/vector.js';
import type { Suite } from '../../suites/suite.js';
import type { ImportProblem } from '../import/read-document.js';
import { openSource } from '../source.js';
import { configurationKey } from './pairs.js';

export interface Side {
  /** A release's name, or the name of the file or folder. */
  readonly name: string;
  readonly corpus: Corpus;
  /** A document, or the folder imported from one. It says nothing of the suites that it does not yield. */
  readonly isDocument: boolean;
  readonly problems: readonly ImportProblem[];
}

export const sideLabel = ({ name, corpus }: Side): string =>
  releaseLabel({ name, normative: corpus.manifest.normative });

export const suitesOf = ({ corpus }: Side): string[] => corpus.manifest.suites.map(({ name }) => name);

const openSide = async (nameOrPath: string, name: string): Promise<Side> => {
  const { origin, release, problems } = await openSource(nameOrPath);
  const corpus = origin === 'document' ? liveCorpus(release) : openCorpus(nameOrPath);
  return { name, corpus, isDocument: origin === 'document' || origin === 'import', problems };
};

export const openSides = async (before: string, after: string): Promise<[Side, Side]> => {
  const shortName = (path: string): string => basename(resolve(path));
  const nameOf = (path: string): string => (shortName(before) === shortName(after) ? path : shortName(path));
  return [await openSide(before, nameOf(before)), await openSide(after, nameOf(after))];
};

/**
 * Whether a side that lacks the vector proves nothing by it: a change request holds only some tables, and a table or
 * a row may have been unreadable.
 */
export const silenceOf = (side: Side, suite: Suite, vectors: readonly Vector[]): ((vector: Vector) => boolean) => {
  const isIncomplete = side.corpus.release.switches.incompleteTables === true && suitesOf(side).includes(suite.name);
  const damaged = new Set(side.problems.filter(({ rule }) => rule === 'unreadable-cell').map(({ table }) => table));
  if (!isIncomplete && damaged.size === 0) return () => false;
  const ids = new Set(vectors.map(({ id }) => id));
  const tables = new Map(vectors.map(({ input, source }) => [configurationKey(suite, input), source.table]));
  return ({ id, input }) => {
    const table = tables.get(configurationKey(suite, input));
    return !ids.has(id) && (table === undefined ? isIncomplete : damaged.has(table));
  };
};
