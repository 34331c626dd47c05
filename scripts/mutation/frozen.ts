import { isDeepStrictEqual } from 'node:util';
import { openCorpus } from '../../src/corpus/corpus.js';
import type { Vector } from '../../src/corpus/vector.js';
import type { Answer } from '../../src/reference/answer.js';
import type { Release } from '../../src/reference/release.js';
import type { Row } from '../../src/reference/table.js';
import type { Model } from './model.js';

export interface FrozenVector {
  readonly release: Release;
  readonly vector: Vector;
}

export const frozenVectors = (releases: readonly string[]): FrozenVector[] =>
  releases
    .map(openCorpus)
    .flatMap(({ release, vectors }) => release.suites.flatMap(vectors).map((vector) => ({ release, vector })));

/** `answer`: an accepted output differs. `provenance`: only a rule, a citation or the name of a reading differs. */
export type Outcome = 'same' | 'answer' | 'provenance' | 'throws';

const outputsOf = (answer: Answer): unknown[] =>
  [answer, ...(answer.alternatives ?? [])].map((each) => 'output' in each && each.output);
const provenanceOf = (answer: Answer): unknown[] => [
  'rule' in answer && [answer.rejected, answer.rule],
  answer.source,
  answer.sources,
  answer.related,
  answer.flags,
  answer.alternatives,
];

/** Compares a model's answer with a frozen vector. */
export const outcomeOf = (model: Model, { release, vector }: FrozenVector): Outcome => {
  try {
    const answer = model(release, vector);
    if (!isDeepStrictEqual(outputsOf(answer), outputsOf(vector))) return 'answer';
    return isDeepStrictEqual(provenanceOf(answer), provenanceOf(vector)) ? 'same' : 'provenance';
  } catch {
    return 'throws';
  }
};

const ids = new Map<readonly Row[], number>();

/** A number for a table's cells, which the releases that inherit the table share. */
export const tableIdOf = (rows: readonly Row[]): number => ids.get(rows) ?? ids.set(rows, ids.size).size - 1;

/**
 * Makes a test of whether another release had the same vector, and answered it from the same `dependencies` (tables or
 * code). Skipping such a repeat can only lower the score.
 */
export const repeatFinder = (): ((vector: Vector, dependencies: string) => boolean) => {
  const seen = new Map<string, Vector>();
  return (vector, dependencies) => {
    const key = `${vector.id} ${dependencies}`;
    const isRepeat = isDeepStrictEqual(seen.get(key), vector);
    seen.set(key, vector);
    return isRepeat;
  };
};
