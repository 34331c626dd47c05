// Reads the text export of the contribution: a tab opens each cell, and an empty line ends each table row.
import { range } from '../../../src/reference/cells.js';

const heading = /^(\d(?:\.\d)+)\.?\s+\S|^Conclusion\nIn this/gm;

/** The text under a numbered heading such as `2.1.1`, up to the next heading. */
export const sectionOf = (text: string, number: string): string => {
  const headings = [...text.matchAll(heading)];
  const at = headings.findIndex((match) => match[1] === number);
  if (at < 0) throw new Error(`the contribution has no section ${number}`);
  return text.slice(headings[at]?.index, headings[at + 1]?.index);
};

export const find = (text: string, pattern: RegExp): RegExpExecArray => {
  const match = pattern.exec(text);
  if (!match) throw new Error(`the contribution has no text that matches ${String(pattern)}`);
  return match;
};

export interface PrintedTable {
  readonly caption: string;
  /** The rows under the one that starts with `Value`. */
  readonly rows: readonly (readonly string[])[];
}

/** The first table whose caption matches. */
export const tableAfter = (text: string, caption: RegExp): PrintedTable => {
  const start = find(text, new RegExp(`^${caption.source}.*\\n`, 'm'));
  const [body = ''] = text.slice(start.index + start[0].length).split(/\n\n(?!\t)/, 1);
  const rows = body.split('\n\n').map((row) => row.slice(1).split('\n\t'));
  return { caption: start[0], rows: rows.slice(rows.findIndex(([first]) => first?.startsWith('Value')) + 1) };
};

/** The row numbers that the pattern's groups capture: `0-3 and 8-19`. */
export const rowsNamed = (text: string, pattern: RegExp): number[] =>
  [
    ...find(text, pattern)
      .slice(1)
      .join(' ')
      .matchAll(/(\d+)(?:-(\d+))?/g),
  ].flatMap(([, first, last = first]) => range(Number(first), Number(last)));
