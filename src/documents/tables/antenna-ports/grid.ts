import { type Cell, describeText, type Grid, normalizeText } from '../../structure/block.js';
import {
  type Column,
  type Header,
  isHeader,
  placeCells,
  readCodewordHeadings,
  readHeader,
  strayCells,
} from './header.js';
import { leftOut, type Report } from '../problem.js';
import { type ReadRow, readRow, unreadable } from './row.js';

export interface ParsedGrid {
  /** In the order printed. `codewords` is there where the table says it. */
  readonly rows: readonly ReadRow[];
  /** The columns that every half has. */
  readonly columns: readonly Column[];
  readonly halves: number;
}

const rowLimit = 4096;
const required: readonly Column[] = ['value', 'cdmGroupsWithoutData', 'ports'];

const textsOf = (row: readonly Cell[]): string[] => row.map((cell) => normalizeText(cell.text)).filter(Boolean);
const isNote = (texts: readonly string[]): boolean => /^NOTES?\b/i.test(texts[0] ?? '') && texts.length <= 2;

/** Why the rows under a header cannot be read, if they cannot. */
const headerFault = ({ halves }: Header, codewords: readonly number[]): string | undefined => {
  const missing = required.find((column) => halves.some((half) => !half.has(column)));
  if (missing) return `no column for ${missing}`;
  if (codewords.length > 1 && codewords.length !== halves.length) return 'the codeword headings do not fit the columns';
  return undefined;
};

/** Reads the rows of an antenna-port table by its headings, or reports why not. */
export const readGrid = (grid: Grid, report: Report): ParsedGrid | undefined => {
  const rows: ReadRow[] = [];
  const used = new Set<Header>();
  let header: Header | undefined;
  let codewords: readonly number[] = [];
  const refuse = (message: string): undefined => void report('unreadable-table', `${message}; ${leftOut}`);

  if (grid.length > rowLimit) return refuse(`more than the limit of ${rowLimit} rows`);

  for (const [index, cells] of grid.entries()) {
    const texts = textsOf(cells);
    if (texts.length === 0 || isNote(texts)) continue;
    const codewordHeading = readCodewordHeadings(texts);
    if (codewordHeading || isHeader(cells)) {
      if (codewordHeading) codewords = codewordHeading;
      else header = readHeader(cells);
      continue;
    }
    if (!header) return refuse(`expected a header, got a row with ${texts.slice(0, 4).map(describeText).join(', ')}`);
    for (const place of used.has(header) ? [] : header.unknown) {
      const heading = normalizeText(header.cells[place]?.text ?? '');
      const isSpacer =
        !heading && grid.every((row) => row.length !== cells.length || !normalizeText(row[place]?.text ?? ''));
      if (!isSpacer)
        report('unknown-column', `unknown column ${place + 1}, headed by ${describeText(heading)}, is not read`);
    }
    used.add(header);
    const fault = headerFault(header, codewords);
    if (fault) return refuse(fault);

    const reportCell = (message: string): void => report('unreadable-cell', `row ${index + 1}, ${message}`);
    const placed = placeCells(header, cells);
    const [stray] = strayCells(header, cells);
    if (stray) reportCell(`under no heading: ${describeText(normalizeText(stray.text))}`);
    for (const [side, half] of header.halves.entries()) {
      const own = new Map([...half].flatMap(([column, place]) => (placed[place] ? [[column, placed[place]]] : [])));
      if (!stray && [...own.values()].every((cell) => !cell.text || cell.mergedWithAbove)) continue;
      const count = codewords[side] ?? codewords[0];
      rows.push({
        ...(stray ? { ports: unreadable } : readRow(own, reportCell)),
        ...(count && { codewords: `${count}` }),
      });
    }
  }
  if (rows.length === 0) return refuse('no rows');
  const halves = [...used].flatMap((each) => each.halves);
  return {
    rows,
    columns: [...(halves[0]?.keys() ?? [])].filter((column) => halves.every((half) => half.has(column))),
    halves: Math.max(...[...used].map((each) => each.halves.length)),
  };
};
