// Reads the `inputs` of a hello, a module or the options.
import { messageOf, unknownChoice, UsageError } from '../../errors.js';
import { coerceToShape } from '../../input/field-value.js';
import { nearestName } from '../../input/near-names.js';
import type { Value } from '../../reference/answer.js';
import type { Field, ScalarShape, Shape } from '../../suites/field.js';
import {
  type InputLimits,
  isRequired,
  takesItem,
  type ValueChoice,
  type ValueRange,
} from '../../suites/input-limits.js';
import { findSuite, suites as allSuites } from '../../suites/registry.js';
import type { Suite } from '../../suites/suite.js';
import { describeShape, excerpt, fits, isObject } from '../../suites/values.js';

/** The inputs that an implementation reads besides the required ones: their names, or by name the values that it takes. */
export type SuiteInputs = readonly string[] | Readonly<Record<string, boolean | ValueChoice | readonly ValueChoice[]>>;

/** By suite. In a suite that is left out, the implementation reads every input. */
export type DeclaredInputs = Readonly<Record<string, SuiteInputs>>;

/** By suite, or else terms for every chosen suite: `nScid`, `dmrsType=1`, `prbs=1..106`. */
export type InputsOption = DeclaredInputs | readonly string[];

const rangeKeys = ['min', 'max', 'maxItems'];

const shown = (value: unknown): string => excerpt(JSON.stringify(value) ?? 'nothing');

const requireName = (what: string, name: string, choices: readonly string[]): void => {
  if (choices.includes(name)) return;
  const nearest = nearestName(name, choices);
  if (!nearest) throw unknownChoice(what, excerpt(name), choices);
  throw new UsageError(`unknown ${what} ${shown(name)}; the nearest is ${nearest}`);
};

const itemShape = (shape: Shape): ScalarShape => (shape.type === 'array' ? shape.items : shape);

const readRange = (shape: Shape, given: Readonly<Record<string, unknown>>): ValueRange => {
  const items = itemShape(shape);
  const keys = rangeKeys.filter((key) => (key === 'maxItems' ? shape.type === 'array' : items.type === 'integer'));
  if (keys.length === 0) throw new UsageError(`expected a list of values, got ${shown(given)}`);
  for (const [key, bound] of Object.entries(given)) {
    requireName('key', key, keys);
    if (!Number.isInteger(bound)) throw new UsageError(`expected ${key} to be an integer, got ${shown(bound)}`);
  }
  const range: ValueRange = given;
  const lowest = 'minimum' in items ? [Math.max(items.minimum, range.min ?? -Infinity)] : [true];
  const candidates = 'enum' in items ? items.enum : lowest;
  if (candidates.some((item) => fits(items, item) && takesItem([range], item))) return range;
  throw new UsageError(`${shown(given)} holds no value; the input is ${describeShape(shape)}`);
};

const readValue = (name: string, shape: Shape, given: unknown): Value => {
  const isList = Array.isArray(given) || (typeof given === 'string' && given.startsWith('['));
  const wanted = isList ? shape : itemShape(shape);
  const value = coerceToShape(name, wanted, given);
  if (fits(wanted, value)) return value;
  if (wanted.type === 'string' && 'enum' in wanted) requireName('value', String(given), wanted.enum);
  throw new UsageError(`expected ${describeShape(wanted)}, got ${shown(given)}`);
};

const readChoices = (name: string, { shape }: Field, given: unknown): ValueChoice[] => {
  // MATLAB's jsonencode writes a one-element list as a bare value.
  const choices: readonly unknown[] = Array.isArray(given) ? given : [given];
  if (choices.length === 0) throw new UsageError('expected one or more values, or true for any, got []');
  return choices.map((choice) => (isObject(choice) ? readRange(shape, choice) : readValue(name, shape, choice)));
};

const entriesOf = (suite: Suite, given: unknown): [string, unknown][] => {
  if (isObject(given)) return Object.entries(given);
  const names: readonly unknown[] = Array.isArray(given) ? given : [given];
  if (names.every((name) => typeof name === 'string')) return names.map((name) => [name, true]);
  throw new UsageError(`${suite.name}: expected a list of input names, or an object of values, got ${shown(given)}`);
};

const readLimits = (suite: Suite, given: unknown): InputLimits => {
  const read = new Set<string>();
  const choices = new Map<string, ValueChoice[]>();
  for (const [name, values] of entriesOf(suite, given)) {
    requireName(`${suite.name} input`, name, Object.keys(suite.input));
    const field = suite.input[name] as Field;
    try {
      if (values === false && isRequired(field)) throw new UsageError('it is required, so it cannot be false');
      if (values !== false) read.add(name);
      if (typeof values !== 'boolean') choices.set(name, readChoices(name, field, values));
    } catch (error) {
      throw new UsageError(`${suite.name} input ${name}: ${messageOf(error)}`, { cause: error });
    }
  }
  const unread = Object.entries(suite.input).filter(([name, field]) => !read.has(name) && !isRequired(field));
  return { unread: unread.map(([name]) => name), choices };
};

/** The limits by suite. `where` names the declaration in an error. */
export const readDeclaredInputs = (given: unknown, where = '"inputs"'): Map<string, InputLimits> => {
  try {
    if (!isObject(given)) {
      throw new UsageError(`expected an object such as {"pdsch-mapper":["skippedPrbs"]}, got ${shown(given)}`);
    }
    const names = allSuites.map(({ name }) => name);
    for (const name in given) requireName('suite', name, names);
    return new Map(Object.entries(given).map(([name, inputs]) => [name, readLimits(findSuite(name), inputs)]));
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw new UsageError(`${where}: ${error.message}`, { cause: error });
  }
};

const choiceOfText = (text: string): ValueChoice => {
  const [, min, max] = /^(-?\d+)\.\.(-?\d+)$/.exec(text) ?? [];
  return min === undefined ? text : { min: Number(min), max: Number(max) };
};

/** A name that is repeated takes each of its values. */
const inputsOfTerms = (terms: readonly string[], suites: readonly Suite[]): DeclaredInputs => {
  const known = [...new Set(suites.flatMap(({ input }) => Object.keys(input)))];
  const values = new Map<string, true | ValueChoice[]>();
  for (const term of terms) {
    const [name = '', text] = String(term).split(/=(.*)/s, 2);
    requireName('--inputs name', name, known);
    const earlier = values.get(name) ?? [];
    values.set(name, text === undefined || earlier === true ? true : [...earlier, choiceOfText(text)]);
  }
  const ofSuite = ({ input }: Suite): SuiteInputs =>
    Object.fromEntries([...values].filter(([name]) => Object.hasOwn(input, name)));
  return Object.fromEntries(suites.map((suite) => [suite.name, ofSuite(suite)]));
};

const isTerms = (option: InputsOption): option is readonly string[] => Array.isArray(option);

/** The option, checked, in the form of a hello's. */
export const inputsOfOption = (option: InputsOption, suites: readonly Suite[]): DeclaredInputs => {
  const inputs = isTerms(option) ? inputsOfTerms(option, suites) : option;
  readDeclaredInputs(inputs, '--inputs');
  return inputs;
};

/** The option as the value of `--inputs`. */
export const inputsAsTyped = (option: InputsOption): string =>
  isTerms(option) ? option.join(',') : JSON.stringify(option);
