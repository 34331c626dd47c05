import { memoized } from '../../memoized.js';
import type { Values } from '../../reference/answer.js';
import { fieldWithRole, type Role } from '../../suites/field.js';
import { asList, type Loose } from '../../suites/roles.js';
import type { Suite } from '../../suites/suite.js';

/** The allowed error, as a fraction of an element's magnitude, or of the list's RMS magnitude where that is larger. */
export const pilotTolerance = 0.01;

const rolePairs: readonly (readonly Role[])[] = [
  ['element-real', 'element-imaginary'],
  ['ptrs-real', 'ptrs-imaginary'],
];

/** The outputs that hold the two parts of a list of complex values. Each pair has a gain of its own. */
export const pilotPairs = memoized((suite: Suite): readonly (readonly string[])[] =>
  rolePairs
    .map((roles) => roles.flatMap((role) => fieldWithRole(suite.output, role) ?? []))
    .filter((names) => names.length > 0),
);

const numbersIn = (values: Loose, name: string): readonly number[] => asList(values[name] ?? []) as number[];

const energyOf = (values: Loose, parts: readonly string[]): number =>
  parts.reduce((sum, name) => numbersIn(values, name).reduce((total, part) => total + part * part, sum), 0);

/**
 * The ratio of the two RMS values. It is positive, so a wrong sign still fails. It is 1 where only zeros are expected.
 */
export const gainOf = (expected: Values, actual: Loose, parts: readonly string[]): number => {
  const energy = energyOf(expected, parts);
  return energy === 0 ? 1 : Math.sqrt(energyOf(actual, parts) / energy);
};

const isComparable = (expected: Values, actual: Loose, name: string): boolean => {
  const given = numbersIn(actual, name);
  return given.length === numbersIn(expected, name).length && given.every((part) => Number.isFinite(part));
};

const agreesAtOneGain = (
  expected: Values,
  actual: Loose,
  pair: readonly string[],
  parts: readonly string[],
): boolean => {
  if (!parts.every((name) => isComparable(expected, actual, name))) return false;
  const gain = gainOf(expected, actual, parts);
  const whole = pair.map((name) => numbersIn(expected, name));
  const compared = parts.map((name) => [numbersIn(expected, name), numbersIn(actual, name)] as const);
  const count = compared[0]?.[0].length ?? 0;
  const meanPower = energyOf(expected, pair) / count;
  for (let index = 0; index < count; index++) {
    let [power, error] = [0, 0];
    for (const right of whole) power += (right[index] ?? 0) ** 2;
    for (const [right, given] of compared) error += ((given[index] ?? 0) / gain - (right[index] ?? 0)) ** 2;
    // An answer of zeros has a gain of 0 and an error of NaN, which must not pass.
    if (!(error <= pilotTolerance ** 2 * Math.max(power, meanPower))) return false;
  }
  return true;
};

/** Those of `parts`, the compared members of `pair`, that are wrong. All are, if each is right at a different gain. */
export const differingParts = (
  expected: Values,
  actual: Loose,
  pair: readonly string[],
  parts: readonly string[],
): readonly string[] => {
  if (agreesAtOneGain(expected, actual, pair, parts)) return [];
  const wrongAlone = parts.filter((name) => !agreesAtOneGain(expected, actual, pair, [name]));
  return wrongAlone.length > 0 ? wrongAlone : parts;
};
