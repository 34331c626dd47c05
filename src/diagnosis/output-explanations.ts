// Explanations that need no model: they lie in how the wrong output stands to the right one.
import { subcarriersPerPrb } from '../reference/nr/channel.js';
import type { Role } from '../suites/field.js';
import { asList, isIntegerList } from '../suites/roles.js';
import type { Suite } from '../suites/suite.js';
import { fits, formatValue, sameValue } from '../suites/values.js';
import { type Case, type FailedCase, isEmpty, type Symptom } from './cases.js';
import { type Explanation, fingerprintOf } from './explanation.js';
import { type Pattern, patternsOf } from './patterns.js';

const longestConstant = 16;
const setRoles: readonly (Role | undefined)[] = ['ports', 'dmrs-symbols', 'ptrs-symbols'];

const keyOf = ({ kind, cause, lead, turn }: Symptom): string => `${kind} ${cause} ${lead[0]} ${turn}`;

const couldShow = ({ expected }: Case, { lead: [name], turn }: Symptom): boolean =>
  !expected || name === undefined || isEmpty(expected[name]) === (turn === 'added');

/** No more than that the symptom shows. */
export const symptomAlone = (symptom: Symptom): Explanation => ({
  key: keyOf(symptom),
  weight: 0.5,
  family: `${symptom.kind} ${symptom.cause} ${symptom.turn}`,
  fits: (failed) => failed.symptom === symptom,
  spoils: (each) => couldShow(each, symptom),
});

const constant = (suite: Suite, { symptom, actual = {} }: FailedCase, name: string): Explanation[] => {
  const [value, shape] = [actual[name], suite.output[name]?.shape];
  if (!shape || asList(value).length > longestConstant || !fits(shape, value)) return [];
  const text = formatValue(value);
  if (text.length > 4 * longestConstant) return [];
  return [
    {
      ...symptomAlone(symptom),
      key: `${keyOf(symptom)} = ${text}`,
      weight: 0.6,
      hint: () => ({ name: 'constant', message: `each of these answers has ${name} = ${text}` }),
      fits: (failed) => failed.symptom === symptom && sameValue(failed.actual?.[name], value),
      spoils: (each) => couldShow(each, symptom) && !sameValue(each.expected?.[name], value),
    },
  ];
};

/** By how much every item of the output is too high, if by one amount. */
const offsetOf = ({ expected, actual, symptom }: FailedCase, name: string): number | undefined => {
  if (symptom.lead[0] !== name) return undefined;
  const [right, given] = [asList(expected?.[name]), asList(actual?.[name])];
  if (right.length !== given.length || !isIntegerList(right) || !isIntegerList(given)) return undefined;
  const offset = (given[0] ?? 0) - (right[0] ?? 0);
  return right.every((item, at) => item + offset === given[at]) ? offset : undefined;
};

const lengthOf = ({ expected }: Case, list: string): number => asList(expected?.[list] ?? []).length;

const hasItems = ({ expected }: Case, name: string): boolean => !expected || !isEmpty(expected[name]);

const fixedOffset = (suite: Suite, name: string, offset: number): Explanation => ({
  key: `${name} + ${offset}`,
  weight: 0.8,
  family: `offset ${name}`,
  hint: () => ({
    name: offset === 1 && setRoles.includes(suite.output[name]?.role) ? 'one-too-high' : 'offset',
    message: `${name} is too ${offset > 0 ? 'high' : 'low'} by ${Math.abs(offset)}`,
  }),
  fits: (failed) => offsetOf(failed, name) === offset,
  spoils: (each) => hasItems(each, name),
  variety: (failed) => fingerprintOf(failed, [name]),
});

/** An output that counts from the wrong origin is off by an input: in symbols, or in resource blocks. */
const inputOffset = (suite: Suite, name: string, field: string, factor: number): Explanation => {
  const isStart = factor === -1 && suite.input[field]?.role === 'start-symbol';
  const amount = Math.abs(factor) === 1 ? field : `${Math.abs(factor)} × ${field}`;
  return {
    key: `${name} + ${factor} ${field}`,
    weight: 1,
    hint: () =>
      isStart
        ? {
            name: 'symbols-relative',
            message: 'the symbols are relative to the allocation; count them from the start of the slot',
          }
        : { name: 'offset', message: `${name} is too ${factor > 0 ? 'high' : 'low'} by ${amount}` },
    fits: (failed) => offsetOf(failed, name) === factor * Number(failed.input[field]),
    spoils: (each) => !!each.input[field] && hasItems(each, name),
    variety: ({ input }) => input[field],
  };
};

/** A count that takes in, or leaves out, the elements of a signal. */
const countOffset = (name: string, list: string, sign: number): Explanation => ({
  key: `${name} + ${sign} count(${list})`,
  weight: 1,
  hint: () => ({ name: 'offset', message: `${name} is too ${sign > 0 ? 'high' : 'low'} by the length of ${list}` }),
  fits: (failed) => offsetOf(failed, name) === sign * lengthOf(failed, list),
  spoils: (each) => lengthOf(each, list) > 0,
  variety: (failed) => lengthOf(failed, list),
});

const offsets = (suite: Suite, failed: FailedCase, name: string): Explanation[] => {
  const offset = offsetOf(failed, name);
  if (!offset) return [];
  // Zero is an input less itself, but it is plainer to call it a constant.
  const byInput = Object.entries(failed.actual?.[name] === 0 ? {} : failed.input).flatMap(([field, value]) =>
    typeof value === 'number' && [1, subcarriersPerPrb].includes(Math.abs(offset / value))
      ? inputOffset(suite, name, field, offset / value)
      : [],
  );
  const byCount = Object.entries(suite.output).flatMap(([list, { role }]) =>
    role?.endsWith('-subcarrier') &&
    typeof failed.expected?.[name] === 'number' &&
    lengthOf(failed, list) === Math.abs(offset)
      ? countOffset(name, list, Math.sign(offset))
      : [],
  );
  return [...byInput, ...byCount, fixedOffset(suite, name, offset)];
};

/** A pattern does not say which answers it would spoil, so no pass counts against it. */
const byPattern = (suite: Suite, name: string, pattern: Pattern): Explanation => ({
  key: `${name} ${pattern.name}`,
  weight: 0.7,
  hint: () => ({ name: pattern.name, message: pattern.message }),
  fits: (failed) => failed.symptom.lead[0] === name && patternsOf(suite, failed).includes(pattern),
  spoils: () => false,
});

/** Every such explanation that fits the failure. */
export const outputExplanations = (suite: Suite, failed: FailedCase): Explanation[] => {
  const { symptom } = failed;
  const [name] = symptom.lead;
  if (name === undefined) return [symptomAlone(symptom)];
  const telling = patternsOf(suite, failed).find(({ isTelling }) => isTelling);
  return [
    ...(symptom.lead.length === 1 ? [...offsets(suite, failed, name), ...constant(suite, failed, name)] : []),
    ...(telling ? [byPattern(suite, name, telling)] : []),
    symptomAlone(symptom),
  ];
};
