import type { Grid } from '../../structure/block.js';
import type { Caption } from '../../structure/caption.js';
import type { CaptionedTable, Outline } from '../../structure/outline.js';
import type { ImportProblem } from '../problem.js';
import { isAboutAntennaPorts } from './caption.js';
import { readGrid } from './grid.js';
import { isAntennaPortHeader } from './header.js';
import { boundsOf } from './row.js';

export interface FoundTable extends Caption, Pick<CaptionedTable, 'isObject'> {
  /** Absent where no table follows the caption. */
  readonly grid?: Grid | undefined;
}

const hasHeader = (grid: Grid = []): boolean => grid.slice(0, 5).some(isAntennaPortHeader);

/** A table that a page break cut in two goes on from where it was; a new one starts at 0. */
const startsAtZero = (grid: Grid): boolean =>
  readGrid(grid, () => undefined)?.rows.some((row) => row.value && boundsOf(row)[0] === 0 && row.codewords !== '2') ??
  false;

/** The antenna-port tables, by their captions or their headings. */
export const findAntennaPortTables = (outline: Outline): { tables: FoundTable[]; problems: ImportProblem[] } => {
  const strays = [...outline.uncaptioned];
  const tables = outline.tables.flatMap(({ grids, ...caption }): FoundTable[] => {
    const isWanted = isAboutAntennaPorts(caption) || hasHeader(grids[0]);
    const next = grids.findIndex((grid, at) => at > 0 && (!isWanted || startsAtZero(grid)));
    const own = next < 0 ? grids : grids.slice(0, next);
    strays.push(...grids.slice(own.length).map((grid) => ({ after: caption.number, grid })));
    return isWanted ? [{ ...caption, grid: own.length > 0 ? own.flat() : undefined }] : [];
  });
  const problems = strays
    .filter(({ grid }) => hasHeader(grid))
    .map(({ after }) => ({
      rule: 'unknown-caption' as const,
      table: after ? `after ${after}` : 'before the first caption',
      message: 'an antenna-port table has no numbered caption right above it, and is left out',
    }));
  return { tables, problems };
};
