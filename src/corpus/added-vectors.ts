// What corpus 1.1.0 did not have. Its files and adapters name no corpus version, and know nothing of these vectors.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { once } from '../memoized.js';
import { readJsonFile } from './files.js';
import type { Manifest } from './manifest.js';
import { packageRoot } from './paths.js';
import type { Vector } from './vector.js';

export const earlierCorpus = '1.1.0';
export const additionsPath = join(packageRoot, `history/added-since-${earlierCorpus}.json`);

export interface AdditionsFile {
  readonly formatVersion: 1;
  /** Those that the earlier corpus had, in any release. */
  readonly earlierSuites: readonly string[];
  /** By release, the digests of the ids that those suites have gained, with spaces between them. */
  readonly addedIds: Readonly<Record<string, string>>;
}

export const idDigest = (id: string): string => createHash('sha256').update(id).digest('base64url').slice(0, 8);

const additions = once(() => readJsonFile(additionsPath) as AdditionsFile);

export const isAddedSuite = (suite: string): boolean => !additions().earlierSuites.includes(suite);

/** Tells the vectors that are new in this corpus. A user's draft has those of the release that it derives from. */
export const addedVectorTest = ({ release, corpusVersion }: Manifest): ((vector: Vector) => boolean) => {
  if (corpusVersion.localeCompare(earlierCorpus, 'en', { numeric: true }) <= 0) return () => false;
  const digests = once(() => {
    const { addedIds } = additions();
    const lists = Object.hasOwn(addedIds, release) ? [addedIds[release]] : Object.values(addedIds);
    return new Set(lists.join(' ').split(' '));
  });
  return ({ suite, id }) => isAddedSuite(suite) || digests().has(idDigest(id));
};
