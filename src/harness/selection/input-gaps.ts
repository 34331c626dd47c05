// Which vectors an implementation cannot be asked, because of the inputs and values that it declares.
import { modelVector, type Vector } from '../../corpus/vector.js';
import { OutOfScopeError } from '../../errors.js';
import { type Alternative, isRejected, type Scalar, type Value } from '../../reference/answer.js';
import type { Release } from '../../reference/release.js';
import {
  type InputLimits,
  isRange,
  outsideChoices,
  takesItem,
  unreadButSet,
  type ValueChoice,
  withDefaults,
} from '../../suites/input-limits.js';
import { sameValue } from '../../suites/values.js';
import type { ChosenSuite } from './selection.js';

/** One reason why a vector is not asked. With neither `value` nor `beyond`, the input is not read. */
export interface Gap {
  readonly input: string;
  /** A value, or an item of a list, that is not declared. */
  readonly value?: Value;
  /** In place of a value outside a range: `above 106`, `with more than 2 items`. */
  readonly beyond?: string;
}

type Accepted = Vector | Alternative;

const acceptedAnswers = (vector: Vector): Accepted[] => [vector, ...(vector.alternatives ?? [])];

/** Exact, since a reply at the edge of one answer's tolerance would miss another that is merely near. */
const passesAs = ({ suite, fields }: ChosenSuite, given: Accepted, wanted: Accepted): boolean => {
  if ('output' in given && 'output' in wanted) {
    return fields.every(
      (name) =>
        sameValue(given.output[name], wanted.output[name]) ||
        (wanted.output[name] === undefined && !!suite.output[name]?.ignoredWhereAbsent),
    );
  }
  return !('output' in given) && !('output' in wanted);
};

/** Whether an implementation that is right for the input with `names` at their defaults must pass the vector. */
const staysTheSame = (release: Release, chosen: ChosenSuite, vector: Vector, names: readonly string[]): boolean => {
  let reduced: Vector;
  try {
    reduced = modelVector(release, chosen.suite, withDefaults(chosen.suite, vector.input, names));
  } catch (error) {
    if (error instanceof OutOfScopeError) return false;
    throw error;
  }
  // A rejection by another rule would pass the vector without testing it.
  if (isRejected(reduced) && isRejected(vector) && reduced.rule !== vector.rule) return false;
  const wanted = acceptedAnswers(vector);
  return acceptedAnswers(reduced).every((given) => wanted.some((each) => passesAs(chosen, given, each)));
};

/** Unread inputs that the answer needs. It stays the same without the others, and no one of these can be spared. */
const neededInputs = (release: Release, chosen: ChosenSuite, limits: InputLimits, vector: Vector): string[] => {
  const set = unreadButSet(chosen.suite, limits, vector.input);
  if (set.length === 0 || staysTheSame(release, chosen, vector, set)) return [];
  const [needed, spared] = [[...set], [] as string[]];
  // An input may be spared only once another is, so each is tried again after every success.
  for (let untried = needed.length; untried > 0 && needed.length > 1; untried--) {
    const name = needed.shift() as string;
    if (staysTheSame(release, chosen, vector, [...spared, name])) {
      spared.push(name);
      untried = needed.length + 1;
    } else needed.push(name);
  }
  return needed;
};

const itemGap = (choices: readonly ValueChoice[], item: Scalar): Omit<Gap, 'input'> => {
  const [only] = choices;
  if (choices.length > 1 || only === undefined || !isRange(only)) return { value: item };
  return { beyond: Number(item) > (only.max ?? Infinity) ? `above ${only.max}` : `below ${only.min}` };
};

const valueGaps = (choices: readonly ValueChoice[], value: Value): Omit<Gap, 'input'>[] => {
  if (typeof value !== 'object') return [itemGap(choices, value)];
  if (choices.some((choice) => Array.isArray(choice))) return [{ value }];
  const most = Math.max(...choices.map((choice) => (isRange(choice) ? choice.maxItems : undefined) ?? Infinity));
  const gaps = [
    ...value.filter((item) => !takesItem(choices, item)).map((item) => itemGap(choices, item)),
    ...(value.length > most ? [{ beyond: `with more than ${most} items` }] : []),
  ];
  return gaps.length > 0 ? gaps : [{ value }];
};

/** Empty if the vector can be asked. The model is called only if an unread input is not at its default. */
export const gapsOf = (release: Release, chosen: ChosenSuite, limits: InputLimits, vector: Vector): Gap[] => [
  ...outsideChoices(limits, vector.input).flatMap((input) =>
    valueGaps(limits.choices.get(input) ?? [], vector.input[input] as Value).map((gap) => ({ input, ...gap })),
  ),
  ...neededInputs(release, chosen, limits, vector).map((input) => ({ input })),
];
