import type { Vector } from '../corpus/vector.js';
import type { Alternative, Answer, Values } from '../reference/answer.js';
import { fieldWithRole } from '../suites/field.js';
import type { Suite } from '../suites/suite.js';
import { formatValues, sameValue } from '../suites/values.js';
import { groupBy } from '../group-by.js';

export type ChangeKind = 'added' | 'removed' | 'changed';

/** One id, with its vector on each side that has it. */
export interface Pair {
  readonly id: string;
  readonly input: Values;
  readonly before?: Vector;
  readonly after?: Vector;
  /** Absent where both sides give the same answer. */
  readonly kind?: ChangeKind;
  /** The vector at another codepoint that now has this one's old output. */
  readonly movedTo?: Vector;
  /** The vector at another codepoint that used to have this one's new output. */
  readonly movedFrom?: Vector;
}

export type Outcome = Answer | Alternative;

export const outputOf = (outcome: Outcome | undefined): Values | undefined =>
  outcome && 'output' in outcome ? outcome.output : undefined;

export const differingFields = (left: Values, right: Values): string[] =>
  Object.keys({ ...left, ...right }).filter((name) => !sameValue(left[name], right[name]));

/** An implementation sees neither the citation nor the rule that rejects, so they make no difference. */
export const sameOutcome = (before: Outcome, after: Outcome): boolean => {
  const [left, right] = [outputOf(before), outputOf(after)];
  return left && right ? differingFields(left, right).length === 0 : left === right;
};

/** The input less its codepoint: the settings under which a table is read. */
export const configurationOf = (suite: Suite, input: Values): Values => {
  const codepoint = fieldWithRole(suite.input, 'codepoint');
  if (codepoint === undefined) return input;
  return Object.fromEntries(Object.entries(input).filter(([name]) => name !== codepoint));
};

export const configurationKey = (suite: Suite, input: Values): string => formatValues(configurationOf(suite, input));

const pairUp = (before: readonly Vector[], after: readonly Vector[]): Pair[] => {
  const unmatched = new Map(before.map((vector) => [vector.id, vector]));
  const pairs = after.map((vector): Pair => {
    const { id, input } = vector;
    const old = unmatched.get(id);
    unmatched.delete(id);
    if (!old) return { id, input, after: vector, kind: 'added' };
    return { id, input, before: old, after: vector, ...(!sameOutcome(old, vector) && { kind: 'changed' }) };
  });
  return pairs.concat(
    [...unmatched.values()].map((old) => ({ id: old.id, input: old.input, before: old, kind: 'removed' })),
  );
};

/** Matches, one to one, the rows that left a codepoint with those that arrived at another in the same configuration. */
const withMoves = (suite: Suite, pairs: readonly Pair[]): Pair[] => {
  const rowOf = (vector: Vector | undefined): string | undefined => {
    const output = outputOf(vector);
    const cells = output && JSON.stringify(Object.keys(suite.output).map((name) => output[name]));
    return vector && cells && `${configurationKey(suite, vector.input)} ${cells}`;
  };
  const changes = pairs.filter(({ kind }) => kind);
  const departures = groupBy(
    changes.flatMap(({ before }) => (before && outputOf(before) ? [before] : [])),
    rowOf,
  );
  const moves = new Map<string, Pick<Pair, 'movedTo' | 'movedFrom'>>();
  for (const { after } of changes) {
    const origin = departures.get(rowOf(after))?.shift();
    if (!origin || !after) continue;
    moves.set(origin.id, { ...moves.get(origin.id), movedTo: after });
    moves.set(after.id, { ...moves.get(after.id), movedFrom: origin });
  }
  return pairs.map((pair) => (moves.has(pair.id) ? { ...pair, ...moves.get(pair.id) } : pair));
};

/** Every id of either side: those of `after` in its order, then the removed ones. */
export const pairVectors = (suite: Suite, before: readonly Vector[], after: readonly Vector[]): Pair[] => {
  const pairs = pairUp(before, after);
  return fieldWithRole(suite.input, 'codepoint') ? withMoves(suite, pairs) : pairs;
};
