import { parseCellText } from '../../corpus/cell-text.js';
import { isReadAsNumber, looksLikeDate, lostDigitsProblem } from '../../corpus/spreadsheet.js';
import type { Vector } from '../../corpus/vector.js';
import { messageOf, unknownChoice, UsageError } from '../../errors.js';
import { isRejected, type Value, type Values } from '../../reference/answer.js';
import { type Field, flag, type Shape } from '../../suites/field.js';
import type { Suite } from '../../suites/suite.js';
import { describeShape, fits } from '../../suites/values.js';
import type { Reply } from '../result.js';
import { isEmptyJson } from './json-rows.js';
import type { Mark, Row } from './row.js';

const problemAt = (row: Row, name: string, problem: unknown): UsageError =>
  new UsageError(`${row.place(name)}: ${messageOf(problem)}`);

/** A cell, or a JSON value that a tool wrote in a neighbouring type, as the shape's type. Anything else is left. */
const retyped = (shape: Shape, value: unknown): unknown => {
  if (typeof value === 'string') return parseCellText(shape, value);
  if (shape.type === 'boolean') return value === 0 || value === 1 ? value === 1 : value;
  if (shape.type !== 'array') return value;
  if (typeof value === 'number') return [value];
  const isPlain =
    !Array.isArray(value) || value.every((item) => typeof item === shape.items.type.replace('integer', 'number'));
  return isPlain ? value : value.map((item) => retyped(shape.items, item));
};

/** MATLAB's writetable puts NaN in an empty numeric cell. */
const isBlank = (value: unknown): boolean => value === undefined || value === null || value === '' || value === 'NaN';

const mayBeEmpty = ({ shape, optional }: Field): boolean => shape.type === 'array' && shape.minItems === 0 && !optional;

/** The inputs that the row gives, checked but not completed. Undefined if it gives none. */
export const givenInput = (row: Row, suite: Suite): Values | undefined => {
  const given = row.values(suite, 'input');
  let input: Record<string, Value> | undefined;
  for (const name in given) {
    const field = Object.hasOwn(suite.input, name) ? suite.input[name] : undefined;
    if (!field) throw problemAt(row, 'input', unknownChoice(`${suite.name} field`, name, Object.keys(suite.input)));
    const raw = given[name];
    const isUnset = isEmptyJson(raw) && !(Array.isArray(raw) && fits(field.shape, raw));
    if (isUnset || (field.optional && isBlank(raw))) continue;
    try {
      const value = retyped(field.shape, raw);
      if (!fits(field.shape, value)) {
        throw new UsageError(`expected ${describeShape(field.shape)}, got ${JSON.stringify(raw).slice(0, 60)}`);
      }
      (input ??= {})[name] = value;
    } catch (error) {
      throw problemAt(row, name, error);
    }
  }
  for (const name in input && given) {
    const field = suite.input[name];
    if (input && given?.[name] === '' && field && mayBeEmpty(field)) input[name] = field.default ?? [];
  }
  return input;
};

const isSet = (row: Row, name: Mark): boolean | undefined => {
  const raw = row.mark(name);
  if (isEmptyJson(raw) || isBlank(raw)) return undefined;
  try {
    return typeof raw === 'boolean'
      ? raw
      : (parseCellText(flag, typeof raw === 'string' ? raw : JSON.stringify(raw)) as boolean);
  } catch (error) {
    throw problemAt(row, name, error);
  }
};

const errorOf = (row: Row): string | undefined => {
  const raw = row.mark('error');
  if (isEmptyJson(raw) || isBlank(raw)) return undefined;
  const text = typeof raw === 'string' ? raw : JSON.stringify(raw);
  return /^(?:0|false)$/i.test(text) ? undefined : text;
};

const outputValue = (row: Row, name: string, { shape }: Field, raw: unknown, expected: Value | undefined): unknown => {
  try {
    const value = retyped(shape, raw);
    if (row.isCells && typeof expected === 'string' && isReadAsNumber(String(value), expected)) {
      throw new UsageError(lostDigitsProblem(String(value)));
    }
    return value;
  } catch (error) {
    if (row.isCells || looksLikeDate(String(raw))) throw problemAt(row, name, error);
    return raw;
  }
};

/** The row's answer to its vector; null if it was left blank. Only the outputs in `compared` have to be readable. */
export const replyOf = (row: Row, suite: Suite, vector: Vector, compared: readonly string[]): Reply | null => {
  const error = errorOf(row);
  if (error !== undefined) return { error };
  if (isSet(row, 'unsupported')) return { unsupported: true };
  // A bench with fixed columns fills in the outputs of a rejected row too.
  const rejected = isSet(row, 'rejected');
  if (rejected) return { rejected };
  const given = row.values(suite, 'output');
  if (!given) return rejected === false ? { output: {} } : null;

  const expected = isRejected(vector) ? {} : vector.output;
  const output: Record<string, unknown> = row.isCells ? {} : { ...given };
  let isAnswered = !row.isCells || rejected === false;
  for (const name in suite.output) {
    const [field, raw] = [suite.output[name] as Field, given[name]];
    if (raw === undefined) continue;
    if (row.isCells && isBlank(raw)) {
      if (mayBeEmpty(field) || (expected[name] as unknown[] | undefined)?.length === 0) output[name] = [];
      continue;
    }
    isAnswered = true;
    try {
      output[name] = outputValue(row, name, field, raw, expected[name]);
    } catch (problem) {
      if (compared.includes(name)) throw problem;
    }
  }
  // Blank cells are also how some programs write empty lists.
  const isEmptyAnswer = !isAnswered && !isRejected(vector) && Object.values(expected).every(isEmptyJson);
  return isAnswered || isEmptyAnswer ? { output } : null;
};
