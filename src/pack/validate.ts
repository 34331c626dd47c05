import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { corpusFolder } from '../corpus/corpus.js';
import { releaseNames } from '../corpus/load-release.js';
import type { Manifest } from '../corpus/manifest.js';
import { checkCorpus, hasManifest } from '../corpus/validate.js';
import { messageOf, unknownChoice, UsageError } from '../errors.js';
import { checkPackFiles, isPack } from './check-files.js';

export interface Validation {
  /** The release or folder, as it was named. */
  readonly source: string;
  /** Absent where the manifest could not be read. */
  readonly corpus?: Pick<Manifest, 'release' | 'normative' | 'corpusVersion' | 'count'>;
  readonly problems: readonly string[];
}

const validateOne = (source: string): Validation => {
  const folder = corpusFolder(source);
  const fileProblems = isPack(folder) ? checkPackFiles(folder) : [];
  try {
    const { manifest, problems } = checkCorpus(folder);
    const { release, normative, corpusVersion, count } = manifest;
    return { source, corpus: { release, normative, corpusVersion, count }, problems: [...fileProblems, ...problems] };
  } catch (error) {
    return { source, problems: [...fileProblems, messageOf(error)] };
  }
};

const isCorpus = (folder: string): boolean => hasManifest(folder) || isPack(folder);

/** A folder that is no corpus may hold some, as vectors/ does, or the folder that a pack was unpacked into. */
const corporaIn = (source: string): string[] => {
  const folder = corpusFolder(source);
  if (!existsSync(folder)) throw unknownChoice('release or folder', source, releaseNames());
  if (!statSync(folder).isDirectory())
    throw new UsageError(`${source} is a file; give a corpus directory, or unpack the pack first`);
  if (isCorpus(folder)) return [source];
  const inner = readdirSync(folder)
    .sort()
    .map((name) => join(folder, name))
    .filter(isCorpus);
  if (inner.length > 0) return inner;
  const hint = existsSync(join(folder, 'release.json')) ? '; a draft has no frozen vectors, so use lint on it' : '';
  throw new UsageError(`${source} has no manifest.json${hint}`);
};

/** Checks a release, a corpus directory or an unpacked pack; with no argument, every shipped release. */
export const validateCorpus = (source?: string): Validation[] =>
  (source === undefined ? releaseNames() : corporaIn(source)).map(validateOne);
