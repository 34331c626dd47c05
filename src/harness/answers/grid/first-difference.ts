import { range } from '../../../reference/cells.js';
import { subcarriersPerPrb } from '../../../reference/nr/channel.js';
import { pilotTolerance } from '../../pilots.js';
import type { Reading } from './elements.js';
import type { Complex, ExpectedCell, GridExcerpt } from './excerpt.js';
import { type Place, placeKey } from './layout.js';
import type { Grid } from './samples.js';

/** Relative to the pilot's size. */
const errorOf = ({ value: [re, im], actual, gain }: Reading): number =>
  Math.hypot(actual[0] / gain - re, actual[1] / gain - im) / Math.hypot(re, im);

const differs = (reading: Reading): boolean =>
  reading.kind === 'empty' ? reading.isFilled : !(errorOf(reading) <= pilotTolerance);

const earlier = (left: Reading, right: Reading): Reading => (placeKey(right) < placeKey(left) ? right : left);

/** The comparison takes out the RMS gain and this file the median, so near the tolerance only one may see a fault. */
const firstDifference = (readings: readonly Reading[]): Reading | undefined => {
  const wrong = readings.filter(differs);
  if (wrong.length > 0) return wrong.reduce(earlier);
  return readings.filter(({ kind }) => kind !== 'empty').sort((left, right) => errorOf(right) - errorOf(left))[0];
};

const shown = (part: number): number => Math.round(part * 1000) / 1000 + 0;

/** The PRB of the first difference, and the one on each side of it. */
export const excerptOf = (file: string, grid: Grid, readings: readonly Reading[]): GridExcerpt | undefined => {
  const first = firstDifference(readings);
  if (!first) return undefined;
  const { layer, symbol, subcarrier } = first;
  const prb = Math.floor(subcarrier / subcarriersPerPrb);
  const firstSubcarrier = Math.max(prb - 1, 0) * subcarriersPerPrb;
  const subcarriers = range(firstSubcarrier, Math.min((prb + 2) * subcarriersPerPrb, grid.subcarriers) - 1);
  const byPlace = new Map(readings.map((reading) => [placeKey(reading), reading]));
  const drawn = <Item>(draw: (reading: Reading | undefined, place: Place) => Item): Item[][] =>
    range(0, grid.symbols - 1).map((l) =>
      subcarriers.map((k) => {
        const place = { layer, symbol: l, subcarrier: k };
        return draw(byPlace.get(placeKey(place)), place);
      }),
    );
  return {
    file,
    layer,
    symbol,
    subcarrier,
    problem: first.kind === 'empty' ? 'not-empty' : first.isFilled ? 'wrong-value' : 'missing',
    firstSubcarrier,
    expected: drawn((reading): ExpectedCell => {
      if (!reading) return { kind: 'any' };
      const { kind, value } = reading;
      return {
        ...(kind === 'empty' ? { kind } : { kind, value }),
        ...((reading === first || differs(reading)) && { differs: true }),
      };
    }),
    actual: drawn((reading, place): Complex => {
      const [[re, im], gain] = [grid.at(place), (reading ?? readings[0])?.gain ?? 1];
      return [shown(re / gain), shown(im / gain)];
    }),
  };
};
