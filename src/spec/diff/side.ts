import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { corpusFolder, openCorpus } from '../../corpus/corpus.js';
import { generateVectors } from '../../corpus/generate.js';
import { releaseLabel } from '../../corpus/load-release.js';
import type { Vector } from '../../corpus/vector.js';
import type { Release } from '../../reference/release.js';
import { findSuite } from '../../suites/registry.js';
import type { Suite } from '../../suites/suite.js';
import type { ImportProblem } from '../import/read-document.js';
import { openSource } from '../source.js';
import { configurationKey } from './pairs.js';

export interface Side {
  /** A release's name, or the name of the file or folder. */
  readonly name: string;
  /** The model, described as the manifest does where the vectors are frozen. */
  readonly release: Release;
  readonly vectors: (suite: string) => readonly Vector[];
  /** A document, or the folder imported from one. It says nothing of the suites that it does not yield. */
  readonly isDocument: boolean;
  readonly problems: readonly ImportProblem[];
}

export const sideLabel = ({ name, release: { normative } }: Side): string => releaseLabel({ name, normative });

export const suitesOf = ({ release }: Side): readonly string[] => release.suites;

const frozenSide = (nameOrPath: string): Pick<Side, 'release' | 'vectors'> => {
  const { release, manifest, vectors } = openCorpus(nameOrPath);
  const { release: name, normative, specifications } = manifest;
  const suites = manifest.suites.map((suite) => suite.name);
  return { release: { ...release, name, normative, specifications, suites }, vectors };
};

/** Only the suites that are compared are generated. */
const liveSide = (release: Release): Pick<Side, 'release' | 'vectors'> => {
  const generated = new Map<string, readonly Vector[]>();
  const vectors = (suite: string): readonly Vector[] => {
    const found = generated.get(suite) ?? generateVectors(release, findSuite(suite));
    generated.set(suite, found);
    return found;
  };
  return { release, vectors };
};

const openSide = async (nameOrPath: string, name: string): Promise<Side> => {
  const { origin, release, problems } = await openSource(nameOrPath);
  const isFrozen = existsSync(join(corpusFolder(nameOrPath), 'manifest.json'));
  const isDocument = origin === 'document' || origin === 'import';
  return { name, ...(isFrozen ? frozenSide(nameOrPath) : liveSide(release)), isDocument, problems };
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
  const isIncomplete = side.release.switches.incompleteTables === true && suitesOf(side).includes(suite.name);
  const damaged = new Set(side.problems.filter(({ rule }) => rule === 'unreadable-cell').map(({ table }) => table));
  if (!isIncomplete && damaged.size === 0) return () => false;
  const ids = new Set(vectors.map(({ id }) => id));
  const tables = new Map(vectors.map(({ input, source }) => [configurationKey(suite, input), source.table]));
  return ({ id, input }) => {
    const table = tables.get(configurationKey(suite, input));
    return !ids.has(id) && (table === undefined ? isIncomplete : damaged.has(table));
  };
};
