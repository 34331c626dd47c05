import { isDeepStrictEqual } from 'node:util';
import { openCorpus } from '../../src/corpus/corpus.js';
import type { Vector } from '../../src/corpus/vector.js';
import type { Answer } from '../../src/reference/answer.js';
import type { Release } from '../../src/reference/release.js';
import type { Row } from '../../src/reference/table.js';
import type { Model } from './model.js';

export interface Frozen {
  readonly release: Release;
  readonly vector: Vector;
}

export const frozenVectors = (releases: readonly string[]): Frozen[] =>
  releases
    .map(openCorpus)
    .flatMap(({ release, vectors }) => release.suites.flatMap(vectors).map((vector) => ({ release, vector })));

/** `answer`: other answers pass. `provenance`: only a rule, a citation or the name of a reading differs. */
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

/** How a model's answer stands to a frozen vector. */
export const outcomeOf = (model: Model, { release, vector }: Frozen): Outcome => {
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
export const idOf = (rows: readonly Row[]): number => ids.get(rows) ?? ids.set(rows, ids.size).size - 1;

/**
 * Makes a test for a vector that an earlier one repeats: in another release, with the same answer, reached in the same
 * `way`. Leaving it out can only lower a score.
 */
export const repeatFinder = (): ((vector: Vector, way: string) => boolean) => {
  const seen = new Map<string, Vector>();
  return (vector, way) => {
    const key = `${vector.id} ${way}`;
    const isRepeat = isDeepStrictEqual(seen.get(key), vector);
    seen.set(key, vector);
    return isRepeat;
  };
};
