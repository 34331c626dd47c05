// One mistake may take several rules to cover. These are the signs by which its pieces are put together again.
import type { Suite } from '../suites/suite.js';
import { type Case, type FailedCase, isSpared, type Symptom } from './cases.js';
import { allowsAll, sharedConditions } from './conditions.js';
import type { Explanation } from './explanation.js';
import type { Condition } from './finding.js';
import { symptomAlone } from './output-explanations.js';
import { leadsOf, type Rule, symptomsOf } from './rules.js';
import { spreadOf, type Values } from './spread.js';

/** What is taken for one mistake. It becomes a finding. */
export interface Fault {
  readonly explanation: Explanation;
  /** Conditions that are known to hold for all its failures, and to matter. */
  readonly conditions: readonly Condition[];
  /** For a rejection or an error, the output whose citation to give. */
  readonly suspect?: string;
  /** Outputs that are wrong in some of its failures, and not as the explanation would have them. */
  readonly unexplained?: readonly string[];
}

export interface Piece extends Fault {
  readonly rules: readonly Rule[];
  readonly members: readonly FailedCase[];
}

/** So few stray failures are more likely mistyped cells than one fault. */
export const mostStrays = 4;
const mostConditionsToJoin = 4;
const mostPiecesToJoin = 32;

/** The cases that were answered rightly, though the explanation would have spoilt them. */
export const counterexamples = (cases: readonly Case[], symptoms: readonly Symptom[], by: Explanation): Case[] => {
  const leads = leadsOf(symptoms);
  return cases.filter((each) => symptoms.every((symptom) => isSpared(each, symptom)) && by.spoils(each, leads));
};

const symptomOf = ({ members }: Piece): Symptom => (members[0] as FailedCase).symptom;
const placeOf = ({ kind, cause, lead }: Symptom): string => `${kind} ${cause} ${lead[0]}`;

/** It keeps an explanation that all the pieces have, and otherwise has none. */
const unionOf = (pieces: readonly Piece[]): Piece => {
  const [first] = pieces as [Piece];
  const { key, family } = first.explanation;
  const isAlike = pieces.every(({ explanation }) => explanation.key === key);
  return {
    explanation: isAlike ? first.explanation : { ...symptomAlone(symptomOf(first)), ...(family && { family }) },
    conditions: [],
    rules: pieces.flatMap(({ rules }) => rules),
    members: pieces.flatMap(({ members }) => members),
  };
};

/** Whether a short description takes in both pieces, at the cost of fewer right answers than the smaller has failures. */
const fillOneRegion = (suite: Suite, one: Piece, other: Piece, cases: readonly Case[]): boolean => {
  const { members, rules, explanation } = unionOf([one, other]);
  const right = counterexamples(cases, symptomsOf(members), explanation).map(({ settings }) => settings);
  const named = rules.flatMap((rule) => (rule.isLeftover ? [] : rule.conditions));
  // Lists of values would outline any two pieces, unless the search found that setting to matter.
  const mayName = ([name, { distinct }]: [string, Values]): boolean =>
    distinct.size === 1 || (named.length > 0 ? named.some((each) => each.name === name) : members.length > mostStrays);
  const survey = (some: readonly FailedCase[]): { conditions: number; inside: number } => {
    const spread = new Map([...spreadOf(some)].filter(mayName));
    const conditions = sharedConditions({ suite, spread, count: some.length }, right);
    return { conditions: conditions.length, inside: right.filter((each) => allowsAll(conditions, each)).length };
  };
  const whole = survey(members);
  if (whole.conditions > mostConditionsToJoin || whole.inside > members.length / 2) return false;
  const added = whole.inside - Math.max(survey(one.members).inside, survey(other.members).inside);
  return added < Math.min(one.members.length, other.members.length);
};

/** A mistake that shortens lists leaves the shortest empty. */
const isEmptiedBy = (emptied: Piece, changed: Piece): boolean =>
  symptomOf(emptied).turn === 'lost' &&
  symptomOf(changed).turn === 'changed' &&
  placeOf(symptomOf(emptied)) === placeOf(symptomOf(changed)) &&
  changed.rules.every((rule) => !rule.isLeftover && !rule.explanation.hint) &&
  emptied.members.every(({ settings }) => changed.rules.some(({ conditions }) => allowsAll(conditions, settings)));

const joined = (suite: Suite, one: Piece, other: Piece, cases: readonly Case[]): Piece | undefined => {
  const [family, otherFamily] = [one.explanation.family, other.explanation.family];
  if (family === undefined || otherFamily === undefined) {
    // An explanation that says this much is one mistake wherever it holds, even if another fault cut its region in two.
    const isSame = family === otherFamily && other.members.every(one.explanation.fits);
    return isSame ? { ...unionOf([one, other]), explanation: one.explanation } : undefined;
  }
  const isOne =
    isEmptiedBy(one, other) ||
    isEmptiedBy(other, one) ||
    (family === otherFamily && fillOneRegion(suite, one, other, cases));
  return isOne ? unionOf([one, other]) : undefined;
};

/**
 * A mistake that no few conditions outline leaves many failures over. Narrow rules for the same output are then taken
 * for shards of it, unless they cover far more than is left over.
 */
const withoutShards = (pieces: readonly Piece[]): Piece[] => {
  const isLeftover = ({ rules }: Piece): boolean => !!rules[0]?.isLeftover;
  return [...new Set(pieces.map((piece) => placeOf(symptomOf(piece))))].flatMap((place) => {
    const own = pieces.filter((piece) => placeOf(symptomOf(piece)) === place);
    const left = own.filter(isLeftover).map(({ members }) => members.length);
    const size = Math.max(0, ...left);
    if (size <= mostStrays) return own;
    const isShard = (piece: Piece): boolean =>
      isLeftover(piece) ||
      (piece.conditions.length > 1 && piece.members.length <= (piece.explanation.family ? 3 : 0.5) * size);
    return [...own.filter((piece) => !isShard(piece)), unionOf(own.filter(isShard))];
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
  const whole = withoutShards(pieces);
  whole.slice(0, mostPiecesToJoin).forEach(keep);
  return [...kept, ...whole.slice(mostPiecesToJoin)];
};
