import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { corpusFolder, liveCorpus, openCorpus } from '../corpus/corpus.js';
import { readBytes } from '../corpus/files.js';
import { frozenSuites } from '../corpus/frozen-suites.js';
import { sha256Of } from '../corpus/generate.js';
import { releaseLabel, releaseNames } from '../corpus/load-release.js';
import type { Vector } from '../corpus/vector.js';
import { OutOfScopeError } from '../errors.js';
import type { Release } from '../reference/release.js';
import { uses } from '../reference/switches.js';
import type { Suite } from '../suites/suite.js';
import type { DocumentRelease } from '../documents/import/document-release.js';
import { openSource, type Source } from '../documents/source.js';
import { configurationKey } from './pairs.js';

/** One of the two things compared. */
export interface Side extends Pick<Source, 'problems' | 'parsed'> {
  /** A release's name, or the name of the file or folder. */
  readonly name: string;
  /** As the user gave it. */
  readonly path: string;
  /** The model. With frozen vectors, its name, versions and suites are the manifest's. */
  readonly release: Release;
  /** The same vectors that `run` asks. */
  readonly vectors: (suite: string) => readonly Vector[];
  /** The SHA-256 of the suite's vector file, where there is one. */
  readonly fileHash: (suite: string) => string | undefined;
  /** A document, or the folder imported from one. Only the suites that it yields are compared. */
  readonly isDocument: boolean;
}

type UnnamedSide = Omit<Side, 'name' | 'path'>;
type SideVectors = Pick<Side, 'release' | 'vectors' | 'fileHash'>;

export const sideLabel = ({ name, release: { normative } }: Side): string => releaseLabel({ name, normative });

export const suitesOf = ({ release }: Side): readonly string[] => release.suites;

const frozenVectors = (nameOrPath: string): SideVectors => {
  const { release, manifest, vectors } = openCorpus(nameOrPath);
  const { release: name, normative, specifications } = manifest;
  const suites = manifest.suites.map((suite) => suite.name);
  const fileHash = (suite: string): string | undefined => {
    const entry = manifest.suites.find((each) => each.name === suite);
    const isTrusted = !entry || releaseNames().includes(nameOrPath);
    return isTrusted ? entry?.sha256 : sha256Of(readBytes(join(nameOrPath, entry.file)));
  };
  return { release: { ...release, name, normative, specifications, suites }, vectors, fileHash };
};

const generatedVectors = (release: Release): SideVectors => {
  const frozen = frozenSuites(release);
  return { release, vectors: liveCorpus(release).vectors, fileHash: (suite) => frozen.get(suite)?.entry.sha256 };
};

const documentSide = (parsed: DocumentRelease): UnnamedSide => ({
  ...generatedVectors(parsed.release),
  isDocument: true,
  problems: parsed.problems,
  parsed,
});

const sideOf = (nameOrPath: string, { origin, release, problems, parsed }: Source): UnnamedSide => {
  if (parsed) return documentSide(parsed);
  const isFrozen = existsSync(join(corpusFolder(nameOrPath), 'manifest.json'));
  const vectors = isFrozen ? frozenVectors(nameOrPath) : generatedVectors(release);
  return { ...vectors, isDocument: origin === 'import', problems };
};

const isExcerpt = ({ parsed }: UnnamedSide): boolean => parsed?.documents.every((each) => each.isExcerpt) ?? false;

/** An excerpt takes the tables and rows that it leaves out from the other side, so only what it quotes can differ. */
const laidOver = async (side: UnnamedSide, other: UnnamedSide): Promise<UnnamedSide> => {
  if (!side.parsed || !other.release.specifications['TS 38.212']) return side;
  const { documentRelease } = await import('../documents/import/document-release.js');
  return documentSide(await documentRelease(side.parsed.documents, other.release));
};

export const openSides = async (before: string, after: string, open = openSource): Promise<[Side, Side]> => {
  const shortName = (path: string): string => basename(resolve(path));
  const named = (path: string, side: UnnamedSide): Side => ({
    ...side,
    path,
    name: shortName(before) === shortName(after) ? path : shortName(path),
  });
  let [older, newer] = [sideOf(before, await open(before)), sideOf(after, await open(after))];
  if (isExcerpt(newer)) newer = await laidOver(newer, older);
  else if (isExcerpt(older)) older = await laidOver(older, newer);
  return [named(before, older), named(after, newer)];
};

const needsUnreadRow = (release: Release, suite: Suite, { input }: Vector): boolean => {
  try {
    suite.answer(release, input);
    return false;
  } catch (error) {
    if (error instanceof OutOfScopeError) return true;
    throw error;
  }
};

/** Whether this side lacks a vector of the other side only because a table or row of its document was not read. */
export const unreadTest = (side: Side, suite: Suite): ((vector: Vector) => boolean) => {
  const isIncomplete = uses(side.release, 'incompleteTables');
  const damaged = new Set(side.problems.filter(({ rule }) => rule === 'unreadable-cell').map(({ table }) => table));
  if (!suitesOf(side).includes(suite.name) || (!isIncomplete && damaged.size === 0)) return () => false;
  const vectors = side.vectors(suite.name);
  const ids = new Set(vectors.map(({ id }) => id));
  const tables = new Map(vectors.map(({ input, source }) => [configurationKey(suite, input), source.table]));
  return (vector) => {
    if (ids.has(vector.id)) return false;
    const table = tables.get(configurationKey(suite, vector.input));
    return (table === undefined ? isIncomplete : damaged.has(table)) || needsUnreadRow(side.release, suite, vector);
  };
};
