import type { Suite } from '../../../suites/suite.js';
import { pilotTolerance } from '../../pilots.js';
import { type Cell, type Complex, elementFields, type GridLayout, type Part, placeKey } from './layout.js';
import type { Grid } from './samples.js';

/** A graded cell, beside what the grid holds there. */
export interface Reading extends Cell {
  readonly actual: Complex;
  /** Of the cell's signal. Empty cells have the DM-RS's. */
  readonly gain: number;
  /** Not empty: above the tolerance for the pilots. */
  readonly isFilled: boolean;
}

const sizeOf = (value: Complex): number => Math.hypot(...value);

/** Of the cells that hold anything, so that a few missing or wild pilots leave the others right. */
const medianGain = (grid: Grid, pilots: readonly Cell[]): number => {
  const gains = pilots
    .map((cell) => sizeOf(grid.at(cell)) / sizeOf(cell.value))
    .filter((gain) => gain > 0 && gain < Infinity);
  return Float64Array.from(gains).sort()[gains.length >> 1] ?? 1;
};

export const readCells = (grid: Grid, { cells }: GridLayout): Reading[] => {
  const [dmrs = [], ptrs = []] = ['dmrs', 'ptrs'].map((kind) => cells.filter((cell) => cell.kind === kind));
  const [dmrsGain, ptrsGain] = [medianGain(grid, dmrs), medianGain(grid, ptrs)];
  const pilotSize = sizeOf(dmrs[0]?.value ?? [1, 0]);
  return cells.map((cell) => {
    const [actual, gain] = [grid.at(cell), cell.kind === 'ptrs' ? ptrsGain : dmrsGain];
    return { ...cell, actual, gain, isFilled: !(sizeOf(actual) <= pilotTolerance * gain * pilotSize) };
  });
};

/** Float32 has about seven digits, and reports need not show the noise beyond them. */
const rounded = (part: number): number => Number(part.toPrecision(5)) + 0;

/**
 * The grid as the suite's lists. A pilot that is missing is left out of them, and what fills a cell that should be
 * empty is among the DM-RS, so the comparison that every answer gets finds both.
 */
export const elementLists = (
  suite: Suite,
  { ports, origin }: GridLayout,
  readings: readonly Reading[],
): Record<string, number[]> => {
  const partOf: Record<Part, (reading: Reading) => number> = {
    port: ({ layer }) => ports[layer] ?? 0,
    symbol: ({ symbol }) => symbol,
    subcarrier: ({ subcarrier }) => subcarrier - origin,
    real: ({ actual }) => rounded(actual[0]),
    imaginary: ({ actual }) => rounded(actual[1]),
  };
  const filled = readings.filter(({ isFilled }) => isFilled);
  const dmrs = filled.filter(({ kind }) => kind !== 'ptrs');
  if (dmrs.some(({ kind }) => kind === 'empty')) dmrs.sort((left, right) => placeKey(left) - placeKey(right));
  const signals = { dmrs, ptrs: filled.filter(({ kind }) => kind === 'ptrs') };
  return Object.fromEntries(
    (['dmrs', 'ptrs'] as const).flatMap((kind) =>
      Object.entries(elementFields(suite, kind)).map(([part, name]) => [name, signals[kind].map(partOf[part as Part])]),
    ),
  );
};
