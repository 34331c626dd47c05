// The vectors of a draft or a document, with as little generated as a comparison allows.
import type { Corpus } from '../corpus/corpus.js';
import { hasSameTables } from '../corpus/frozen-suites.js';
import { generateVectors, sha256Of } from '../corpus/generate.js';
import { loadRelease, releaseNames } from '../corpus/load-release.js';
import { type Vector, vectorAcrossReleases } from '../corpus/vector.js';
import { memoized } from '../memoized.js';
import { isRejected } from '../reference/answer.js';
import type { Release } from '../reference/release.js';
import { findSuite } from '../suites/registry.js';
import { seenBy } from './seen-by.js';
import { differingSwitches } from './switches.js';
import { listsByValidity, untouchedBy } from './untouched.js';

export interface SideVectors {
  readonly vectors: (suite: string) => readonly Vector[];
  /** Sides with one digest for a suite have the same vectors, which then need not be read. */
  readonly digest: (suite: string) => string | undefined;
}

interface Kin {
  readonly corpus: Corpus;
  readonly sha256: string;
  /** The kinds in which a table that the suite can read differs between the two. */
  readonly edited: readonly string[];
}

/** `isPatchy`: some cells could not be read, and an input that needs one keeps the published answer. */
export const liveVectors = (release: Release, shelf: (name: string) => Corpus, isPatchy = false): SideVectors => {
  const sameRules = releaseNames().filter((name) => {
    const shipped = loadRelease(name);
    return shipped.normative && differingSwitches(shipped, release).length === 0;
  });
  /** The published release that has this suite under the same rules. */
  const kinOf = memoized(
    (suite: string): Kin | undefined =>
      sameRules.map(shelf).flatMap((corpus) => {
        const { tableKinds, sha256 = '' } = corpus.manifest.suites.find(({ name }) => name === suite) ?? {};
        const isEdited = (kind: string): boolean =>
          !hasSameTables(seenBy(suite, release), seenBy(suite, corpus.release), kind);
        return tableKinds ? [{ corpus, sha256, edited: tableKinds.filter(isEdited) }] : [];
      })[0],
  );

  const vectors = memoized((name: string): readonly Vector[] => {
    const [suite, kin] = [findSuite(name), kinOf(name)];
    if (kin?.edited.length === 0) return kin.corpus.vectors(name);
    if (!kin) return generateVectors(release, suite);
    // Drawing a sample anew is slow, and would differ from the published one in more than the edit.
    const isSample = suite.coverage.startsWith('sampled') && !kin.edited.includes(name);
    if (!isSample && !listsByValidity(name, release, kin.edited)) return generateVectors(release, suite);
    const isUntouched = untouchedBy(seenBy(name, kin.corpus.release), seenBy(name, release), kin.edited);
    const frozen = kin.corpus.vectors(name);
    const answered = frozen.map((published) => {
      if (isUntouched(published)) return published;
      const vector = vectorAcrossReleases(release, suite, published.input);
      return isSample && isPatchy && isRejected(vector) && vector.rule === 'not-in-release' ? published : vector;
    });
    const keepsValidity = frozen.every(
      (published, at) => isRejected(published) === isRejected(answered[at] ?? published),
    );
    return isSample || keepsValidity ? answered : generateVectors(release, suite);
  });
  const digest = (suite: string): string | undefined => {
    const kin = kinOf(suite);
    if (!kin?.edited[0]) return kin?.sha256;
    const tables = kin.edited.flatMap((kind) => seenBy(suite, release).tables(kind));
    const cells = tables.map(({ kind, number, appliesTo, bits, rows }) => [kind, number, appliesTo, bits, rows]);
    return sha256Of(JSON.stringify([kin.sha256, cells]));
  };
  return { vectors, digest };
};
