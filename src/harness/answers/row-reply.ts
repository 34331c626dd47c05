// The one reader of answers: rows of files, and the replies of adapters and modules.
import { parseCellText, booleanOf } from '../../input/cell-text.js';
import { isBlank, coerceToShape } from '../../input/field-value.js';
import { isReadAsNumber, lostDigitsProblem } from '../../input/spreadsheet.js';
import type { Vector } from '../../corpus/vector.js';
import { UsageError } from '../../errors.js';
import { isRejected, type Value } from '../../reference/answer.js';
import { type Field, flag, integer, real, type Shape } from '../../suites/field.js';
import type { Loose } from '../../suites/roles.js';
import type { Suite } from '../../suites/suite.js';
import { excerpt, isObject } from '../../suites/values.js';
import { maskedLists } from '../../input/bit-mask.js';
import type { Reply } from '../grading/result.js';
import { abridge, quote } from '../protocol/messages.js';
import { hasReplyKey, type MetaField } from '../protocol/reply-keys.js';
import { isEmptyJson } from './json-rows.js';
import { mayBeEmpty } from './row-input.js';
import { problemAt, type Row, saysReserved } from './row.js';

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
  return { error: abridge(error, 2000), ...(signal && { signal }), ...(Number.isInteger(exitCode) && { exitCode }) };
};

/** What the row says in place of an output, if anything. */
const replyWithoutOutput = (row: Row): Reply | undefined => {
  const error = errorOf(row);
  if (error) return error;
  if (isSet(row, 'unsupported')) return { unsupported: true };
  // A bench with fixed columns fills in the outputs of a rejected row too.
  return isSet(row, 'rejected') ? { rejected: true } : undefined;
};

/** Whether the outputs say `Reserved`, as the tables do. Beside a value it is a wrong output, and in a cell ambiguous. */
const isReserved = (row: Row, given: Loose): boolean => {
  for (const name in given) {
    if (!saysReserved(given[name])) continue;
    const other = Object.keys(given).find((key) => ![saysReserved, isBlank, isEmptyJson].some((is) => is(given[key])));
    if (other === undefined || !row.isFromCsv) return other === undefined;
    throw problemAt(
      row,
      name,
      `"Reserved" beside ${excerpt(JSON.stringify(given[other]))} for ${other}; write it for every output, or set rejected`,
    );
  }
  return false;
};

/** Pilots and powers are compared within a tolerance, and read as real numbers. A name that is not a field is a mask. */
export const shapeToRead = (field: Field | undefined): Shape => {
  if (!field) return maskShape;
  const { shape, role, tolerance } = field;
  if (tolerance === undefined && role !== 'element-real' && role !== 'element-imaginary') return shape;
  return shape.type === 'array' ? { ...shape, items: real } : real;
};

/** In JSON, what cannot be read stays as it is, and so is a wrong answer. */
const outputValue = (row: Row, name: string, shape: Shape, raw: unknown, expected: Value | undefined): unknown => {
  try {
    const value = coerceToShape(name, shape, raw);
    if (row.isFromCsv && typeof expected === 'string' && isReadAsNumber(String(value), expected)) {
      throw new UsageError(lostDigitsProblem(String(value)));
    }
    return value;
  } catch (error) {
    if (row.isFromCsv) throw problemAt(row, name, error);
    return raw;
  }
};

/**
 * Whether a JSON output is read by its exact names alone. An adapter may add keys of its own, so other spellings count
 * only if one of them names an output that is due.
 */
const isSpeltExactly = (written: Loose, given: Loose, vector: Vector): boolean => {
  if (given === written) return true;
  const respelt = Object.keys(given).filter((name) => !Object.hasOwn(written, name));
  const isDue = (name: string): boolean =>
    [vector, ...(vector.alternatives ?? [])].some((answer) => 'output' in answer && name in answer.output);
  return !respelt.some((name) => isRejected(vector) || isDue(maskedLists[name] ?? name));
};

/** The row's outputs; null if it was left blank. Only the outputs in `compared` have to be readable. */
const outputReply = (row: Row, suite: Suite, vector: Vector, compared: readonly string[]): Reply | null => {
  const isAccepted = isSet(row, 'rejected') === false;
  const given = row.values(suite, 'output');
  if (!given) return isAccepted ? { output: {} } : null;
  if (isReserved(row, given)) return { rejected: true };

  const expected = isRejected(vector) ? {} : vector.output;
  const written = row.record?.output;
  const isExact = isObject(written) && isSpeltExactly(written, given, vector);
  // Unknown keys are kept, so that a report shows them.
  const output: Record<string, unknown> = isExact ? { ...written } : {};
  let isAnswered = !row.isFromCsv || isAccepted;
  for (const name in given) {
    if (isExact && !(name in written)) continue;
    const [field, raw] = [suite.output[name] as Field | undefined, given[name]];
    // Beside its list a mask is not read, so it may be a column of the user's own.
    if (!field && row.isFromCsv && !isBlank(given[maskedLists[name] ?? ''])) continue;
    if (isBlank(raw, field?.shape) && (row.isFromCsv || raw !== '')) {
      const isEmptyList = field && (mayBeEmpty(field) || (expected[name] as unknown[] | undefined)?.length === 0);
      if (isEmptyList && raw !== null) output[name] = [];
      else if (!row.isFromCsv) output[name] = null;
      continue;
    }
    isAnswered = true;
    try {
      output[name] = outputValue(row, name, shapeToRead(field), raw, expected[name]);
    } catch (problem) {
      if (compared.includes(maskedLists[name] ?? name)) throw problem;
    }
  }
  // Blank cells are also how some programs write empty lists.
  const isEmptyAnswer = !isAnswered && !isRejected(vector) && Object.values(expected).every(isEmptyJson);
  return isAnswered || isEmptyAnswer ? { output } : null;
};

export const malformedReply = (problem: string): Reply => ({ error: `malformed reply: ${problem}` });

export const noAnswerProblem = (record: Loose): string =>
  `expected one of "output": {…}, "rejected": true, "unsupported": true and "error": "…", got ${quote(record)}`;

/**
 * What the row answers; null if it gives no answer. A cell that cannot be read throws. JSON that cannot be read is an
 * error for its vector, so that it never counts as a rejection.
 */
export const replyOfRow = (row: Row, suite: Suite, vector: Vector, compared: readonly string[]): Reply | null => {
  try {
    return replyWithoutOutput(row) ?? outputReply(row, suite, vector, compared);
  } catch (error) {
    if (row.isFromCsv || !(error instanceof UsageError)) throw error;
    return malformedReply(error.message);
  }
};

/** For a row without an answer. A request or a row of a table is still to be filled in, but a reply is malformed. */
export const replyOfUnanswered = (row: Row, suite: Suite): Reply | null => {
  const { record } = row;
  if (!record) return null;
  const isToFillIn = 'input' in record ? !hasReplyKey(record) : row.values(suite, 'input') !== undefined;
  return isToFillIn ? null : malformedReply(noAnswerProblem(record));
};

/** Whether nothing was written into a table's row, though that may mean empty lists. */
export const isLeftBlank = (row: Row, suite: Suite): boolean =>
  row.isFromCsv &&
  Object.values(row.values(suite, 'output') ?? {}).every((value) => isBlank(value)) &&
  (['rejected', 'unsupported', 'error', 'grid'] as const).every((name) => isBlank(row.meta(name)));
