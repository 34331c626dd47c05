import { UsageError } from '../errors.js';
import type { Scalar, Value } from '../reference/answer.js';
import { range } from '../reference/cells.js';
import type { ListShape, Shape, StringShape } from '../suites/field.js';
import { describeShape, excerpt } from '../suites/values.js';
import {
  dateProblem,
  looksLikeDate,
  looksLikeDateSerial,
  lostDigitsProblem,
  normalizeNumberText,
  requireReadable,
} from './spreadsheet.js';

/** Limits what ranges can expand to. A full carrier on eight layers has fewer pilots. */
const longestList = 200_000;

/** What R, NumPy, MATLAB, pandas, Python and databases write for an empty cell. */
export const meansNoValue = (text: string): boolean =>
  text.length > 1 && text.length < 5 && /^(?:n\/?a|-?nan|none|null|<na>)$/i.test(text);

/** Spreadsheets save a boolean in the language of their user. */
export const booleanWords = new Map([
  ...['true', '1', 'yes', 'wahr', 'vrai', 'verdadero', 'vero', 'sant', 'tosi'].map((word) => [word, true] as const),
  ...['false', '0', 'no', 'falsch', 'faux', 'falso', 'falskt', 'epätosi'].map((word) => [word, false] as const),
]);

const wrongShapeError = (shape: Shape, text: string): UsageError =>
  new UsageError(
    looksLikeDate(text) ? dateProblem(text) : `expected ${describeShape(shape)}, got ${JSON.stringify(excerpt(text))}`,
  );

/** `0x0B` and `0b1011`, Verilog's `4'hB` and `4'b1011`, and ASN.1's `'0B'H` and `'1011'B`. */
export const radixInteger = (text: string): number | undefined => {
  const literal = text.replace(/^\d*'([bh])(?=\w+$)/i, '0$1').replace(/^'(\w+)'([bh])$/i, '0$2$1');
  if (!/^0(?:b[01][01_]*|[xh][\da-f][\da-f_]*)$/i.test(literal)) return undefined;
  const value = Number(literal.replace(/h/i, 'x').replaceAll('_', ''));
  return Number.isSafeInteger(value) ? value : undefined;
};

/** `0100` may be binary 4 or decimal 100. `0001` and `012` are not ambiguous. */
export const leadingZeroProblem = (text: string): string | undefined =>
  /^0+1[01]{1,50}$/.test(text)
    ? `"${text}" may be binary; write 0b${text} or ${parseInt(text, 2)} if it is, and ${text.replace(/^0+/, '')} if not`
    : undefined;

/** `2`, `2.0`, `2,0` and `2.000000e+00`. `2,000` could be 2 or 2000, so it is refused. */
const integerOf = (text: string): number | undefined => {
  if (/^-?(?:0|[1-9]\d{0,14})$/.test(text)) return Number(text);
  const problem = leadingZeroProblem(text);
  if (problem) throw new UsageError(problem);
  const plain = normalizeNumberText(text).replace(/,(?=00?$|\d+e)/i, '.');
  const [, whole, fraction = '', exponent] = /^[+-]?(\d+)(?:\.(\d*))?(e[+-]?\d+)?$/i.exec(plain) ?? [];
  const value = Number(plain);
  if (whole === undefined) return radixInteger(plain);
  if (!Number.isSafeInteger(value)) return undefined;
  // Spreadsheets and %g round large numbers as they switch to an exponent.
  if (exponent && Math.abs(value) >= 1e6 && (whole + fraction).length < String(Math.abs(value)).length) {
    throw new UsageError(lostDigitsProblem(excerpt(text)));
  }
  return value;
};

const realPattern = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** `0.7071`, `-7.071e-01`, and `0,7071` where the cell holds one number. */
const realOf = (text: string): number | undefined => {
  const plain = realPattern.test(text) ? text : normalizeNumberText(text).replace(',', '.');
  const value = realPattern.test(plain) ? Number(plain) : radixInteger(plain);
  return Number.isFinite(value) ? value : undefined;
};

const stringOf = (shape: StringShape, text: string): string => {
  // Both are ways to keep a spreadsheet from reading digits as a number.
  const bare = text.replace(/^="(.*)"$|^'([^']*)'?$/, '$1$2');
  if ('enum' in shape) return shape.enum.find((word) => word === bare) ?? findIgnoringCase(shape.enum, bare) ?? bare;
  if (/^\d(?:[.,]\d+)?e\+?\d+$/i.test(bare) && !new RegExp(shape.pattern).test(bare)) {
    throw new UsageError(lostDigitsProblem(excerpt(bare)));
  }
  return bare;
};

const findIgnoringCase = (words: readonly string[], text: string): string | undefined =>
  words.find((word) => word.toLowerCase() === text.toLowerCase());

const integersOf = (item: string): number[] | undefined => {
  const single = integerOf(item);
  if (single !== undefined) return [single];
  const [, first, last] = /^(\d{1,4})(?:-|:|\.\.)(\d{1,4})$/.exec(item) ?? [];
  return Number(first) <= Number(last) ? range(Number(first), Number(last)) : undefined;
};

const listOf = (shape: ListShape, text: string): Scalar[] => {
  const { items } = shape;
  if (text === '[]') return [];
  if (items.type === 'integer' && /^\[\d[\d ]*\]$/.test(text) && !/[[ ]0\d|\d{10}| [ \]]/.test(text))
    return text.slice(1, -1).split(' ').map(Number);
  const isSmall = items.type === 'integer' && ('enum' in items || items.maximum < 10_000);
  if (looksLikeDate(text) || (isSmall && looksLikeDateSerial(text))) throw new UsageError(dateProblem(text));
  const inner = normalizeNumberText(text)
    .replace(/^'/, '')
    .replace(/^\[(.*)\]$|^\{(.*)\}$|^\((.*)\)$/s, '$1$2$3');
  if (items.type === 'number' && /\d,\d/.test(inner) && /\d[\s;|]+[-+\d]/.test(inner)) {
    throw new UsageError(`${JSON.stringify(excerpt(text))} may have decimal commas; write [0.707 -0.707]`);
  }
  const words = inner.match(/[^\s,;|]+/g) ?? [];
  if (items.type !== 'integer') return words.map((word) => parseCellText(items, word.replace(/^"|"$/g, '')) as Scalar);
  const list: number[] = [];
  for (const word of words) {
    const values = integersOf(word);
    if (!values || list.push(...values) > longestList) throw wrongShapeError(shape, text);
  }
  return list;
};

export const booleanOf = (text: string): boolean | undefined =>
  booleanWords.get(text.toLowerCase()) ?? booleanWords.get(String(realOf(text)));

const scalarReaders = { integer: integerOf, number: realOf, boolean: booleanOf };

/**
 * Reads text that a person typed, or a spreadsheet saved, as a value of the shape's type: `TRUE` or `1`, `2.0`,
 * `0x0B`, and lists as `[0 1]`, `{0,1}`, `0,1` or `0-3`. Ranges are not checked here.
 */
export const parseCellText = (shape: Shape, text: string): Value => {
  const trimmed = text.trim();
  requireReadable(trimmed);
  if (shape.type === 'array') return listOf(shape, trimmed);
  if (shape.type === 'string') return stringOf(shape, trimmed);
  const value = scalarReaders[shape.type](trimmed);
  if (value === undefined) throw wrongShapeError(shape, trimmed);
  return value;
};
