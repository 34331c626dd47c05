import { range } from '../reference/cells.js';
import { subcarriersPerPrb } from '../reference/nr/channel.js';
import type { Role } from '../suites/field.js';
import { asList, isIntegerList, roleItems } from '../suites/roles.js';
import type { Suite } from '../suites/suite.js';
import { sameValue } from '../suites/values.js';
import type { FailedCase } from './cases.js';

interface Lists {
  readonly expected: readonly number[];
  readonly actual: readonly number[];
  /** Of the allocation, where the suite has one. */
  readonly start: number;
  readonly end: number;
  readonly dmrs: readonly number[];
  /** The imaginary parts, where the two lists are real parts. */
  readonly expectedImaginary: readonly number[];
  readonly actualImaginary: readonly number[];
}

/** A way in which a list is wrong. Unlike a hypothesis, it does not predict the wrong list. */
export interface Pattern {
  readonly name: string;
  readonly message: string;
  /** It points to one mistake, and so may make a finding. The others only describe one. */
  readonly isSpecific?: true;
  readonly roles: readonly Role[];
  readonly fits: (lists: Lists) => boolean;
}

const mostSymbols = 14;
const symbolRoles: readonly Role[] = ['dmrs-symbols', 'ptrs-symbols', 'element-symbol', 'ptrs-symbol'];
const setRoles: readonly Role[] = ['ports', 'dmrs-symbols', 'ptrs-symbols'];
const valueRoles: readonly Role[] = ['element-real', 'ptrs-real'];

const prbOf = (subcarrier: number): number => Math.floor(subcarrier / subcarriersPerPrb);

const isWithin = (part: readonly number[], whole: readonly number[]): boolean => {
  const items = new Set(whole);
  return part.every((item) => items.has(item));
};

/**
 * Whether every value is the right one under one of these transforms. Angles are compared, so the gain does not matter.
 */
const everyValue =
  (...transforms: readonly ((re: number, im: number) => readonly [number, number])[]) =>
  ({ expected, actual, expectedImaginary, actualImaginary }: Lists): boolean =>
    expected.length === actual.length &&
    expected.every((right, at) =>
      transforms.some((transform) => {
        const [re, im] = transform(right, expectedImaginary[at] ?? 0);
        const [givenRe, givenIm] = [actual[at] ?? 0, actualImaginary[at] ?? 0];
        return re * givenRe + im * givenIm >= 0.999 * Math.hypot(re, im) * Math.hypot(givenRe, givenIm);
      }),
    ) &&
    actual.some((part) => part !== 0);

/** The more specific come first. */
export const patterns: readonly Pattern[] = [
  {
    name: 'outside-allocation',
    message: 'symbols lie outside the allocation',
    isSpecific: true,
    roles: symbolRoles,
    fits: ({ actual, start, end }) => actual.some((symbol) => symbol < start || symbol >= end),
  },
  {
    name: 'spacing-not-restarted',
    message: 'PT-RS keeps its spacing from the start of the allocation; the spacing restarts at each DM-RS symbol',
    isSpecific: true,
    roles: ['ptrs-symbols'],
    fits: ({ actual, start, end, dmrs }) =>
      [2, 4].some((step) =>
        sameValue(
          actual,
          range(start, Math.min(end, mostSymbols) - 1).filter((l) => (l - start) % step === 0 && !dmrs.includes(l)),
        ),
      ),
  },
  {
    name: 'pair-halved',
    message: 'the second symbol of each double-symbol pair is missing',
    isSpecific: true,
    roles: ['dmrs-symbols'],
    fits: ({ expected, actual }) =>
      sameValue(expected, actual.length < expected.length && actual.flatMap((symbol) => [symbol, symbol + 1])),
  },
  {
    name: 'other-subcarriers',
    message:
      'the elements are in the right resource blocks, but some on other subcarriers, as with another comb or offset',
    isSpecific: true,
    roles: ['element-subcarrier', 'ptrs-subcarrier'],
    fits: ({ expected, actual }) => sameValue(expected.map(prbOf), actual.map(prbOf)),
  },
  {
    name: 'extra-subcarriers',
    message: 'further subcarriers are filled beside the pilots, as when data is sent in a CDM group without data',
    isSpecific: true,
    roles: ['element-subcarrier'],
    fits: ({ expected, actual }) =>
      new Set(actual).size > new Set(expected).size &&
      isWithin(expected, actual) &&
      isWithin(actual.map(prbOf), expected.map(prbOf)),
  },
  {
    name: 'conjugated',
    message: 'the values are the complex conjugates of the right ones',
    isSpecific: true,
    roles: valueRoles,
    fits: everyValue((re, im) => [re, -im]),
  },
  {
    name: 'parts-swapped',
    message: 'the real and imaginary parts are swapped',
    isSpecific: true,
    roles: valueRoles,
    fits: everyValue((re, im) => [im, re]),
  },
  {
    name: 'wrong-magnitudes',
    message: 'the phases are right, but the magnitudes are not those of one gain',
    isSpecific: true,
    roles: valueRoles,
    fits: everyValue((re, im) => [re, im]),
  },
  {
    name: 'signs-flipped',
    message: 'each wrong value is the right one negated, as under another cover code',
    isSpecific: true,
    roles: valueRoles,
    fits: everyValue(
      (re, im) => [re, im],
      (re, im) => [-re, -im],
    ),
  },
  {
    name: 'extra-items',
    message: 'all the expected ports or symbols are there, with others besides',
    roles: setRoles,
    fits: ({ expected, actual }) => actual.length > expected.length && isWithin(expected, actual),
  },
  {
    name: 'missing-items',
    message: 'the ports or symbols given are right, but some are missing',
    roles: setRoles,
    fits: ({ expected, actual }) => actual.length < expected.length && isWithin(actual, expected),
  },
  {
    name: 'too-few-ports',
    message: 'too few ports are given',
    roles: ['ports'],
    fits: ({ expected, actual }) => actual.length < expected.length,
  },
];

const isNumberList = (list: readonly unknown[]): list is readonly number[] => list.every(Number.isFinite);

/** The patterns that the first wrong output shows. */
export const patternsOf = (suite: Suite, { input, expected = {}, actual = {}, symptom }: FailedCase): Pattern[] => {
  const [name = '', imaginary = ''] = symptom.firstWrong;
  const role = suite.output[name]?.role;
  const candidates = patterns.filter(({ roles }) => role && roles.includes(role));
  if (candidates.length === 0) return [];
  const all = [expected[name], actual[name], expected[imaginary], actual[imaginary]].map((each) => asList(each ?? []));
  if (!all.every(imaginary ? isNumberList : isIntegerList)) return [];
  const [right = [], given = [], expectedImaginary = [], actualImaginary = []] = all as number[][];
  const [start = 0] = roleItems(suite, 'start-symbol', input, expected);
  const [length = Infinity] = roleItems(suite, 'length', input, expected);
  // Where the right symbols leave the allocation, as repetitions do, its end is not a limit.
  const end = right.some((symbol) => symbol >= start + length) ? Infinity : start + length;
  const dmrs = roleItems(suite, 'dmrs-symbols', input, expected);
  const lists = { expected: right, actual: given, start, end, dmrs, expectedImaginary, actualImaginary };
  return candidates.filter(({ fits }) => fits(lists));
};
