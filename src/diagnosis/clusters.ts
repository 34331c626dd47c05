import type { Failure } from '../harness/grading/result.js';
import type { Citation } from '../reference/answer.js';
import type { Suite } from '../suites/suite.js';
import { citationOf, type FailedCase, type Symptom } from './cases.js';
import type { Attribution } from './faults.js';
import { type Pattern, patternsOf } from './patterns.js';
import type { Fault } from './pieces.js';
import { addToSpread, type Spread } from './spread.js';

/** A group while it is being counted. */
export interface Part {
  /** Its place among all the parts of the run. */
  readonly index: number;
  /** As much of a citation as all its failures have in common. */
  source: Partial<Citation>;
  /** Whether the run counts all its vectors under that citation too. */
  isTallied: boolean;
  readonly rule: string | undefined;
  readonly spread: Spread;
  count: number;
}

/** A finding while it is being counted. */
export interface Cluster {
  readonly suite: Suite;
  readonly fault: Fault;
  readonly symptoms: Set<Symptom>;
  /** In how many failures each output differs. */
  readonly fields: Map<string, number>;
  /** The outputs that its first failure does give. */
  readonly given: readonly string[];
  /** Among the first `mostExamined` failures. */
  readonly patterns: Map<Pattern, number>;
  readonly parts: Map<string, Part>;
  /** How many of its failures the fault's explanation gives exactly. */
  explained: number;
  count: number;
}

export interface Clustering {
  readonly clusters: readonly Cluster[];
  /** For each failure of the run, the index of its part. */
  readonly partIndexes: readonly number[];
}

export interface SuiteFaults {
  readonly suite: Suite;
  readonly caseOf: (failure: Failure) => FailedCase;
  readonly attribute: Attribution;
}

export const mostExamined = 2000;

const increment = <Key>(counts: Map<Key, number>, key: Key): void => void counts.set(key, (counts.get(key) ?? 0) + 1);

const inCommon = (sofar: Partial<Citation>, { clause, table, row }: Citation): Partial<Citation> => {
  if (sofar.clause !== clause) return {};
  if (sofar.table !== table) return { clause };
  return sofar.row === row ? sofar : { clause, table };
};

/** Counts every failure under its fault. Beyond a number for each, memory grows only with the faults and tables. */
export const clusterFailures = (failures: Iterable<Failure>, faultsOf: (suite: string) => SuiteFaults): Clustering => {
  const clusters = new Map<Fault, Cluster>();
  const partIndexes: number[] = [];
  let parts = 0;

  const partOf = (cluster: Cluster, failure: Failure, { wrong, symptom }: FailedCase): Part => {
    const field = symptom.lead.find((name) => wrong.includes(name)) ?? failure.fields[0] ?? cluster.fault.suspect;
    const source = citationOf(failure, field);
    const rule = 'rule' in failure.expected ? failure.expected.rule : undefined;
    const key = rule ?? `${source.clause} ${source.table}`;
    const part = cluster.parts.get(key) ?? {
      index: parts++,
      source,
      isTallied: true,
      rule,
      spread: new Map(),
      count: 0,
    };
    cluster.parts.set(key, part);
    part.source = inCommon(part.source, source);
    part.isTallied &&= source === failure.source;
    return part;
  };

  for (const failure of failures) {
    const { suite, caseOf, attribute } = faultsOf(failure.suite);
    const failed = caseOf(failure);
    const { fault, isExplained } = attribute(failed);
    let cluster = clusters.get(fault);
    if (!cluster) {
      const empty = { symptoms: new Set<Symptom>(), fields: new Map(), patterns: new Map(), parts: new Map() };
      const given = Object.keys(suite.output).filter((name) => failed.actual?.[name] !== undefined);
      clusters.set(fault, (cluster = { suite, fault, given, ...empty, explained: 0, count: 0 }));
    }
    if (cluster.count++ < mostExamined) for (const each of patternsOf(suite, failed)) increment(cluster.patterns, each);
    if (isExplained) cluster.explained++;
    cluster.symptoms.add(failed.symptom);
    for (const field of failed.symptom.slip ? failure.fields : failed.wrong) increment(cluster.fields, field);
    const part = partOf(cluster, failure, failed);
    part.count++;
    addToSpread(part.spread, failed.settings);
    partIndexes.push(part.index);
  }
  return { clusters: [...clusters.values()], partIndexes };
};
