// Among many inputs, some conditions outline any few failures. Such pieces go back to the mistake that they broke from.
import { formatCitation } from '../reference/answer.js';
import type { Suite } from '../suites/suite.js';
import { type Case, citationOf, type FailedCase, isSpared } from './cases.js';
import { allowsAll, sharedConditions } from './conditions.js';
import type { Piece } from './pieces.js';
import { spreadOf } from './spread.js';

/** With no more inputs than this, conditions that outline a piece are seldom chance. */
const fewInputs = 16;
const mostConditionsApart = 2;
/** A host has so many times the failures of a piece that is too small to be told from it. */
const leastRatio = 5;
const leastToTellApart = 6;

const leadOf = ({ members }: Piece): string | undefined => (members[0] as FailedCase).symptom.lead[0];

/** A mistyped cell spoils every answer that reads it. */
const mayBeMistypedCell = (piece: Piece, cases: readonly Case[]): boolean => {
  const { symptom } = piece.members[0] as FailedCase;
  const rowOf = ({ cited }: Case): string | undefined => {
    const citation = cited && citationOf(cited, leadOf(piece));
    return citation?.row === undefined ? undefined : formatCitation(citation);
  };
  const rightly = new Set(cases.filter((each) => isSpared(each, symptom)).map(rowOf));
  return piece.members.every((failed) => rowOf(failed) !== undefined && !rightly.has(rowOf(failed)));
};

/** Whether a short description holds for the piece, and for hardly any failure of the host or right answer. */
const standsApart = (suite: Suite, { members }: Piece, host: Piece, cases: readonly Case[]): boolean => {
  const { symptom } = members[0] as FailedCase;
  const others = [...host.members, ...cases.filter((each) => isSpared(each, symptom))].map(({ settings }) => settings);
  const conditions = sharedConditions({ suite, spread: spreadOf(members), count: members.length }, others);
  const inside = others.filter((each) => allowsAll(conditions, each)).length;
  return conditions.length <= mostConditionsApart && inside <= members.length / 10;
};

const isShardOf = (suite: Suite, piece: Piece, host: Piece, cases: readonly Case[]): boolean => {
  if (leadOf(piece) === undefined || leadOf(piece) !== leadOf(host)) return false;
  const { length } = piece.members;
  if (length < leastToTellApart) return host.members.length >= leastRatio * length && !mayBeMistypedCell(piece, cases);
  return !piece.explanation.hint && !standsApart(suite, piece, host, cases);
};

export const absorbShards = (suite: Suite, pieces: readonly Piece[], cases: readonly Case[]): Piece[] => {
  if (Object.keys(suite.input).length <= fewInputs) return [...pieces];
  const kept: Piece[] = [];
  for (const piece of pieces.toSorted((one, other) => other.members.length - one.members.length)) {
    const host = kept.find((each) => isShardOf(suite, piece, each, cases));
    if (!host) kept.push(piece);
    else {
      const [rules, members] = [
        [...host.rules, ...piece.rules],
        [...host.members, ...piece.members],
      ];
      kept[kept.indexOf(host)] = { explanation: host.explanation, conditions: [], rules, members };
    }
  }
  return kept;
};
