import type { Failure } from '../harness/grading/result.js';
import type { Citation } from '../reference/answer.js';
import type { Suite } from '../suites/suite.js';
import { citationOf, type FailedCase, type Symptom } from './cases.js';
import type { Attribution } from './mistakes.js';
import { type Pattern, patternsOf } from './patterns.js';
import type { Mistake } from './pieces.js';
import { addSettingValues, type ValuesBySetting } from './setting-values.js';

/** A group while it is being counted. */
export interface GroupTally {
  /** Its place among all the parts of the run. */
  readonly index: number;
  /** The part of the citation that all its failures share. */
  source: Partial<Citation>;
  /** Whether the run counts all its vectors under that citation too. */
  isTallied: boolean;
  readonly rule: string | undefined;
  readonly valuesBySetting: ValuesBySetting;
  count: number;
}

/** A finding while it is being counted. */
export interface FindingTally {
  readonly suite: Suite;
  readonly mistake: Mistake;
  readonly symptoms: Set<Symptom>;
  /** In how many failures each output differs. */
  readonly fields: Map<string, number>;
  /** The outputs that its first failure does give. */
  readonly given: readonly string[];
  /** Among the first `mostExamined` failures. */
  readonly patterns: Map<Pattern, number>;
  readonly parts: Map<string, GroupTally>;
  /** How many of its failures the mistake's hypothesis gives exactly. */
  explained: number;
  count: number;
}

export interface FailureTallies {
  readonly findingTallies: readonly FindingTally[];
  /** For each failure of the run, the index of its part. */
  readonly groupIndexes: readonly number[];
}

export interface SuiteMistakes {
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

/** Counts every failure under its mistake. Memory is one number for each failure, plus the mistakes and tables. */
export const tallyFailures = (
  failures: Iterable<Failure>,
  mistakesOf: (suite: string) => SuiteMistakes,
): FailureTallies => {
  const findingTallies = new Map<Mistake, FindingTally>();
  const groupIndexes: number[] = [];
  let parts = 0;

  const partOf = (findingTally: FindingTally, failure: Failure, { wrong, symptom }: FailedCase): GroupTally => {
    const field =
      symptom.firstWrong.find((name) => wrong.includes(name)) ??
      failure.fields[0] ??
      findingTally.mistake.likeliestOutput;
    const source = citationOf(failure, field);
    const rule = 'rule' in failure.expected ? failure.expected.rule : undefined;
    const key = rule ?? `${source.clause} ${source.table}`;
    const part = findingTally.parts.get(key) ?? {
      index: parts++,
      source,
      isTallied: true,
      rule,
      valuesBySetting: new Map(),
      count: 0,
    };
    findingTally.parts.set(key, part);
    part.source = inCommon(part.source, source);
    part.isTallied &&= source === failure.source;
    return part;
  };

  for (const failure of failures) {
    const { suite, caseOf, attribute } = mistakesOf(failure.suite);
    const failed = caseOf(failure);
    const { mistake, isExplained } = attribute(failed);
    let findingTally = findingTallies.get(mistake);
    if (!findingTally) {
      const empty = { symptoms: new Set<Symptom>(), fields: new Map(), patterns: new Map(), parts: new Map() };
      const given = Object.keys(suite.output).filter((name) => failed.actual?.[name] !== undefined);
      findingTallies.set(mistake, (findingTally = { suite, mistake, given, ...empty, explained: 0, count: 0 }));
    }
    if (findingTally.count++ < mostExamined)
      for (const each of patternsOf(suite, failed)) increment(findingTally.patterns, each);
    if (isExplained) findingTally.explained++;
    findingTally.symptoms.add(failed.symptom);
    for (const field of failed.symptom.formatError ? failure.fields : failed.wrong)
      increment(findingTally.fields, field);
    const part = partOf(findingTally, failure, failed);
    part.count++;
    addSettingValues(part.valuesBySetting, failed.settings);
    groupIndexes.push(part.index);
  }
  return { findingTallies: [...findingTallies.values()], groupIndexes };
};
