import { type Cell, loosePattern, normalizeText } from '../../structure/block.js';

/** The columns of an antenna-port table, in the order of its CSV file. */
export const columnOrder = [
  'codewords',
  'value',
  'cdmGroupsWithoutData',
  'ports',
  'frontLoadSymbols',
  'nScid',
  'occIndex2',
  'occIndex4',
] as const;

export type Column = (typeof columnOrder)[number];

const plural = '(?: \\(s\\)|s)?';
const occIndex = '(?:Orthogonal sequence index for )?OCC length (?:= )?';

const headings = (
  [
    ['value', '(?:Value|Index|Codepoint)'],
    ['cdmGroupsWithoutData', `(?:Number of )?(?:DM RS )?CDM group${plural} without data`],
    ['ports', `DM RS port${plural}`],
    ['frontLoadSymbols', `(?:Number of )?front load(?:ed)? (?:DM RS )?symbol${plural}`],
    ['nScid', 'n SCID'],
    ['occIndex2', `${occIndex}2`],
    ['occIndex4', `${occIndex}4`],
  ] as const
).map(([column, pattern]) => ({ column, pattern: loosePattern(`^${pattern}$`) }));

const columnOf = (cell: Cell): Column | undefined => {
  const text = normalizeText(cell.text);
  return headings.find(({ pattern }) => pattern.test(text))?.column;
};

/** Two known headings tell a header from the table's other rows. */
export const isHeader = (row: readonly Cell[]): boolean =>
  new Set(row.flatMap((cell) => columnOf(cell) ?? [])).size > 1;

/** Other tables, such as those of PT-RS association, also have a value and a port. */
export const isAntennaPortHeader = (row: readonly Cell[]): boolean =>
  isHeader(row) && row.map(columnOf).some((column) => column && column !== 'value' && column !== 'ports');

/** One of the tables that stand side by side: the place of each column among the header's cells. */
export type Half = ReadonlyMap<Column, number>;

export interface Header {
  readonly cells: readonly Cell[];
  readonly halves: readonly Half[];
  /** The places of the unknown headings. */
  readonly unknown: readonly number[];
}

/** A heading that comes again starts the next half. */
export const readHeader = (cells: readonly Cell[]): Header => {
  const halves: Map<Column, number>[] = [];
  const unknown: number[] = [];
  for (const [place, column] of cells.map(columnOf).entries()) {
    const half = halves.at(-1);
    if (!column) unknown.push(place);
    else if (half && !half.has(column)) half.set(column, place);
    else halves.push(new Map([[column, place]]));
  }
  return { cells, halves, unknown };
};

const codewordHeadings = [
  loosePattern('^(?=.)(?:One codeword :?)? (?:Codeword 0 enabled ,? Codeword 1 disabled)?$'),
  loosePattern('^(?=.)(?:Two codewords :?)? (?:Codeword 0 enabled ,? Codeword 1 enabled)?$'),
];

/** The number of codewords over each half, if the row says that and nothing else. */
export const readCodewordHeadings = (texts: readonly string[]): number[] | undefined => {
  const codewords = texts.map(
    (text) => codewordHeadings.findIndex((codewordHeading) => codewordHeading.test(text)) + 1,
  );
  return codewords.includes(0) ? undefined : codewords.filter((count, at) => count !== codewords[at - 1]);
};

const overlap = (left: Cell, right: Cell): boolean =>
  left.column < right.column + right.span && right.column < left.column + left.span;

export interface PlacedCell {
  readonly text: string;
  readonly mergedWithAbove: boolean;
  /** The text is not this column's alone: its cell reaches under another heading, or several cells are under this. */
  readonly shared: boolean;
}

/** The row's text under each heading. Word's columns are often misaligned, so a full row is read in order. */
export const placeCells = ({ cells: headings }: Header, row: readonly Cell[]): PlacedCell[] =>
  headings.map((heading, place) => {
    const inOrder = row.length === headings.length;
    const under = inOrder ? row.slice(place, place + 1) : row.filter((cell) => overlap(cell, heading));
    const filled = under.filter((cell) => normalizeText(cell.text));
    const isWide = (cell: Cell): boolean => headings.some((other) => other !== heading && overlap(cell, other));
    return {
      text: normalizeText(filled.map((cell) => cell.text).join(' ')),
      mergedWithAbove: filled.every((cell) => cell.mergedWithAbove),
      shared: filled.length > 1 || (!inOrder && filled.some(isWide)),
    };
  });

/** The row's cells that stand under no heading. */
export const strayCells = ({ cells: headings }: Header, row: readonly Cell[]): Cell[] =>
  row.length === headings.length
    ? []
    : row.filter((cell) => normalizeText(cell.text) && !headings.some((heading) => overlap(cell, heading)));
