import type { Failure } from '../harness/result.js';
import type { Value } from '../reference/answer.js';
import type { Role } from '../suites/field.js';
import type { Suite } from '../suites/suite.js';
import { formatValue, sameValue } from '../suites/values.js';
import { asList, isIntegerList, roleItems } from '../suites/roles.js';

/** One output field that differs. */
interface Difference {
  readonly role: Role | undefined;
  readonly expected: Value | undefined;
  readonly actual: unknown;
  /** Of the allocation, where the suite has one. */
  readonly start: number | undefined;
  readonly length: number | undefined;
}

export interface HintRule {
  readonly name: string;
  readonly message: string;
  readonly mayFitByChance?: true;
  readonly fits: (difference: Difference) => boolean;
}

type ListTest = (expected: readonly number[], actual: readonly number[], difference: Difference) => boolean;

const lists =
  (roles: readonly Role[], test: ListTest) =>
  (difference: Difference): boolean => {
    if (!difference.role || !roles.includes(difference.role)) return false;
    const expected = asList(difference.expected);
    const actual = asList(difference.actual);
    return isIntegerList(expected) && isIntegerList(actual) && test(expected, actual, difference);
  };

const symbolRoles: readonly Role[] = ['dmrs-symbols', 'ptrs-symbols', 'element-symbol'];
const setRoles: readonly Role[] = ['ports', 'dmrs-symbols', 'ptrs-symbols'];

const shifted = (expected: readonly number[], actual: readonly number[], offset: number): boolean =>
  expected.length === actual.length && expected.every((item, index) => item + offset === actual[index]);
const within = (part: readonly number[], whole: readonly number[]): boolean =>
  part.every((item) => whole.includes(item));
const reordered: ListTest = (expected, actual) =>
  expected.length === actual.length && sameValue(expected.toSorted(), actual.toSorted());

/** Slips account for a whole failure, and make a finding of their own. */
const slips: readonly HintRule[] = [
  {
    name: 'missing-field',
    message: 'the answers lack an output',
    fits: ({ actual }) => actual === undefined,
  },
  {
    name: 'values-as-text',
    message: 'the values are right but are sent as text; send JSON numbers, booleans and lists',
    fits: ({ expected, actual }) =>
      expected !== undefined &&
      (typeof actual === 'string'
        ? actual === formatValue(expected) || actual === JSON.stringify(expected)
        : Array.isArray(expected) && sameValue(expected.map(String), actual)),
  },
  {
    name: 'ports-offset-1000',
    message: 'the ports are offset by 1000; count them from 0, as the DCI tables do',
    fits: lists(['ports'], (expected, actual) => shifted(expected, actual, 1000)),
  },
  {
    name: 'ports-order',
    message: 'the right ports in the wrong order; keep the order of the table',
    fits: lists(['ports'], reordered),
  },
  {
    name: 'symbols-order',
    message: 'the right symbols in the wrong order; list them ascending',
    fits: lists(['dmrs-symbols', 'ptrs-symbols'], reordered),
  },
  {
    name: 'symbols-relative',
    message: 'the symbols are relative to the allocation; count them from the start of the slot',
    mayFitByChance: true,
    fits: lists(symbolRoles, (expected, actual, { start }) => !!start && shifted(expected, actual, -start)),
  },
  {
    name: 'not-reduced',
    message: 'the values are off by a multiple of 2^31; reduce them modulo 2^31',
    fits: ({ expected, actual }) =>
      typeof expected === 'number' && typeof actual === 'number' && (actual - expected) % 2 ** 31 === 0,
  },
];

const onGrid = (symbols: readonly number[], start: number, step: number): boolean =>
  symbols.every((symbol) => (symbol - start) % step === 0);

/** Patterns may fit a failure by chance, so they only describe a finding. The more telling come first. */
export const patterns: readonly HintRule[] = [
  {
    name: 'one-too-high',
    message: 'every port or symbol is one too high',
    fits: lists(setRoles, (expected, actual) => shifted(expected, actual, 1)),
  },
  {
    name: 'outside-allocation',
    message: 'symbols lie outside the allocation',
    fits: lists(symbolRoles, (_, actual, { start = 0, length = Infinity }) =>
      actual.some((symbol) => symbol < start || symbol >= start + length),
    ),
  },
  {
    name: 'spacing-not-restarted',
    message: 'PT-RS keeps its spacing from the start of the allocation; the spacing restarts at each DM-RS symbol',
    fits: lists(['ptrs-symbols'], (expected, actual, { start = 0 }) =>
      [2, 4].some((step) => actual.length > 0 && onGrid(actual, start, step) && !onGrid(expected, start, step)),
    ),
  },
  {
    name: 'pair-halved',
    message: 'the second symbol of each double-symbol pair is missing',
    fits: lists(['dmrs-symbols'], (expected, actual) =>
      sameValue(expected, actual.length < expected.length && actual.flatMap((symbol) => [symbol, symbol + 1])),
    ),
  },
  {
    name: 'extra-items',
    message: 'all the expected ports or symbols are there, with others besides',
    fits: lists(setRoles, (expected, actual) => actual.length > expected.length && within(expected, actual)),
  },
  {
    name: 'missing-items',
    message: 'the ports or symbols given are right, but some are missing',
    fits: lists(setRoles, (expected, actual) => actual.length < expected.length && within(actual, expected)),
  },
  {
    name: 'too-few-ports',
    message: 'too few ports are given',
    fits: lists(['ports'], (expected, actual) => actual.length < expected.length),
  },
];

/** The slip that accounts for every difference of a wrong output, or else the patterns that fit any of them. */
export const explain = (suite: Suite, failure: Failure): { slip?: HintRule; fitting: readonly HintRule[] } => {
  const { input, expected, actual, fields } = failure;
  if (!('output' in expected) || !actual || !('output' in actual) || fields.length === 0) return { fitting: [] };
  const [start] = roleItems(suite, 'start-symbol', input, expected.output);
  const [length] = roleItems(suite, 'length', input, expected.output);
  const differences = fields.map((name) => ({
    role: suite.output[name]?.role,
    expected: expected.output[name],
    actual: actual.output[name],
    start,
    length,
  }));
  const slip = slips.find(({ fits }) => differences.every(fits));
  return slip ? { slip, fitting: [] } : { fitting: patterns.filter(({ fits }) => differences.some(fits)) };
};
