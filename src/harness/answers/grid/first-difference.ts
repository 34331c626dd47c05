import type { CellProblem, Reading } from './elements.js';
import { type Place, placeKey } from './layout.js';

/** The first cell at which a resource grid is not the expected one. */
export interface GridDifference extends Place {
  readonly file: string;
  readonly problem: CellProblem;
}

/** The comparison takes out the RMS gain and a reading the median, so near the tolerance no one cell may differ. */
const worstPilot = (readings: readonly Reading[]): Reading | undefined =>
  readings.filter(({ kind }) => kind !== 'empty').sort((left, right) => right.error - left.error)[0];

export const firstDifference = (file: string, readings: readonly Reading[]): GridDifference | undefined => {
  const first =
    readings.filter(({ problem }) => problem).sort((left, right) => placeKey(left) - placeKey(right))[0] ??
    worstPilot(readings);
  if (!first) return undefined;
  const { layer, symbol, subcarrier, problem = 'wrong-value' } = first;
  return { file, layer, symbol, subcarrier, problem };
};
