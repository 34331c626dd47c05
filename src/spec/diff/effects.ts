import { vectorAcrossReleases, type Vector } from '../../corpus/vector.js';
import { isRejected } from '../../reference/answer.js';
import type { Suite } from '../../suites/suite.js';
import { formatValue } from '../../suites/values.js';
import type { Comparison, SuiteComparison } from './compare.js';
import { type ChangeKind, type Pair, sameAnswer } from './pairs.js';

/**
 * A change, with the model's answer standing in on a side that lacks the vector. Releases may sample other inputs, and
 * only that answer tells a vector that is merely new from new behaviour.
 */
export interface Effect extends Pair {
  readonly kind: ChangeKind;
  readonly before: Vector;
  readonly after: Vector;
  /** `feature`: the other side does not know what the input asks for. `sample`: it would answer alike. */
  readonly cause: 'behaviour' | 'feature' | 'sample';
  /** For a feature, the field whose value the other side never has. */
  readonly field?: string;
}

/** A field with more values than this is no switch, and a new value of it is chance. */
const mostChoices = 4;

const novelField = (suite: Suite, others: readonly Vector[]): ((vector: Vector) => string | undefined) => {
  const textOf = ({ input }: Vector, name: string): string =>
    input[name] === undefined ? '' : formatValue(input[name]);
  const switches = Object.keys(suite.input)
    .map((name) => ({ name, seen: new Set(others.map((vector) => textOf(vector, name))) }))
    .filter(({ seen }) => seen.size <= mostChoices)
    .sort((left, right) => left.seen.size - right.seen.size);
  return (vector) => switches.find(({ name, seen }) => name in vector.input && !seen.has(textOf(vector, name)))?.name;
};

/** The effect of each pair that differs, by id. */
export const effectsOf = (comparison: Comparison, { suite, pairs }: SuiteComparison): Map<string, Effect> => {
  const asker = (
    side: 'before' | 'after',
  ): ((vector: Vector) => Pick<Effect, 'cause' | 'field'> & { answer: Vector }) => {
    const fieldOf = novelField(
      suite,
      pairs.flatMap((pair) => pair[side] ?? []),
    );
    return (vector) => {
      const answer = vectorAcrossReleases(comparison[side].release, suite, vector.input);
      const field = fieldOf(vector);
      if (isRejected(answer) && (answer.rule === 'not-in-release' || (field && !isRejected(vector)))) {
        return { answer, cause: 'feature', field };
      }
      return { answer, cause: sameAnswer(answer, vector) ? 'sample' : 'behaviour' };
    };
  };
  const [askBefore, askAfter] = [asker('before'), asker('after')];
  const effects = pairs.flatMap((pair): Effect[] => {
    const { kind, before, after } = pair;
    const present = before ?? after;
    if (!kind || !present) return [];
    if (before && after) return [{ ...pair, kind, before, after, cause: 'behaviour' }];
    const { answer, ...cause } = (before ? askAfter : askBefore)(present);
    return [{ ...pair, kind, before: before ?? answer, after: after ?? answer, ...cause }];
  });
  return new Map(effects.map((effect) => [effect.id, effect]));
};
