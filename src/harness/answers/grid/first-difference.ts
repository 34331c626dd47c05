import type { CellProblem, MeasuredCell } from './elements.js';
import { type GridPosition, positionKey } from './layout.js';

/** The first cell at which a resource grid is not the expected one. */
export interface GridDifference extends GridPosition {
  readonly file: string;
  readonly problem: CellProblem;
}

/**
 * The comparison uses the RMS gain and `measureCells` the median, so a grid near the tolerance can fail with no wrong
 * cell.
 */
const worstPilot = (measured: readonly MeasuredCell[]): MeasuredCell | undefined =>
  measured.filter(({ kind }) => kind !== 'empty').sort((left, right) => right.error - left.error)[0];

export const firstDifference = (file: string, measured: readonly MeasuredCell[]): GridDifference | undefined => {
  const first =
    measured.filter(({ problem }) => problem).sort((left, right) => positionKey(left) - positionKey(right))[0] ??
    worstPilot(measured);
  if (!first) return undefined;
  const { layer, symbol, subcarrier, problem = 'wrong-value' } = first;
  return { file, layer, symbol, subcarrier, problem };
};
