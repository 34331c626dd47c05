import { UsageError } from '../errors.js';
import type { Scalar, Value } from '../reference/answer.js';
import { range } from '../reference/cells.js';
import type { ListShape, Shape, StringShape } from '../suites/field.js';
import { describeShape, excerpt } from '../suites/values.js';
import { dateProblem, looksLikeDate, looksLikeDateSerial, lostDigitsProblem, plainNumbers } from './spreadsheet.js';

const longestList = 10_000;

/** Spreadsheets save a boolean in the language of their user. */
const truths = new Map([
  ...['true', '1', 'yes', 'wahr', 'vrai', 'verdadero', 'vero', 'sant', 'tosi'].map((word) => [word, true] as const),
  ...['false', '0', 'no', 'falsch', 'faux', 'falso', 'falskt', 'epätosi'].map((word) => [word, false] as const),
]);

const misfit = (shape: Shape, text: string): UsageError =>
  new UsageError(
    looksLikeDate(text) ? dateProblem(text) : `expected ${describeShape(shape)}, got ${JSON.stringify(excerpt(text))}`,
  );

/** `2`, `2.0`, `2,0` and `2.000000e+00`. `2,000` could be either of two numbers, and is neither. */
const integerOf = (text: string): number | undefined => {
  if (/^-?\d{1,15}$/.test(text)) return Number(text);
  const plain = plainNumbers(text).replace(/,(?=00?$|\d+e)/i, '.');
  const [, whole, fraction = '', exponent] = /^[+-]?(\d+)(?:\.(\d*))?(e[+-]?\d+)?$/i.exec(plain) ?? [];
  const value = Number(plain);
  if (whole === undefined || !Number.isSafeInteger(value)) return undefined;
  // Spreadsheets and %g round large numbers as they switch to an exponent.
  if (exponent && Math.abs(value) >= 1e6 && (whole + fraction).length < String(Math.abs(value)).length) {
    throw new UsageError(lostDigitsProblem(excerpt(text)));
  }
  return value;
};

const stringOf = (shape: StringShape, text: string): string => {
  // Both are ways to keep a spreadsheet from reading digits as a number.
  const bare = text.replace(/^="(.*)"$|^'([^']*)'?$/, '$1$2');
  if ('enum' in shape) return shape.enum.find((word) => word === bare) ?? sameButForCase(shape.enum, bare) ?? bare;
  if (/^\d(?:[.,]\d+)?e\+?\d+$/i.test(bare) && !new RegExp(shape.pattern).test(bare)) {
    throw new UsageError(lostDigitsProblem(excerpt(bare)));
  }
  return bare;
};

const sameButForCase = (words: readonly string[], text: string): string | undefined =>
  words.find((word) => word.toLowerCase() === text.toLowerCase());

const integersOf = (item: string): number[] | undefined => {
  const single = integerOf(item);
  if (single !== undefined) return [single];
  const [, first, last] = /^(\d{1,4})(?:-|:|\.\.)(\d{1,4})$/.exec(item) ?? [];
  return Number(first) <= Number(last) ? range(Number(first), Number(last)) : undefined;
};

const listOf = (shape: ListShape, text: string): Scalar[] => {
  const { items } = shape;
  if (items.type === 'integer' && /^\[\d{1,9}(?: \d{1,9})*\]$/.test(text))
    return text.slice(1, -1).split(' ').map(Number);
  const isSmall = items.type === 'integer' && ('enum' in items || items.maximum < 10_000);
  if (looksLikeDate(text) || (isSmall && looksLikeDateSerial(text))) throw new UsageError(dateProblem(text));
  const inner = plainNumbers(text)
    .replace(/^'/, '')
    .replace(/^\[(.*)\]$|^\{(.*)\}$|^\((.*)\)$/s, '$1$2$3');
  const words = inner.match(/[^\s,;|]+/g) ?? [];
  if (items.type !== 'integer') return words.map((word) => parseCellText(items, word.replace(/^"|"$/g, '')) as Scalar);
  const list: number[] = [];
  for (const word of words) {
    const values = integersOf(word);
    if (!values || list.push(...values) > longestList) throw misfit(shape, text);
  }
  return list;
};

/**
 * Reads text that a person typed, or a spreadsheet saved, as a value of the shape's type: `TRUE` or `1`, `2.0`, and
 * lists as `[0 1]`, `{0,1}`, `0,1` or `0-3`. Ranges are not checked here.
 */
export const parseCellText = (shape: Shape, text: string): Value => {
  const trimmed = text.trim();
  if (shape.type === 'array') return listOf(shape, trimmed);
  if (shape.type === 'string') return stringOf(shape, trimmed);
  const value =
    shape.type === 'integer'
      ? integerOf(trimmed)
      : (truths.get(trimmed.toLowerCase()) ?? truths.get(String(integerOf(trimmed))));
  if (value === undefined) throw misfit(shape, trimmed);
  return value;
};
