// One mistake may need several rules to cover it. This file decides which of these pieces belong together.
import type { Suite } from '../suites/suite.js';
import { type Case, type FailedCase, isFreeOfSymptom, type Symptom } from './cases.js';
import { allowsAll, sharedConditions } from './conditions.js';
import type { Hypothesis } from './hypothesis.js';
import type { Condition } from './finding.js';
import { symptomAlone } from './output-hypotheses.js';
import { firstWrongOutputsOf, type MistakeRule, symptomsOf } from './rules.js';
import { settingValuesOf, type Values } from './setting-values.js';

/** One presumed mistake of the implementation. It becomes a finding. */
export interface Mistake {
  readonly hypothesis: Hypothesis;
  /** Conditions that are known to hold for all its failures, and to matter. */
  readonly conditions: readonly Condition[];
  /** For a rejection or an error, the output whose citation to give. */
  readonly likeliestOutput?: string;
  /** Outputs that are wrong in some of its failures, and that the hypothesis does not explain. */
  readonly unexplained?: readonly string[];
}

export interface Piece extends Mistake {
  readonly rules: readonly MistakeRule[];
  readonly members: readonly FailedCase[];
}

/** Up to this many unexplained failures are more likely separate mistyped cells than one mistake. */
export const mostSeparateFailures = 4;
const mostConditionsToJoin = 4;
const mostPiecesToJoin = 32;

/** The cases that were answered correctly, though the hypothesis predicts a wrong answer. */
export const counterexamples = (cases: readonly Case[], symptoms: readonly Symptom[], by: Hypothesis): Case[] => {
  const firstWrongOutputs = firstWrongOutputsOf(symptoms);
  return cases.filter(
    (each) => symptoms.every((symptom) => isFreeOfSymptom(each, symptom)) && by.wouldMakeWrong(each, firstWrongOutputs),
  );
};

const symptomOf = ({ members }: Piece): Symptom => (members[0] as FailedCase).symptom;
const symptomKey = ({ kind, cause, firstWrong }: Symptom): string => `${kind} ${cause} ${firstWrong[0]}`;

/** It keeps a hypothesis that all the pieces have, and otherwise has none. */
const unionOf = (pieces: readonly Piece[]): Piece => {
  const [first] = pieces as [Piece];
  const { key, family } = first.hypothesis;
  const isAlike = pieces.every(({ hypothesis }) => hypothesis.key === key);
  return {
    hypothesis: isAlike ? first.hypothesis : { ...symptomAlone(symptomOf(first)), ...(family && { family }) },
    conditions: [],
    rules: pieces.flatMap(({ rules }) => rules),
    members: pieces.flatMap(({ members }) => members),
  };
};

/**
 * Whether one short description covers both pieces, and adds fewer right answers than the smaller piece has failures.
 */
const fillOneRegion = (suite: Suite, one: Piece, other: Piece, cases: readonly Case[]): boolean => {
  const { members, rules, hypothesis } = unionOf([one, other]);
  const right = counterexamples(cases, symptomsOf(members), hypothesis).map(({ settings }) => settings);
  const named = rules.flatMap((rule) => (rule.isLeftover ? [] : rule.conditions));
  // A list of values can match any two pieces, so it is used only for a setting that the search found to matter.
  const mayName = ([name, { distinct }]: [string, Values]): boolean =>
    distinct.size === 1 ||
    (named.length > 0 ? named.some((each) => each.name === name) : members.length > mostSeparateFailures);
  const measure = (some: readonly FailedCase[]): { conditions: number; inside: number } => {
    const valuesBySetting = new Map([...settingValuesOf(some)].filter(mayName));
    const conditions = sharedConditions({ suite, valuesBySetting, count: some.length }, right);
    return { conditions: conditions.length, inside: right.filter((each) => allowsAll(conditions, each)).length };
  };
  const whole = measure(members);
  if (whole.conditions > mostConditionsToJoin || whole.inside > members.length / 2) return false;
  const added = whole.inside - Math.max(measure(one.members).inside, measure(other.members).inside);
  return added < Math.min(one.members.length, other.members.length);
};

/** A mistake that shortens lists leaves the shortest empty. */
const isEmptiedBy = (emptied: Piece, changed: Piece): boolean =>
  symptomOf(emptied).change === 'lost' &&
  symptomOf(changed).change === 'changed' &&
  symptomKey(symptomOf(emptied)) === symptomKey(symptomOf(changed)) &&
  changed.rules.every((rule) => !rule.isLeftover && !rule.hypothesis.hint) &&
  emptied.members.every(({ settings }) => changed.rules.some(({ conditions }) => allowsAll(conditions, settings)));

const joined = (suite: Suite, one: Piece, other: Piece, cases: readonly Case[]): Piece | undefined => {
  const [family, otherFamily] = [one.hypothesis.family, other.hypothesis.family];
  if (family === undefined || otherFamily === undefined) {
    // A specific hypothesis is one mistake wherever it holds, even if another mistake splits its region in two.
    const isSame = family === otherFamily && other.members.every(one.hypothesis.fits);
    return isSame ? { ...unionOf([one, other]), hypothesis: one.hypothesis } : undefined;
  }
  const isOne =
    isEmptiedBy(one, other) ||
    isEmptiedBy(other, one) ||
    (family === otherFamily && fillOneRegion(suite, one, other, cases));
  return isOne ? unionOf([one, other]) : undefined;
};

/**
 * A mistake that a few conditions cannot describe leaves many failures unexplained. Narrow rules for the same output
 * are then merged with those, unless they cover far more failures.
 */
const mergeWithLeftovers = (pieces: readonly Piece[]): Piece[] => {
  const isLeftover = ({ rules }: Piece): boolean => !!rules[0]?.isLeftover;
  return [...new Set(pieces.map((piece) => symptomKey(symptomOf(piece))))].flatMap((place) => {
    const own = pieces.filter((piece) => symptomKey(symptomOf(piece)) === place);
    const left = own.filter(isLeftover).map(({ members }) => members.length);
    const size = Math.max(0, ...left);
    if (size <= mostSeparateFailures) return own;
    const isMerged = (piece: Piece): boolean =>
      isLeftover(piece) ||
      (piece.conditions.length > 1 && piece.members.length <= (piece.hypothesis.family ? 3 : 0.5) * size);
    return [...own.filter((piece) => !isMerged(piece)), unionOf(own.filter(isMerged))];
  });
};

export const joinPieces = (suite: Suite, pieces: readonly Piece[], cases: readonly Case[]): Piece[] => {
  const kept: Piece[] = [];
  const keep = (piece: Piece): void => {
    for (const [at, earlier] of kept.entries()) {
      const whole = joined(suite, earlier, piece, cases);
      if (!whole) continue;
      kept.splice(at, 1);
      return keep(whole);
    }
    kept.push(piece);
  };
  const whole = mergeWithLeftovers(pieces);
  whole.slice(0, mostPiecesToJoin).forEach(keep);
  return [...kept, ...whole.slice(mostPiecesToJoin)];
};
