import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { unknownChoice, UsageError } from '../errors.js';
import type { Release } from '../reference/release.js';
import { findSuite } from '../suites/registry.js';
import { readBytes } from './files.js';
import { generateCorpus, sha256Of } from './generate.js';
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

/** The corpus of a release that has no frozen vectors: a user's draft, or a document. */
export const liveCorpus = (release: Release): Corpus => {
  const { manifest, vectors } = generateCorpus(release);
  return {
    manifest,
    release,
    vectors: (name) => {
      const found = vectors.get(name);
      if (!found) throw unknownSuite(manifest, name);
      return found;
    },
  };
};

const readSuite = (folder: string, manifest: Manifest, name: string): readonly Vector[] => {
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

export const corpusFolder = (nameOrPath: string): string =>
  releaseNames().includes(nameOrPath) ? join(vectorsRoot, nameOrPath) : nameOrPath;

/** A shipped release by name, or a corpus directory, an unpacked pack or a draft's folder by path. */
export const openCorpus = (nameOrPath: string): Corpus => {
  const release = loadRelease(nameOrPath);
  const folder = corpusFolder(nameOrPath);
  if (!existsSync(join(folder, 'manifest.json'))) return liveCorpus(release);
  const manifest = readManifest(folder);
  const loaded = new Map<string, readonly Vector[]>();
  return {
    manifest,
    release,
    vectors: (name) => {
      const vectors = loaded.get(name) ?? readSuite(folder, manifest, name);
      loaded.set(name, vectors);
      return vectors;
    },
  };
};

/** The vectors of one suite, or of the whole release. */
export const loadVectors = (release: string, suite?: string): readonly Vector[] => {
  const corpus = openCorpus(release);
  return suite === undefined
    ? corpus.manifest.suites.flatMap(({ name }) => corpus.vectors(name))
    : corpus.vectors(suite);
};
