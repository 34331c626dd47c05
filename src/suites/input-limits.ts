import type { Scalar, Value, Values } from '../reference/answer.js';
import type { Field } from './field.js';
import type { Suite } from './suite.js';
import { sameValue } from './values.js';

/** Both ends are included. For a list input they bound each item, and `maxItems` bounds its length. */
export interface ValueRange {
  readonly min?: number;
  readonly max?: number;
  readonly maxItems?: number;
}

/** For a list input, a single value stands for an item and a list for the whole input. */
export type ValueChoice = Value | ValueRange;

/** What an implementation takes of one suite's inputs. */
export interface InputLimits {
  /** The inputs that it does not read. None of them is required. */
  readonly unread: readonly string[];
  /** For each input of which it takes only some values, those values. */
  readonly choices: ReadonlyMap<string, readonly ValueChoice[]>;
}

export const isRequired = (field: Field): boolean => !field.optional && field.default === undefined;

export const isRange = (choice: ValueChoice): choice is ValueRange =>
  typeof choice === 'object' && !Array.isArray(choice);

export const takesItem = (choices: readonly ValueChoice[], item: Scalar, listLength = 1): boolean =>
  choices.some((choice) => {
    if (!isRange(choice)) return choice === item;
    const { min = -Infinity, max = Infinity, maxItems = Infinity } = choice;
    return listLength <= maxItems && (typeof item !== 'number' || (item >= min && item <= max));
  });

/** An optional input may always be absent, and a list may always be empty. */
export const takesValue = (choices: readonly ValueChoice[], value: Value | undefined): boolean => {
  if (typeof value !== 'object') return value === undefined || takesItem(choices, value);
  return (
    choices.some((choice) => sameValue(choice, value)) || value.every((item) => takesItem(choices, item, value.length))
  );
};

/** The inputs whose value the implementation does not take. */
export const outsideChoices = ({ choices }: InputLimits, input: Values): string[] =>
  [...choices].flatMap(([name, taken]) => (takesValue(taken, input[name]) ? [] : name));

/** The unread inputs that are not at their defaults. */
export const unreadButSet = (suite: Suite, { unread }: InputLimits, input: Values): string[] =>
  unread.filter((name) => !sameValue(input[name], suite.input[name]?.default));

/** The input with these fields at their defaults, or absent where they have none. */
export const withDefaults = (suite: Suite, input: Values, names: readonly string[]): Values => {
  const reset: Record<string, Value> = {};
  for (const name in suite.input) {
    const value = names.includes(name) ? suite.input[name]?.default : input[name];
    if (value !== undefined) reset[name] = value;
  }
  return reset;
};
