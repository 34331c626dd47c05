import { type Options, parse } from 'csv-parse/sync';
import { messageOf, UsageError } from '../errors.js';

/** Where the table is in a CSV file as a person saved it. */
export interface Layout {
  readonly delimiter: string;
  /** Counted from 1. */
  readonly headerLine: number;
  readonly header: readonly string[];
}

/** The header is looked for in this many lines. */
export const headerSearchLines = 50;

/** `DMRS type`, `dmrs_type` and `dmrsType` are one name. */
export const nameKey = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

export const withUnixLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n');

/** For text whose line ends are `\n`. */
export const csvOptions = (delimiter: string): Options => ({
  delimiter,
  record_delimiter: '\n',
  relax_column_count: true,
  relax_quotes: true,
  trim: true,
});

export const csvProblem = (error: unknown): string =>
  /QUOTE/.test((error as { code?: string }).code ?? '') ? 'a quoted cell is not closed' : messageOf(error);

export const isBlankRow = (cells: readonly string[]): boolean => cells.every((cell) => cell === '');

const cellsOf = (line: string, delimiter: string): string[] => {
  if (!line.includes('"')) return line.split(delimiter).map((cell) => cell.trim());
  try {
    return (parse(line, csvOptions(delimiter)) as string[][])[0] ?? [];
  } catch {
    return [];
  }
};

/** Each way to read each of the first lines as the header, in order. */
function* candidates(lines: readonly string[]): Generator<Layout> {
  const stated = /^"?sep=(.)/i.exec(lines[0] ?? '')?.[1];
  for (const [index, line] of lines.slice(0, headerSearchLines).entries()) {
    if (stated && index === 0) continue;
    for (const delimiter of stated ? [stated] : [',', ';', '\t', '|']) {
      yield { delimiter, headerLine: index + 1, header: cellsOf(line, delimiter) };
    }
  }
}

/** The first line with the most cells that `isColumn` knows, if any has one. */
export const layoutByNames = (lines: readonly string[], isColumn: (name: string) => boolean): Layout | undefined => {
  let best: Layout | undefined;
  let most = 0;
  for (const layout of candidates(lines)) {
    const count = layout.header.filter(isColumn).length;
    if (count > most) [best, most] = [layout, count];
  }
  return best;
};

const widthOf = (cells: readonly string[]): number => cells.findLastIndex((cell) => cell !== '') + 1;

/** Where the names are not known: the first line without gaps that is as wide as most of the next few. */
export const layoutByShape = (lines: readonly string[]): Layout | undefined => {
  for (const layout of candidates(lines)) {
    const { header, delimiter, headerLine } = layout;
    const width = widthOf(header);
    const names = header.slice(header.findIndex(Boolean), width);
    if (names.length < 2 || names.includes('')) continue;
    const below = lines.slice(headerLine, headerLine + 8).map((line) => cellsOf(line, delimiter));
    const rows = below.filter((cells) => !isBlankRow(cells));
    const fitting = rows.filter((cells) => cells.length >= width && widthOf(cells) <= width);
    if (2 * fitting.length >= rows.length) return layout;
  }
  return [...candidates(lines)].find(({ header }) => !isBlankRow(header));
};

const isUnclosed = (cell: string): boolean => /^[[{(][-+\d\s,;]*$/.test(cell);

/** Puts `{0,1}` back together where it was written without quotes. */
export const joinBracketed = (cells: readonly string[]): string[] =>
  cells.reduce<string[]>((joined, cell) => {
    const last = joined.at(-1);
    if (last !== undefined && isUnclosed(last)) joined[joined.length - 1] = `${last},${cell}`;
    else joined.push(cell);
    return joined;
  }, []);

/** A number, a list, a boolean, a letter or an RRC word: what rows hold, and titles and notes seldom do. */
export const valuePattern = /^(?:-?\d+(?:[.,_]\d+)?|[{([][-\d\s].*|true|false|[a-z]|[a-z]+\d)$/i;
export const idPattern = /^[a-z]+(?:-[a-z\d]+)+\/\S+$/;
export const listPattern = /^(?:[{([]\s*)?-?\d[-+.\deE\s,;]*[\]})]?$/;

/** Whether cells outside the table, or the pieces of one cell, are probably a row of it. */
const looksLikeRow = (cells: readonly string[]): boolean => {
  const filled = cells.map((cell) => cell.trim()).filter(Boolean);
  const values = filled.filter((cell) => valuePattern.test(cell)).length;
  return filled.some((cell) => idPattern.test(cell)) || (values >= 3 && 2 * values > filled.length);
};

/** Throws if a line that would be taken for a title is probably a row. `name` is the file's. */
export const requireNoRowAbove = (name: string, lines: readonly string[], { delimiter, headerLine }: Layout): void => {
  const lost = lines.slice(0, headerLine - 1).findIndex((line) => looksLikeRow(cellsOf(line, delimiter)));
  if (lost < 0) return;
  throw new UsageError(
    `${name}, line ${lost + 1}: this looks like a row, but the header is on line ${headerLine}; ` +
      'move it below the header, or delete it',
  );
};

/** Two stray quotes, such as ditto marks, make one cell of the rows between them. A long list may span lines too. */
export const swallowsRows = (cell: string, delimiter: string): boolean =>
  cell.includes('\n') &&
  cell.includes(delimiter) &&
  !listPattern.test(cell) &&
  looksLikeRow(cell.replaceAll('\n', delimiter).split(delimiter));

export const swallowedRowsProblem =
  'a quote opens here and closes on a later line, so the rows between them would be lost; remove both quotes';

export const tooManyCellsProblem = (cells: number, columns: number): string =>
  `${cells} cells under a header of ${columns}; put a list in quotes, or write it as [0 1]`;
