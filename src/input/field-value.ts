// A field's value as engineers write it, in a cell, in JSON or on the command line.
import { messageOf, UsageError } from '../errors.js';
import type { Value } from '../reference/answer.js';
import { type Field, integer, type Shape } from '../suites/field.js';
import type { Suite } from '../suites/suite.js';
import { describeShape, excerpt, fits, isObject } from '../suites/values.js';
import { itemsOfMask, maskedLists } from './bit-mask.js';
import { meansNoValue, parseCellText } from './cell-text.js';
import { firstPdschPort, isDownlink, rrcValue } from './rrc-words.js';

type Loose = Readonly<Record<string, unknown>>;

/** Null, an empty cell, or a word such as `NA` or `None`, unless that word is a value of the shape. */
export const isBlank = (value: unknown, shape?: Shape): boolean => {
  if (typeof value !== 'string') return value === undefined || value === null;
  if (value === '') return true;
  return meansNoValue(value) && !(shape && 'enum' in shape && fits(shape, value.toLowerCase()));
};

const startsWithLetter = (text: string): boolean => text.charCodeAt(0) >= 'A'.charCodeAt(0);

const parseFieldText = (name: string, shape: Shape, text: string): Value => {
  const mayBeWord = shape.type === 'string' ? !fits(shape, text) : shape.type !== 'array' && startsWithLetter(text);
  return (mayBeWord ? rrcValue(name, text, shape) : undefined) ?? parseCellText(shape, text);
};

/**
 * Converts text, or a JSON value of a similar type (1 for true, 3 for [3]), to the shape's type. Anything else is
 * unchanged.
 */
export const coerceToShape = (name: string, shape: Shape, value: unknown): unknown => {
  if (shape.type === 'boolean' && (value === 'true' || value === 'false')) return value === 'true';
  if (typeof value === 'string') return parseFieldText(name, shape, value.trim());
  if (shape.type === 'boolean') return value === 0 || value === 1 ? value === 1 : value;
  if (shape.type !== 'array') return value;
  if (typeof value === 'number') return [value];
  const itemType = shape.items.type === 'integer' ? 'number' : shape.items.type;
  const isPlain = !Array.isArray(value) || value.every((item) => typeof item === itemType);
  return isPlain ? value : value.map((item) => coerceToShape(name, shape.items, item));
};

const channelOf = ({ input: { channel } }: Suite, given: Loose): unknown =>
  channel && (isBlank(given.channel) ? channel.default : String(given.channel).trim().toLowerCase());

const fromPortZero = (value: unknown): unknown => {
  if (Array.isArray(value)) return value.every((port) => port >= firstPdschPort) ? value.map(fromPortZero) : value;
  return typeof value === 'number' ? value - firstPdschPort : value;
};

/** Reads and checks the input `name`. The other inputs in `given` tell whether a port is a PDSCH port. */
export const inputValue = (suite: Suite, name: string, given: Loose): Value => {
  const { shape, role } = suite.input[name] as Field;
  const value = coerceToShape(name, shape, given[name]);
  if (fits(shape, value)) return value;
  const isPdschPort = (role === 'ports' || name === 'port') && isDownlink(suite, { channel: channelOf(suite, given) });
  const renumbered = isPdschPort ? fromPortZero(value) : undefined;
  if (fits(shape, renumbered)) return renumbered;
  throw new UsageError(`expected ${describeShape(shape)}, got ${excerpt(JSON.stringify(given[name]))}`);
};

/** The items of a mask, given as a number or as text, in ascending order. */
export const maskItems = (mask: unknown): number[] => {
  const items = itemsOfMask(coerceToShape('', integer(0, Number.MAX_SAFE_INTEGER), mask));
  if (!items) throw new UsageError(`expected a bit mask such as 0x5, got ${excerpt(JSON.stringify(mask))}`);
  return items;
};

/**
 * The inputs, with lists in place of their masks. Beside its list a mask is not read. An empty mask leaves out a list
 * that may be absent, as for no PT-RS.
 */
export const withMasksAsLists = (
  suite: Suite,
  given: Loose,
  problemWith: (mask: string, error: unknown) => UsageError,
): Loose => {
  const masks = Object.entries(maskedLists).filter(([mask, list]) => mask in given && list in suite.input);
  if (masks.length === 0) return given;
  const read = Object.fromEntries(Object.entries(given).filter(([name]) => !masks.some(([mask]) => mask === name)));
  for (const [mask, list] of masks) {
    if (isBlank(given[mask]) || !isBlank(given[list])) continue;
    try {
      const items = maskItems(given[mask]);
      if (items.length > 0 || !suite.input[list]?.optional) read[list] = items;
    } catch (error) {
      throw problemWith(mask, error);
    }
  }
  return read;
};

/** Converts a user's input to standard values. An unreadable field is kept, for `readInput` to report. */
export const normalizeInput = (suite: Suite, written: unknown): unknown => {
  if (!isObject(written)) return written;
  const given = withMasksAsLists(
    suite,
    written,
    (mask, error) => new UsageError(`${suite.name} field ${mask}: ${messageOf(error)}`),
  );
  const plain = { ...given };
  for (const name in given) {
    if (!Object.hasOwn(suite.input, name) || given[name] === null) continue;
    try {
      plain[name] = inputValue(suite, name, given);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
    }
  }
  return plain;
};
