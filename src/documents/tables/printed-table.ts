import { type Cell, normalizeText } from '../structure/block.js';
import type { CaptionedTable } from '../structure/outline.js';
import { plainCharacters } from '../equations/characters.js';
import type { PrintedTable } from './kind.js';

/** A power of a number keeps its mark, as does a footnote after one: `3^1` is not 31. */
const bare = (text: string): string =>
  plainCharacters(text)
    .replace(/(?:_|(?<!\d)\^)(?:\(((?:[^()]|\([^()]*\))*)\))?/g, '$1')
    .replace(/\s/g, '');

const keyOf = (row: readonly Cell[]): string => row.map(({ text }) => bare(text)).join('|');

/** The parts are joined, less the headings that a later part repeats. */
export const printedTable = ({ number, title, grids }: CaptionedTable): PrintedTable => {
  const top = (grids[0] ?? []).slice(0, 10).map(keyOf);
  const rows = grids.flatMap((grid, part) => {
    const start = part === 0 ? 0 : grid.findIndex((row, at) => keyOf(row) !== top[at]);
    return start < 0 ? [] : grid.slice(start);
  });
  const cells = (read: (text: string) => string): string[][] => rows.map((row) => row.map(({ text }) => read(text)));
  return { number, caption: title, rows: cells(bare), texts: cells(normalizeText) };
};
