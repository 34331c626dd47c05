import { pilotTolerance } from '../../pilots.js';
import type { Reading } from './elements.js';
import { type Place, placeKey } from './layout.js';

/** The first cell at which a resource grid is not the expected one. */
export interface GridDifference extends Place {
  readonly file: string;
  readonly problem: 'missing' | 'wrong-value' | 'not-empty';
}

/** Relative to the pilot's size. */
const errorOf = ({ value: [re, im], actual, gain }: Reading): number =>
  Math.hypot(actual[0] / gain - re, actual[1] / gain - im) / Math.hypot(re, im);

const differs = (reading: Reading): boolean =>
  reading.kind === 'empty' ? reading.isFilled : !(errorOf(reading) <= pilotTolerance);

/** The comparison takes out the RMS gain and a reading the median, so near the tolerance no one cell may differ. */
const worstPilot = (readings: readonly Reading[]): Reading | undefined =>
  readings.filter(({ kind }) => kind !== 'empty').sort((left, right) => errorOf(right) - errorOf(left))[0];

export const firstDifference = (file: string, readings: readonly Reading[]): GridDifference | undefined => {
  const first =
    readings.filter(differs).sort((left, right) => placeKey(left) - placeKey(right))[0] ?? worstPilot(readings);
  if (!first) return undefined;
  const { layer, symbol, subcarrier, kind, isFilled } = first;
  return {
    file,
    layer,
    symbol,
    subcarrier,
    problem: kind === 'empty' ? 'not-empty' : isFilled ? 'wrong-value' : 'missing',
  };
};
