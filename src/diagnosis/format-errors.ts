import type { Value } from '../reference/answer.js';
import type { Role } from '../suites/field.js';
import { isIntegerList } from '../suites/roles.js';
import { formatValue, sameValue } from '../suites/values.js';

/** A right value in a wrong format. It cannot fit by chance, so one failure is enough to report it. */
export interface FormatError {
  readonly name: string;
  readonly message: string;
  /** The outputs that it applies to; all if absent. */
  readonly roles?: readonly (Role | undefined)[];
  readonly fits: (expected: Value | undefined, actual: unknown) => boolean;
}

const isReordered: FormatError['fits'] = (expected, actual) =>
  isIntegerList(expected) &&
  isIntegerList(actual) &&
  expected.length === actual.length &&
  sameValue(expected.toSorted(), actual.toSorted());

const formatErrors: readonly FormatError[] = [
  { name: 'missing-field', message: 'the answers lack an output', fits: (_, actual) => actual === undefined },
  {
    name: 'values-as-text',
    message: 'the values are right but are sent as text; send JSON numbers, booleans and lists',
    fits: (expected, actual) =>
      expected !== undefined &&
      (typeof actual === 'string'
        ? actual === formatValue(expected) || actual === JSON.stringify(expected)
        : Array.isArray(expected) &&
          Array.isArray(actual) &&
          typeof actual[0] === 'string' &&
          sameValue(expected.map(String), actual)),
  },
  {
    name: 'ports-offset-1000',
    message: 'the ports are offset by 1000; count them from 0, as the DCI tables do',
    roles: ['ports'],
    fits: (expected, actual) =>
      isIntegerList(expected) &&
      sameValue(
        expected.map((port) => port + 1000),
        actual,
      ),
  },
  {
    name: 'ports-order',
    message: 'the right ports in the wrong order; keep the order of the table',
    roles: ['ports'],
    fits: isReordered,
  },
  {
    name: 'symbols-order',
    message: 'the right symbols in the wrong order; list them ascending',
    roles: ['dmrs-symbols', 'ptrs-symbols'],
    fits: isReordered,
  },
  {
    name: 'not-reduced',
    message: 'the values are off by a multiple of 2^31; reduce them modulo 2^31',
    fits: (expected, actual) =>
      typeof expected === 'number' && typeof actual === 'number' && (actual - expected) % 2 ** 31 === 0,
  },
];

/** The format error that accounts for an output which differs. */
export const formatErrorOf = (
  role: Role | undefined,
  expected: Value | undefined,
  actual: unknown,
): FormatError | undefined =>
  formatErrors.find(({ roles, fits }) => (roles?.includes(role) ?? true) && fits(expected, actual));
