import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { corpusFolder, openCorpus } from '../corpus/corpus.js';
import { readBytes, requireWritable, writeFileAtomically } from '../corpus/files.js';
import { sha256Of } from '../corpus/generate.js';
import type { Manifest, SuiteEntry } from '../corpus/manifest.js';
import { formatVectorFile } from '../corpus/vector-file.js';
import { UsageError } from '../errors.js';
import { selectVectors } from '../harness/selection/selection.js';
import { findSuite } from '../suites/registry.js';
import { archiverFor } from './archive.js';
import { checksumsFileName } from './format.js';
import { packContents } from './pack-files.js';

export interface PackOptions {
  /** A release, or the folder of a corpus or a draft. */
  readonly release: string;
  /** The archive to write: a `.tar.gz` or a `.zip`, by its ending. */
  readonly out: string;
  /** Every suite of the release if absent or empty. */
  readonly suites?: readonly string[];
}

export interface WrittenPack {
  readonly file: string;
  /** Of the archive. */
  readonly sha256: string;
  /** Of its file SHA256SUMS, which lists all the others. The reports of grade.py give this one. */
  readonly packSha256: string;
  /** The one folder that it unpacks to. */
  readonly folder: string;
  readonly release: string;
  readonly normative: boolean;
  readonly corpusVersion: string;
  readonly suites: readonly string[];
  /** Of vectors. */
  readonly count: number;
}

/** A draft may have any name, and its folder has to be legal everywhere. */
const topFolder = ({ release, corpusVersion }: Manifest, subset: boolean): string =>
  `dmrs-conformance-${release.replace(/[^\w.-]+/g, '_').slice(0, 64)}-${corpusVersion}${subset ? '-subset' : ''}`;

/** Writes the conformance pack. The same version of this package writes the same bytes on every machine. */
export const writePack = ({ release, out, suites }: PackOptions): WrittenPack => {
  const archive = archiverFor(out);
  const corpus = openCorpus(release);
  const chosen = selectVectors(corpus, { suites }).suites;
  // In the release's order, so that the order of the options changes no byte.
  const entries = corpus.manifest.suites.filter(({ name }) => chosen.has(name));
  if (entries.length === 0) throw new UsageError(`${release} has no suite to pack`);
  requireWritable(out);

  const source = corpusFolder(release);
  const isFrozen = existsSync(join(source, 'manifest.json'));
  const csvOf = ({ name, file }: SuiteEntry): string | Uint8Array =>
    isFrozen ? readBytes(join(source, file)) : formatVectorFile(findSuite(name), corpus.vectors(name));
  const { manifest, subset, files } = packContents(corpus, entries, csvOf);
  const folder = topFolder(manifest, subset);
  const bytes = archive(folder, files);
  writeFileAtomically(out, bytes);
  return {
    file: out,
    sha256: sha256Of(bytes),
    packSha256: sha256Of(files.get(checksumsFileName) ?? ''),
    folder,
    release: manifest.release,
    normative: manifest.normative,
    corpusVersion: manifest.corpusVersion,
    suites: entries.map(({ name }) => name),
    count: manifest.count,
  };
};
