import { parseCellText, booleanOf } from '../../input/cell-text.js';
import { isBlank, coerceToShape } from '../../input/field-value.js';
import { isReadAsNumber, looksLikeDate, lostDigitsProblem } from '../../input/spreadsheet.js';
import type { Vector } from '../../corpus/vector.js';
import { UsageError } from '../../errors.js';
import { isRejected, type Value } from '../../reference/answer.js';
import { type Field, flag, integer, real, type Shape } from '../../suites/field.js';
import type { Loose } from '../../suites/roles.js';
import type { Suite } from '../../suites/suite.js';
import { excerpt } from '../../suites/values.js';
import { maskedOutputs } from '../comparison/output-forms.js';
import type { Reply } from '../grading/result.js';
import { isEmptyJson } from './json-rows.js';
import { mayBeEmpty } from './row-input.js';
import { type MetaField, problemAt, type Row, saysReserved } from './row.js';

const maskShape = integer(0, Number.MAX_SAFE_INTEGER);

/** Undefined if the field is blank. */
export const metaText = (row: Row, name: MetaField): string | undefined => {
  const raw = row.meta(name);
  if (isEmptyJson(raw) || isBlank(raw)) return undefined;
  return typeof raw === 'string' ? raw : JSON.stringify(raw);
};

const isSet = (row: Row, name: MetaField): boolean | undefined => {
  const text = metaText(row, name);
  try {
    return text === undefined ? undefined : (parseCellText(flag, text) as boolean);
  } catch (error) {
    throw problemAt(row, name, error);
  }
};

const errorOf = (row: Row): Reply | undefined => {
  const error = metaText(row, 'error');
  if (error === undefined || booleanOf(error) === false) return undefined;
  const [signal, exitCode] = [metaText(row, 'signal'), Number(metaText(row, 'exitCode'))];
  return { error, ...(signal && { signal }), ...(Number.isInteger(exitCode) && { exitCode }) };
};

/** What the row says in place of an output, if anything. */
export const replyWithoutOutput = (row: Row): Reply | undefined => {
  const error = errorOf(row);
  if (error) return error;
  if (isSet(row, 'unsupported')) return { unsupported: true };
  // A bench with fixed columns fills in the outputs of a rejected row too.
  return isSet(row, 'rejected') ? { rejected: true } : undefined;
};

/** Whether the outputs say `Reserved`, as the tables do. A row that mixes it with values is ambiguous, and throws. */
const isReserved = (row: Row, given: Loose): boolean => {
  for (const name in given) {
    if (!saysReserved(given[name])) continue;
    const other = Object.keys(given).find((key) => ![saysReserved, isBlank, isEmptyJson].some((is) => is(given[key])));
    if (other === undefined) return true;
    throw problemAt(
      row,
      name,
      `"Reserved" beside ${excerpt(JSON.stringify(given[other]))} for ${other}; write it for every output, or set rejected`,
    );
  }
  return false;
};

/** Pilots may have any gain, so they are read as real numbers. A name that is not a field is a mask. */
const shapeOf = (field: Field | undefined): Shape => {
  if (!field) return maskShape;
  const isPilot = field.role === 'element-real' || field.role === 'element-imaginary';
  return isPilot && field.shape.type === 'array' ? { ...field.shape, items: real } : field.shape;
};

const outputValue = (row: Row, name: string, shape: Shape, raw: unknown, expected: Value | undefined): unknown => {
  try {
    const value = coerceToShape(name, shape, raw);
    if (row.isFromCsv && typeof expected === 'string' && isReadAsNumber(String(value), expected)) {
      throw new UsageError(lostDigitsProblem(String(value)));
    }
    return value;
  } catch (error) {
    if (row.isFromCsv || looksLikeDate(String(raw))) throw problemAt(row, name, error);
    return raw;
  }
};

/** The row's outputs; null if it was left blank. Only the outputs in `compared` have to be readable. */
export const outputReply = (row: Row, suite: Suite, vector: Vector, compared: readonly string[]): Reply | null => {
  const isAccepted = isSet(row, 'rejected') === false;
  const given = row.values(suite, 'output');
  if (!given) return isAccepted ? { output: {} } : null;
  if (isReserved(row, given)) return { rejected: true };

  const expected = isRejected(vector) ? {} : vector.output;
  const output: Record<string, unknown> = {};
  let isAnswered = !row.isFromCsv || isAccepted;
  for (const name in given) {
    const [field, raw] = [suite.output[name] as Field | undefined, given[name]];
    // Beside its list a mask is not read, so it may be a column of the user's own.
    if (!field && !isBlank(given[maskedOutputs[name] ?? ''])) continue;
    if (isBlank(raw, field?.shape) && (row.isFromCsv || raw !== '')) {
      const isEmptyList = field && (mayBeEmpty(field) || (expected[name] as unknown[] | undefined)?.length === 0);
      if (raw === null) output[name] = raw;
      else if (isEmptyList) output[name] = [];
      continue;
    }
    isAnswered = true;
    try {
      output[name] = outputValue(row, name, shapeOf(field), raw, expected[name]);
    } catch (problem) {
      if (compared.includes(maskedOutputs[name] ?? name)) throw problem;
    }
  }
  // Blank cells are also how some programs write empty lists.
  const isEmptyAnswer = !isAnswered && !isRejected(vector) && Object.values(expected).every(isEmptyJson);
  return isAnswered || isEmptyAnswer ? { output } : null;
};
