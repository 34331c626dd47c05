import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Corpus, openCorpus } from '../../corpus/corpus.js';
import { drawVectors } from '../../corpus/generate.js';
import { type Vector, vectorAcrossReleases } from '../../corpus/vector.js';
import { memoized } from '../../memoized.js';
import { isRejected } from '../../reference/answer.js';
import type { InputLimits } from '../../suites/input-limits.js';
import { findSuite } from '../../suites/registry.js';
import { givesAnswer } from '../comparison/compare.js';
import type { Grader } from '../grading/options.js';
import type { Shard } from '../grading/result.js';
import { idGlob } from '../selection/id-glob.js';
import { indexByPattern } from '../selection/id-index.js';
import type { RunOptions } from './options.js';

export interface Batch {
  readonly suite: string;
  readonly vectors: readonly Vector[];
  /** How many vectors were looked at to choose these. */
  readonly candidateCount: number;
}

/** The vectors of a run, loaded or drawn a batch at a time. */
export interface Plan {
  /** The sum over all batches. */
  readonly candidateCount: number;
  readonly next: () => Batch | undefined;
  /** Does a slice of the work of a later `next`, and tells whether there is more to do. */
  readonly prepare: () => boolean;
  /** Ends the plan. Random inputs that were never drawn are counted as if the filters kept them. */
  readonly countRest: () => number;
  /** The options that shaped it, as typed. */
  readonly narrowedBy: readonly string[];
  /** By suite, the vectors assigned to other shards so far. */
  readonly otherShards: ReadonlyMap<string, readonly Vector[]>;
  /** `shard` and `notices` are valid once the plan has ended. */
  readonly shard: () => Shard | undefined;
  readonly notices: () => string[];
}

type Filter = (vector: Vector) => boolean;

const drawsInBatch = 8192;

/** The pipe from an adapter holds under 300 flushed replies, so it must be read between slices of any other work. */
export const vectorsInSlice = 256;

/** Gets later batches ready for as long as the adapter is busy with something else. */
export const prepareWhile = async (busy: Promise<unknown> | undefined, plan: Plan): Promise<void> => {
  let isBusy = busy !== undefined;
  const stop = (): void => void (isBusy = false);
  busy?.then(stop, stop);
  do await nextTurn();
  while (isBusy && plan.prepare());
};

const differsFrom = (older: Corpus, isDrawn: boolean): Filter => {
  const vectorsById = memoized((suite: string) => new Map(older.vectors(suite).map((vector) => [vector.id, vector])));
  const counterpart = ({ id, suite, input }: Vector): Vector | undefined => {
    if (!older.release.suites.includes(suite)) return undefined;
    if (isDrawn) return vectorAcrossReleases(older.release, findSuite(suite), input);
    return vectorsById(suite).get(id);
  };
  return (vector) => {
    const before = counterpart(vector);
    return !before || !givesAnswer(vector, vector, isRejected(before) ? { rejected: true } : before);
  };
};

/** An input that was drawn several times is kept once, so that a replay asks exactly one question. */
const matchesIds = (unmatched: Set<string>): Filter => {
  const globs = [...unmatched].map((pattern) => ({ pattern, glob: idGlob(pattern, true) }));
  const globsMatching = indexByPattern(globs, (each) => each);
  const seen = new Set<string>();
  return ({ id }) => {
    const matching = globsMatching(id);
    for (const { pattern } of matching) unmatched.delete(pattern);
    return matching.length > 0 && !seen.has(id) && Boolean(seen.add(id));
  };
};

function* chunksOf(
  corpus: Corpus,
  suite: string,
  random: RunOptions['random'],
  limits?: InputLimits,
): Generator<readonly Vector[]> {
  if (!random) return yield corpus.vectors(suite);
  let chunk: Vector[] = [];
  for (const vector of drawVectors(corpus.release, findSuite(suite), random.count, random.seed, limits)) {
    if (chunk.push(vector) < drawsInBatch) continue;
    yield chunk;
    chunk = [];
  }
  if (chunk.length > 0) yield chunk;
}

export const planRun = (corpus: Corpus, grader: Grader, options: RunOptions): Plan => {
  const { changedSince, ids = [], random, shard, supplied } = options;
  const unmatchedIds = new Set(ids);
  const otherShards = new Map(grader.suites.map((suite) => [suite, [] as Vector[]]));
  let assigned = 0;

  /** Assigns vectors to shards in turn, so shards are disjoint, complete and of equal size. */
  const inShard: Filter = (vector) => {
    if (!shard || assigned++ % shard.count === shard.index - 1) return true;
    const others = otherShards.get(vector.suite) ?? [];
    if (!random || others.length < drawsInBatch) others.push(vector);
    return false;
  };

  const filters = [
    grader.selects,
    ...(changedSince === undefined ? [] : [differsFrom(openCorpus(changedSince), Boolean(random ?? supplied))]),
    ...(ids.length > 0 ? [matchesIds(unmatchedIds)] : []),
    inShard,
  ];
  const chosen = corpus.manifest.suites.filter(({ name }) => grader.suites.includes(name));
  const candidateCount = chosen.reduce((sum, { count }) => sum + (random?.count ?? count), 0);
  let unseen = candidateCount;

  function* makeBatches(): Generator<Batch, undefined> {
    for (const suite of grader.suites) {
      for (const chunk of chunksOf(corpus, suite, random, grader.limitsOf(suite))) {
        unseen -= chunk.length;
        yield {
          suite,
          vectors: chunk.filter((vector) => filters.every((keeps) => keeps(vector))),
          candidateCount: chunk.length,
        };
      }
    }
  }
  const batches = makeBatches();
  const ready: Batch[] = [];
  const countIn = (rest: readonly Batch[]): number => rest.reduce((sum, { vectors }) => sum + vectors.length, 0);

  return {
    candidateCount,
    next: () => ready.shift() ?? batches.next().value,
    prepare: () => {
      if (random && ready.length > 0) return false;
      const batch = batches.next().value;
      if (batch) ready.push(batch);
      return batch !== undefined;
    },
    countRest: () => countIn(ready) + (random ? Math.ceil(unseen / (shard?.count ?? 1)) : countIn([...batches])),
    otherShards,
    shard: () => shard && { index: shard.index, count: shard.count, ...(unseen === 0 && { vectors: assigned }) },
    notices: () => (unseen === 0 ? [...unmatchedIds].map((glob) => `--id ${glob} matches no selected vector`) : []),
    narrowedBy: [
      ...(supplied ? [supplied.asTyped] : []),
      ...(random ? [`--random ${random.count} --seed ${random.seed}`] : []),
      ...(changedSince === undefined ? [] : [`--changed-since ${changedSince}`]),
      ...ids.map((glob) => `--id ${glob}`),
      ...(shard ? [`--shard ${shard.index}/${shard.count}`] : []),
    ],
  };
};
