// The cells of one sheet of an .xlsx workbook, as ECMA-376 Part 1, 18.3 lays them out.
import { unreadableMark } from './spreadsheet.js';
import { readElements, type XmlElement } from './xml-elements.js';

/** What the sheets of a workbook share. */
export interface SharedParts {
  readonly strings: readonly string[];
  /** By style number, whether it shows a number as a date. */
  readonly isDateStyle: readonly boolean[];
}

/** Rows and columns count from 0. Blank cells and rows are holes. */
export type CellRows = (string[] | undefined)[];

export const mostCells = 20_000_000;

/** A phonetic hint (`rPh`) is no part of the text. */
export const richText = ({ name, text, children }: XmlElement): string =>
  name === 't' ? text : name === 'rPh' ? '' : children.map(richText).join('');

const columnOf = (reference = ''): number | undefined => {
  const [letters] = /^[A-Z]+/.exec(reference) ?? [];
  return letters ? [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1 : undefined;
};

const columnName = (column: number): string =>
  (column >= 26 ? columnName(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));

const dateOf = (days: number): string =>
  new Date(Date.UTC(1899, 11, 30 + Math.min(Math.max(days, 0), 2_900_000))).toISOString().slice(0, 10);

const cellText = (cell: XmlElement, reference: () => string, { strings, isDateStyle }: SharedParts): string => {
  const { t: type = 'n', s: style = '0' } = cell.attributes;
  const child = (name: string): XmlElement | undefined => cell.children.find((each) => each.name === name);
  const value = child('v')?.text;
  const unreadable = (why: string): string => `${unreadableMark}cell ${reference()}: the formula there ${why}`;
  if (type === 'e') return unreadable('gives an error');
  if (type === 'inlineStr' && child('is')) return richText(cell);
  // Only a formula that gives text may have an empty value.
  if (child('f') && (type === 'str' ? value === undefined : !value)) {
    return unreadable('has no saved value; open the workbook and save it');
  }
  if (!value) return '';
  if (type === 's') {
    const text = strings[Number(value)];
    if (text === undefined) throw new Error(`the text of cell ${reference()} is missing`);
    return text;
  }
  if (type === 'b') return value === '1' ? 'true' : value === '0' ? 'false' : value;
  if (type === 'd') return value.slice(0, 10);
  const number = Number(value);
  if (type !== 'n' || !Number.isFinite(number)) return value;
  if (isDateStyle[Number(style)]) return dateOf(number);
  // A spreadsheet shows 15 digits, so its user sees 476.99999999999994 as 477.
  return /^-?\d+$/.test(value) ? value : String(Number(number.toPrecision(15)));
};

/** Only the first of merged cells holds their value. The rows below must not be read as blank, and take a default. */
const markMerged = (rows: CellRows, ranges: readonly string[]): void => {
  let cells = 0;
  for (const range of ranges) {
    const [top = 0, bottom = 0] = (range.match(/\d+/g) ?? []).map((row) => Number(row) - 1);
    const [left = 0, right = 0] = range.split(':').map(columnOf);
    const first = rows[top]?.[left];
    if (!first) continue;
    const last = Math.min(bottom, rows.length - 1);
    if ((cells += Math.max(last - top, 0) * (Math.abs(right - left) + 1)) > mostCells)
      throw new Error('it has too many cells');
    // What starts in the first row is a title, or a name in a header of several rows.
    const text =
      top === 0 ? first : `${unreadableMark}cells ${range}: they are merged across rows; give each row its own value`;
    for (const row of rows.slice(top + 1, last + 1)) {
      for (let column = left; row && column <= (top === 0 ? left : right); column++) row[column] = text;
    }
  }
};

/** A row or a cell without a reference follows the one before it. A chart sheet has no rows. */
export const readWorksheet = (xml: Uint8Array, shared: SharedParts): CellRows => {
  const rows: CellRows = [];
  const merged: string[] = [];
  let line = 0;
  readElements(xml, {
    row: ({ attributes, children }) => {
      line = Number(attributes.r ?? line + 1);
      if (!Number.isInteger(line) || line < 1) throw new Error(`a row has the number ${attributes.r}`);
      let column = -1;
      for (const cell of children.filter(({ name }) => name === 'c')) {
        column = columnOf(cell.attributes.r) ?? column + 1;
        const text = cellText(cell, () => columnName(column) + line, shared)
          .replace(/[\r\n]+/g, ' ')
          .trim();
        if (text === '') continue;
        if (line * (column + 1) > mostCells) throw new Error('it has too many cells');
        (rows[line - 1] ??= [])[column] = text;
      }
    },
    mergeCell: ({ attributes }) => void merged.push(attributes.ref ?? ''),
  });
  markMerged(rows, merged);
  return rows;
};
