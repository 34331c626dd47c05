// In a suite with many inputs, some conditions match any few failures by chance. Such small pieces are merged into the
// larger piece that has the same wrong output.
import { formatCitation } from '../reference/answer.js';
import type { Suite } from '../suites/suite.js';
import { type Case, citationOf, type FailedCase, isFreeOfSymptom } from './cases.js';
import { allowsAll, sharedConditions } from './conditions.js';
import type { Piece } from './pieces.js';
import { settingValuesOf } from './setting-values.js';

/** With no more inputs than this, conditions seldom match a piece by chance. */
const fewInputs = 16;
const mostConditionsApart = 2;
/** A very small piece is merged only into one with this many times its failures. */
const leastRatio = 5;
const leastToTellApart = 6;

const firstWrongOf = ({ members }: Piece): string | undefined => (members[0] as FailedCase).symptom.firstWrong[0];

/** A mistyped table cell makes every answer that reads it wrong. */
const mayBeMistypedCell = (piece: Piece, cases: readonly Case[]): boolean => {
  const { symptom } = piece.members[0] as FailedCase;
  const rowOf = ({ cited }: Case): string | undefined => {
    const citation = cited && citationOf(cited, firstWrongOf(piece));
    return citation?.row === undefined ? undefined : formatCitation(citation);
  };
  const rightRows = new Set(cases.filter((each) => isFreeOfSymptom(each, symptom)).map(rowOf));
  return piece.members.every((failed) => rowOf(failed) !== undefined && !rightRows.has(rowOf(failed)));
};

/** Whether a short description holds for the piece, and for hardly any failure of the larger piece or right answer. */
const isDistinct = (suite: Suite, { members }: Piece, larger: Piece, cases: readonly Case[]): boolean => {
  const { symptom } = members[0] as FailedCase;
  const others = [...larger.members, ...cases.filter((each) => isFreeOfSymptom(each, symptom))].map(
    ({ settings }) => settings,
  );
  const conditions = sharedConditions(
    { suite, valuesBySetting: settingValuesOf(members), count: members.length },
    others,
  );
  const inside = others.filter((each) => allowsAll(conditions, each)).length;
  return conditions.length <= mostConditionsApart && inside <= members.length / 10;
};

const belongsTo = (suite: Suite, piece: Piece, larger: Piece, cases: readonly Case[]): boolean => {
  if (firstWrongOf(piece) === undefined || firstWrongOf(piece) !== firstWrongOf(larger)) return false;
  const { length } = piece.members;
  if (length < leastToTellApart)
    return larger.members.length >= leastRatio * length && !mayBeMistypedCell(piece, cases);
  return !piece.hypothesis.hint && !isDistinct(suite, piece, larger, cases);
};

export const mergeSmallPieces = (suite: Suite, pieces: readonly Piece[], cases: readonly Case[]): Piece[] => {
  if (Object.keys(suite.input).length <= fewInputs) return [...pieces];
  const kept: Piece[] = [];
  for (const piece of pieces.toSorted((one, other) => other.members.length - one.members.length)) {
    const larger = kept.find((each) => belongsTo(suite, piece, each, cases));
    if (!larger) kept.push(piece);
    else {
      const [rules, members] = [
        [...larger.rules, ...piece.rules],
        [...larger.members, ...piece.members],
      ];
      kept[kept.indexOf(larger)] = { hypothesis: larger.hypothesis, conditions: [], rules, members };
    }
  }
  return kept;
};
