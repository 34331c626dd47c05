import type { Failure, FailureKind } from '../harness/result.js';
import type { Citation } from '../reference/answer.js';
import { seededRandom } from '../suites/random.js';
import { findSuite } from '../suites/registry.js';
import type { Suite } from '../suites/suite.js';
import { clip } from '../text.js';
import { addToSpread, type Spread } from './conditions.js';
import { explain, type HintRule } from './hints.js';
import { type Sample, sampleOf } from './mix-ups.js';
import { settingsOf } from './settings.js';

/** A group while it is being counted. */
export interface Part {
  readonly suite: Suite;
  /** As much of a citation as all its failures have in common. */
  source: Partial<Citation>;
  readonly rule: string | undefined;
  readonly spread: Spread;

  count: number;
}

/** A finding while it is being counted. */
export interface Cluster {
  readonly suite: Suite;
  readonly kind: FailureKind;
  readonly cause: string | undefined;
  readonly slip: HintRule | undefined;
  readonly spread: Spread;
  /** In how many failures each output differs. */
  readonly fields: Map<string, number>;
  readonly patterns: Map<HintRule, number>;
  readonly parts: Map<string, Part>;
  /** A fair sample of its failures, undefined for one without a well-formed output. */
  readonly samples: (Sample | undefined)[];
  count: number;
}

export interface Clustering {
  readonly clusters: readonly Cluster[];
  readonly partOf: (failure: Failure) => Part | undefined;
}

const maxCauses = 8;
const maxSamples = 48;

const causeOf = ({ actual }: Failure): string | undefined => {
  if (!actual || !('error' in actual)) return undefined;
  if (actual.signal) return `killed by ${clip(actual.signal, 40)}`;
  return actual.exitCode === undefined ? clip(actual.error, 160) : `exit code ${actual.exitCode}`;
};

const ruleOf = ({ expected }: Failure): string | undefined => ('rule' in expected ? expected.rule : undefined);
const partKey = (failure: Failure): string => ruleOf(failure) ?? `${failure.source.clause} ${failure.source.table}`;

const increment = <Key>(counts: Map<Key, number>, key: Key): void => void counts.set(key, (counts.get(key) ?? 0) + 1);

const inCommon = (sofar: Partial<Citation>, { clause, table, row }: Citation): Partial<Citation> => {
  if (sofar.clause !== clause) return {};
  if (sofar.table !== table) return { clause };
  return sofar.row === row ? sofar : { clause, table };
};

const sortOnce = (failures: Iterable<Failure>, disbelieved: readonly Cluster[]): Clustering => {
  const clusters = new Map<string, Cluster>();
  const causes = new Map<string, Set<string>>();
  const random = seededRandom(1);

  const slipOf = (suite: Suite, failure: Failure): ReturnType<typeof explain> => {
    const found = explain(suite, failure);
    return disbelieved.some((each) => each.suite === suite && each.slip === found.slip) ? { fitting: [] } : found;
  };

  const identify = (failure: Failure, slip: HintRule | undefined): { key: string; cause: string | undefined } => {
    const cause = causeOf(failure);
    const key = `${failure.suite} ${failure.kind} ${slip?.name}`;
    if (cause === undefined) return { key, cause };
    // Messages that differ only in their numbers have one cause.
    const shape = cause.replace(/0x[\da-f]+|\d+/gi, '#');
    const known = causes.get(key) ?? new Set();
    if (known.size < maxCauses) causes.set(key, known.add(shape));
    return known.has(shape) ? { key: `${key} ${shape}`, cause } : { key, cause: 'various other messages' };
  };

  for (const failure of failures) {
    const { kind, source } = failure;
    const suite = findSuite(failure.suite);
    const { slip, fitting } = slipOf(suite, failure);
    const { key, cause } = identify(failure, slip);
    let cluster = clusters.get(key);
    if (!cluster) {
      const empty = { spread: new Map(), fields: new Map(), patterns: new Map(), parts: new Map(), count: 0 };
      clusters.set(key, (cluster = { suite, kind, cause, slip, samples: [], ...empty }));
    }
    let part = cluster.parts.get(partKey(failure));
    if (!part) {
      part = { suite, source, rule: ruleOf(failure), spread: new Map(), count: 0 };
      cluster.parts.set(partKey(failure), part);
    }
    part.source = inCommon(part.source, source);
    const settings = settingsOf(suite, failure.input);
    for (const counter of [cluster, part]) {
      counter.count++;
      addToSpread(counter.spread, settings);
    }
    const place = cluster.samples.length < maxSamples ? cluster.samples.length : random.integer(0, cluster.count - 1);
    if (place < maxSamples) cluster.samples[place] = sampleOf(suite, failure);
    for (const field of failure.fields) increment(cluster.fields, field);
    for (const pattern of fitting) increment(cluster.patterns, pattern);
  }

  return {
    clusters: [...clusters.values()],
    partOf: (failure) => {
      const { key } = identify(failure, slipOf(findSuite(failure.suite), failure).slip);
      return clusters.get(key)?.parts.get(partKey(failure));
    },
  };
};

/** Sorts the failures in one pass, or two. Memory grows with the tables and rules, not with the failures. */
export const clusterFailures = (failures: Iterable<Failure>): Clustering => {
  const first = sortOnce(failures, []);
  // A slip that fits a few of many wrong outputs fits by chance, and would split one cause in two.
  const chance = first.clusters.filter(
    ({ suite, kind, slip, count }) =>
      slip?.mayFitByChance &&
      first.clusters.some(
        (other) => other.suite === suite && other.kind === kind && !other.slip && other.count > 4 * count,
      ),
  );
  return chance.length > 0 ? sortOnce(failures, chance) : first;
};
