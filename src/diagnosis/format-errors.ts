import type { Value } from '../reference/answer.js';
import { fieldWithRole, type Role } from '../suites/field.js';
import { isIntegerList, type Loose } from '../suites/roles.js';
import type { Suite } from '../suites/suite.js';
import { sameValue } from '../suites/values.js';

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

export const elementsOrder: Pick<FormatError, 'name' | 'message'> = {
  name: 'elements-order',
  message: 'the right elements in the wrong order; list them by layer, then l, then k',
};

const placeRoles: readonly (readonly Role[])[] = [
  ['element-port', 'element-symbol', 'element-subcarrier'],
  ['ptrs-port', 'ptrs-symbol', 'ptrs-subcarrier'],
];

/** Whether the DM-RS or PT-RS elements lie at the right places, but are listed in another order. */
export const hasReorderedElements = (suite: Suite, expected: Loose, actual: Loose): boolean =>
  placeRoles.some((roles) => {
    const names = roles.flatMap((role) => fieldWithRole(suite.output, role) ?? []);
    const [right = [], given = []] = [expected, actual].map((output) => {
      const lists = names.map((name) => output[name]);
      return lists.every(isIntegerList) ? lists[0]?.map((_, at) => lists.map((list) => list[at]).join()) : [];
    });
    return right.length === given.length && !sameValue(right, given) && sameValue(right.toSorted(), given.toSorted());
  });

/** The format error that accounts for an output which differs. */
export const formatErrorOf = (
  role: Role | undefined,
  expected: Value | undefined,
  actual: unknown,
): FormatError | undefined =>
  formatErrors.find(({ roles, fits }) => (roles?.includes(role) ?? true) && fits(expected, actual));
