import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { unknownChoice, UsageError } from '../errors.js';
import { memoized, once } from '../memoized.js';
import type { Release } from '../reference/release.js';
import { findSuite } from '../suites/registry.js';
import { readBytes } from './files.js';
import { frozenSuites } from './frozen-suites.js';
import { generateSuite, manifestOf, sha256Of, type SuiteFile } from './generate.js';
import { loadRelease, releaseNames } from './load-release.js';
import { type Manifest, readManifest } from './manifest.js';
import { vectorsRoot } from './paths.js';
import { parseVectorFile } from './vector-file.js';
import type { Vector } from './vector.js';

export interface Corpus {
  readonly manifest: Manifest;
  /** The model behind the vectors, which answers inputs outside them. */
  readonly release: Release;
  readonly vectors: (suite: string) => readonly Vector[];
}

const unknownSuite = (manifest: Manifest, name: string): UsageError =>
  unknownChoice(
    `${manifest.release} suite`,
    name,
    manifest.suites.map((suite) => suite.name),
  );

const readSuite = (folder: string, manifest: Manifest, name: string): Vector[] => {
  const entry = manifest.suites.find((suite) => suite.name === name);
  if (!entry) throw unknownSuite(manifest, name);
  const path = join(folder, entry.file);
  const content = readBytes(path);
  // Reports quote the manifest's hash, so it has to be the hash of what ran.
  if (sha256Of(content) !== entry.sha256) {
    throw new UsageError(`${path} was changed: its SHA-256 is not the one in manifest.json`);
  }
  return parseVectorFile(findSuite(name), content, path);
};

/**
 * The corpus of a release that has no frozen vectors: a user's draft, or a document. A suite is generated when it is
 * first asked for, and not at all if a published release has frozen the same vectors.
 */
export const liveCorpus = (release: Release): Corpus => {
  const frozen = frozenSuites(release);
  const load = memoized((name: string): Pick<SuiteFile, 'entry'> & { vectors: readonly Vector[] } => {
    const shipped = frozen.get(name);
    if (!shipped) return generateSuite(release, findSuite(name, release));
    return { entry: shipped.entry, vectors: loadVectors(shipped.release, name) };
  });
  const manifest = once(() =>
    manifestOf(
      release,
      release.suites.map((name) => (frozen.get(name) ?? load(name)).entry),
    ),
  );
  return {
    get manifest() {
      return manifest();
    },
    release,
    vectors: (name) => load(name).vectors,
  };
};

export const corpusFolder = (nameOrPath: string): string =>
  releaseNames().includes(nameOrPath) ? join(vectorsRoot, nameOrPath) : nameOrPath;

/** A shipped release by name, or a corpus directory, an unpacked pack or a draft's folder by path. */
export const openCorpus = (nameOrPath: string): Corpus => {
  const release = loadRelease(nameOrPath);
  const folder = corpusFolder(nameOrPath);
  if (!existsSync(join(folder, 'manifest.json'))) return liveCorpus(release);
  const manifest = readManifest(folder);
  return { manifest, release, vectors: memoized((name: string) => readSuite(folder, manifest, name)) };
};

/** The vectors of one suite, or of the whole release. */
export const loadVectors = (release: string, suite?: string): readonly Vector[] => {
  const corpus = openCorpus(release);
  return suite === undefined
    ? corpus.manifest.suites.flatMap(({ name }) => corpus.vectors(name))
    : corpus.vectors(suite);
};
