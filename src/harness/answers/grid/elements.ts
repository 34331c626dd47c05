import { memoized } from '../../../memoized.js';
import type { Suite } from '../../../suites/suite.js';
import { pilotTolerance } from '../../comparison/pilots.js';
import { type Cell, type Complex, elementFields, type GridLayout, type Part, positionKey } from './layout.js';
import type { Grid } from './samples.js';

export type CellProblem = 'missing' | 'wrong-value' | 'not-empty';

/** A graded cell, beside what the grid holds there. */
export interface MeasuredCell extends Cell {
  /** A second PT-RS port's value is brought to the gain of the first. */
  readonly actual: Complex;
  /** Absent where the cell is right. */
  readonly problem?: CellProblem;
  /** With the gain of the cell's signal taken out, and on the scale of `pilotTolerance`. */
  readonly error: number;
}

const magnitude = (value: Complex): number => Math.hypot(...value);

/** The median over the non-zero cells, so that a few missing or wrong pilots do not fail the others. */
const medianGain = (grid: Grid, pilots: readonly Cell[]): number => {
  const gains = pilots
    .map((cell) => magnitude(grid.at(cell)) / magnitude(cell.value))
    .filter((gain) => gain > 0 && gain < Infinity);
  return Float64Array.from(gains).sort()[gains.length >> 1] ?? 1;
};

/** `size` is the RMS magnitude: low-PAPR sequences of type 2 vary in magnitude, down to zero. */
const levelOf = (grid: Grid, pilots: readonly Cell[]): { gain: number; size: number } => {
  const energy = pilots.reduce((sum, { value }) => sum + magnitude(value) ** 2, 0);
  return { gain: medianGain(grid, pilots), size: Math.sqrt(energy / pilots.length) };
};

/** Each PT-RS port has a boost, and so a gain, of its own. Cells that should be empty are measured against the DM-RS. */
export const measureCells = (grid: Grid, { cells }: GridLayout): MeasuredCell[] => {
  const dmrs = levelOf(
    grid,
    cells.filter(({ kind }) => kind === 'dmrs'),
  );
  const ptrs = cells.filter(({ kind }) => kind === 'ptrs');
  const ptrsLevel = memoized((layer: number) =>
    levelOf(
      grid,
      ptrs.filter((cell) => cell.layer === layer),
    ),
  );
  return cells.map((cell) => {
    const { kind, value } = cell;
    const own = kind === 'ptrs' ? ptrsLevel(cell.layer) : dmrs;
    const { gain } = kind === 'ptrs' ? ptrsLevel(ptrs[0]?.layer ?? 0) : dmrs;
    const [[re, im], { size }] = [grid.at(cell), own];
    const actual: Complex = [re * (gain / own.gain), im * (gain / own.gain)];
    const error =
      Math.hypot(actual[0] / gain - value[0], actual[1] / gain - value[1]) / Math.max(magnitude(value), size);
    if (error <= pilotTolerance) return { ...cell, actual, error };
    const isBlank = magnitude(actual) <= pilotTolerance * gain * size;
    return { ...cell, actual, error, problem: kind === 'empty' ? 'not-empty' : isBlank ? 'missing' : 'wrong-value' };
  });
};

/** Whether the grid holds nothing but at its pilots, so that their positions show whatever their values are. */
export const holdsOnlyPilots = (grid: Grid, measured: readonly MeasuredCell[]): boolean => {
  const pilots = measured.filter(({ kind }) => kind !== 'empty');
  const least = pilotTolerance * pilots.reduce((most, cell) => Math.max(most, magnitude(grid.at(cell))), 0);
  const taken = new Set(pilots.map(positionKey));
  for (let layer = 0; layer < grid.layers; layer++) {
    for (let symbol = 0; symbol < grid.symbols; symbol++) {
      for (let subcarrier = 0; subcarrier < grid.subcarriers; subcarrier++) {
        const place = { layer, symbol, subcarrier };
        if (!(magnitude(grid.at(place)) <= least) && !taken.has(positionKey(place))) return false;
      }
    }
  }
  return true;
};

/** Float32 has about seven digits, and reports need not show the noise beyond them. */
const rounded = (part: number): number => Number(part.toPrecision(5)) + 0;

/**
 * The grid as the suite's output lists. A missing pilot is left out, and a value in a cell that should be empty is
 * listed as DM-RS. The normal comparison then finds both faults. In the signals of `knownByValue`, a pilot with a wrong
 * value may as well be data, and is left out too.
 */
export const elementLists = (
  suite: Suite,
  { ports, origin }: GridLayout,
  measured: readonly MeasuredCell[],
  knownByValue: readonly Cell['kind'][],
): Record<string, number[]> => {
  const partOf: Record<Part, (cell: MeasuredCell) => number> = {
    port: ({ layer }) => ports[layer] ?? 0,
    symbol: ({ symbol }) => symbol,
    subcarrier: ({ subcarrier }) => subcarrier - origin,
    real: ({ actual }) => rounded(actual[0]),
    imaginary: ({ actual }) => rounded(actual[1]),
  };
  const filled = measured.filter(({ kind, problem }) =>
    kind === 'empty' ? problem : !problem || (problem === 'wrong-value' && !knownByValue.includes(kind)),
  );
  const dmrs = filled.filter(({ kind }) => kind !== 'ptrs');
  if (dmrs.some(({ kind }) => kind === 'empty')) dmrs.sort((left, right) => positionKey(left) - positionKey(right));
  const signals = { dmrs, ptrs: filled.filter(({ kind }) => kind === 'ptrs') };
  return Object.fromEntries(
    (['dmrs', 'ptrs'] as const).flatMap((kind) =>
      Object.entries(elementFields(suite, kind)).map(([part, name]) => [name, signals[kind].map(partOf[part as Part])]),
    ),
  );
};
