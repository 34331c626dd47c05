// Hypotheses that need no model: they compare the wrong output with the right one.
import { subcarriersPerPrb } from '../reference/nr/channel.js';
import type { Role } from '../suites/field.js';
import { asList, isIntegerList } from '../suites/roles.js';
import type { Suite } from '../suites/suite.js';
import { fits, formatValue, sameValue } from '../suites/values.js';
import { type Case, type FailedCase, isEmpty, type Symptom } from './cases.js';
import { type Hypothesis, fingerprintOf } from './hypothesis.js';
import { type Pattern, patternsOf } from './patterns.js';

const longestConstant = 16;
const setRoles: readonly (Role | undefined)[] = ['ports', 'dmrs-symbols', 'ptrs-symbols'];

const keyOf = ({ kind, cause, firstWrong, change }: Symptom): string => `${kind} ${cause} ${firstWrong[0]} ${change}`;

const couldShow = ({ expected }: Case, { firstWrong: [name], change }: Symptom): boolean =>
  !expected || name === undefined || isEmpty(expected[name]) === (change === 'added');

/** The weakest hypothesis: only that the symptom occurs. */
export const symptomAlone = (symptom: Symptom): Hypothesis => ({
  key: keyOf(symptom),
  weight: 0.5,
  family: `${symptom.kind} ${symptom.cause} ${symptom.change}`,
  fits: (failed) => failed.symptom === symptom,
  wouldMakeWrong: (each) => couldShow(each, symptom),
});

const constant = (suite: Suite, { symptom, actual = {} }: FailedCase, name: string): Hypothesis[] => {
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
      wouldMakeWrong: (each) => couldShow(each, symptom) && !sameValue(each.expected?.[name], value),
    },
  ];
};

/** By how much every item of the output is too high, if by one amount. */
const offsetOf = ({ expected, actual, symptom }: FailedCase, name: string): number | undefined => {
  if (symptom.firstWrong[0] !== name) return undefined;
  const [right, given] = [asList(expected?.[name]), asList(actual?.[name])];
  if (right.length !== given.length || !isIntegerList(right) || !isIntegerList(given)) return undefined;
  const offset = (given[0] ?? 0) - (right[0] ?? 0);
  return right.every((item, at) => item + offset === given[at]) ? offset : undefined;
};

const lengthOf = ({ expected }: Case, list: string): number => asList(expected?.[list] ?? []).length;

const hasItems = ({ expected }: Case, name: string): boolean => !expected || !isEmpty(expected[name]);

const fixedOffset = (suite: Suite, name: string, offset: number): Hypothesis => ({
  key: `${name} + ${offset}`,
  weight: 0.8,
  family: `offset ${name}`,
  hint: () => ({
    name: offset === 1 && setRoles.includes(suite.output[name]?.role) ? 'one-too-high' : 'offset',
    message: `${name} is too ${offset > 0 ? 'high' : 'low'} by ${Math.abs(offset)}`,
  }),
  fits: (failed) => offsetOf(failed, name) === offset,
  wouldMakeWrong: (each) => hasItems(each, name),
  mustVary: (failed) => fingerprintOf(failed, [name]),
});

/** An output that counts from the wrong origin is off by an input: in symbols, or in resource blocks. */
const inputOffset = (suite: Suite, name: string, field: string, factor: number): Hypothesis => {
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
    wouldMakeWrong: (each) => !!each.input[field] && hasItems(each, name),
    mustVary: ({ input }) => input[field],
  };
};

/** A count that wrongly includes, or leaves out, the elements of a signal. */
const countOffset = (name: string, list: string, sign: number): Hypothesis => ({
  key: `${name} + ${sign} count(${list})`,
  weight: 1,
  hint: () => ({ name: 'offset', message: `${name} is too ${sign > 0 ? 'high' : 'low'} by the length of ${list}` }),
  fits: (failed) => offsetOf(failed, name) === sign * lengthOf(failed, list),
  wouldMakeWrong: (each) => lengthOf(each, list) > 0,
  mustVary: (failed) => lengthOf(failed, list),
});

const offsets = (suite: Suite, failed: FailedCase, name: string): Hypothesis[] => {
  const offset = offsetOf(failed, name);
  if (!offset) return [];
  // An answer of zero could be described as an offset, but a constant is simpler.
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

/** A pattern does not say which answers it would make wrong, so no pass counts against it. */
const byPattern = (suite: Suite, name: string, pattern: Pattern): Hypothesis => ({
  key: `${name} ${pattern.name}`,
  weight: 0.7,
  hint: () => ({ name: pattern.name, message: pattern.message }),
  fits: (failed) => failed.symptom.firstWrong[0] === name && patternsOf(suite, failed).includes(pattern),
  wouldMakeWrong: () => false,
});

/** Every such hypothesis that fits the failure. */
export const outputHypotheses = (suite: Suite, failed: FailedCase): Hypothesis[] => {
  const { symptom } = failed;
  const [name] = symptom.firstWrong;
  if (name === undefined) return [symptomAlone(symptom)];
  const specific = patternsOf(suite, failed).find(({ isSpecific }) => isSpecific);
  return [
    ...(symptom.firstWrong.length === 1 ? [...offsets(suite, failed, name), ...constant(suite, failed, name)] : []),
    ...(specific ? [byPattern(suite, name, specific)] : []),
    symptomAlone(symptom),
  ];
};
