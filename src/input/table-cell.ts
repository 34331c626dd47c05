import { UsageError } from '../errors.js';
import { itemsOfMask } from './bit-mask.js';
import { leadingZeroProblem, meansNoValue, radixInteger } from './cell-text.js';
import { firstPdschPort, rrcValue } from './rrc-words.js';
import { normalizeNumberText } from './spreadsheet.js';
import type { Column } from './table-header.js';

/** TS 36.211 prints this column in binary, and its rule reads it so. */
const bitsColumn = 'field';

/** Undoes what a spreadsheet or a word processor does to a cell: `2.0`, `2E+00`, `TRUE`, `0 – 3`. */
const plainCell = (text: string): string => {
  if (/^[\d,-]*$/.test(text)) return text;
  if (text === 'TRUE' || text === 'FALSE') return text.toLowerCase();
  if (/^-?\d(?:\.\d+)?e\+0[0-3]$/i.test(text)) return String(Number(text));
  const plain = normalizeNumberText(text);
  return /^(?=.*\d)[-+\d\s,;.[\]{}]+$/.test(plain) ? plain.replace(/^(-?\d+)\.0+$/, '$1') : text;
};

const word = /[^\s,;[\]{}-]+/g;

/** A number, a range or a list in decimal. A cell with any other word in it is prose, and is left. */
const inDecimal = (text: string): string => {
  const words = text.match(word) ?? [];
  if (!words.every((each) => /^\d+$/.test(each) || radixInteger(each) !== undefined)) return text;
  const problem = words.map(leadingZeroProblem).find(Boolean);
  if (problem) throw new UsageError(problem);
  return text.replace(word, (each) => String(radixInteger(each) ?? each));
};

const fromPortZero = (text: string): string => {
  const ports = text.match(/\d+/g) ?? [];
  if (!ports.every((port) => Number(port) >= firstPdschPort)) return text;
  return text.replace(/\d+/g, (port) => String(Number(port) - firstPdschPort));
};

const oneCell = (name: string, cell: string): string => {
  // The LTE proposal prints N/A itself.
  if (meansNoValue(cell) && cell !== 'N/A') return '';
  const text = String(rrcValue(name, cell) ?? plainCell(cell));
  return name === bitsColumn ? (radixInteger(text)?.toString(2).padStart(3, '0') ?? text) : inDecimal(text);
};

/** A cell of a user's table, as the shipped tables would have it. */
export const draftCell = ({ name, at, isMask }: Column, cells: readonly string[], kind = ''): string => {
  const parts = at.map((index) => oneCell(name, cells[index] ?? '')).filter((part) => part !== '');
  const text = parts.every((part) => /^reserved$/i.test(part)) ? (parts[0] ?? '') : parts.join(',');
  if (isMask) return itemsOfMask(/^\d+$/.test(text) && Number(text))?.join(',') ?? text;
  return name === 'ports' && kind.startsWith('pdsch-') ? fromPortZero(text) : text;
};

/** How many values the cell's ranges stand for, or would if they are ranges. */
export const valuesInRanges = (text: string): number =>
  [...text.matchAll(/(\d{1,4})-(\d{1,4})/g)].reduce(
    (sum, [, first, last]) => sum + Math.abs(Number(last) - Number(first)),
    0,
  );
