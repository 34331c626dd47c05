import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { type Corpus, corpusFolder } from '../corpus/corpus.js';
import { readBytes } from '../corpus/files.js';
import { sha256Of } from '../corpus/generate.js';
import { releaseLabel, releaseNames } from '../corpus/load-release.js';
import type { Vector } from '../corpus/vector.js';
import type { Release } from '../reference/release.js';
import type { Suite } from '../suites/suite.js';
import type { DocumentRelease } from '../documents/import/document-release.js';
import { type ImportProblem, isDocumentPath, readDocument } from '../documents/import/read-document.js';
import { openSource } from '../documents/source.js';
import { liveVectors, type SideVectors } from './live-vectors.js';
import { configurationKey } from './pairs.js';

export interface Side extends SideVectors {
  /** A release's name, or the name of the file or folder. */
  readonly name: string;
  /** As the user gave it. */
  readonly path: string;
  /** The model, described as the manifest does where the vectors are frozen. */
  readonly release: Release;
  /** A document, or the folder imported from one. It says nothing of the suites that it does not yield. */
  readonly isDocument: boolean;
  readonly problems: readonly ImportProblem[];
  /** For a document: its text, and what it quotes. */
  readonly reading?: DocumentRelease;
}

/** Opens a corpus once, so that both sides share what is read from it. */
export type Shelf = (nameOrPath: string) => Corpus;

type Opened = Omit<Side, 'name' | 'path'>;

export const sideLabel = ({ name, release: { normative } }: Side): string => releaseLabel({ name, normative });

export const suitesOf = ({ release }: Side): readonly string[] => release.suites;

const frozenSide = (
  nameOrPath: string,
  { release, manifest, vectors }: Corpus,
): SideVectors & Pick<Side, 'release'> => {
  const { release: name, normative, specifications } = manifest;
  const suites = manifest.suites.map((suite) => suite.name);
  const digest = (suite: string): string | undefined => {
    const entry = manifest.suites.find((each) => each.name === suite);
    const isTrusted = !entry || releaseNames().includes(nameOrPath);
    return isTrusted ? entry?.sha256 : sha256Of(readBytes(join(nameOrPath, entry.file)));
  };
  return { release: { ...release, name, normative, specifications, suites }, vectors, digest };
};

const documentSide = (reading: DocumentRelease, shelf: Shelf): Opened => {
  const { release, problems } = reading;
  return { release, ...liveVectors(release, shelf, problems.length > 0), isDocument: true, problems, reading };
};

const openSide = async (nameOrPath: string, shelf: Shelf): Promise<Opened> => {
  if (!releaseNames().includes(nameOrPath) && isDocumentPath(nameOrPath)) {
    return documentSide(await readDocument(nameOrPath), shelf);
  }
  const { origin, release, problems } = await openSource(nameOrPath);
  const isFrozen = existsSync(join(corpusFolder(nameOrPath), 'manifest.json'));
  const vectors = isFrozen ? frozenSide(nameOrPath, shelf(nameOrPath)) : { release, ...liveVectors(release, shelf) };
  return { ...vectors, isDocument: origin === 'import', problems };
};

const isExcerpt = ({ reading }: Opened): boolean => reading?.documents.every((each) => each.isExcerpt) ?? false;

/** What an excerpt leaves out is then the other side's, so only what it quotes can differ. */
const laidOver = async (side: Opened, other: Opened, shelf: Shelf): Promise<Opened> => {
  if (!side.reading || !other.release.specifications['TS 38.212']) return side;
  const { documentRelease } = await import('../documents/import/document-release.js');
  return documentSide(await documentRelease(side.reading.documents, other.release), shelf);
};

export const openSides = async (before: string, after: string, shelf: Shelf): Promise<[Side, Side]> => {
  const shortName = (path: string): string => basename(resolve(path));
  const named = (path: string, side: Opened): Side => ({
    ...side,
    path,
    name: shortName(before) === shortName(after) ? path : shortName(path),
  });
  let [older, newer] = [await openSide(before, shelf), await openSide(after, shelf)];
  if (isExcerpt(newer)) newer = await laidOver(newer, older, shelf);
  else if (isExcerpt(older)) older = await laidOver(older, newer, shelf);
  return [named(before, older), named(after, newer)];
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
