// The elements of a PDSCH that a CORESET, LTE CRS and CSI-RS take.
import { followsLaterVersion } from '../../readings.js';
import type { Release } from '../../release.js';
import { uses } from '../../switches.js';
import { crbOf } from '../block.js';
import { subcarriersPerPrb } from '../channel.js';
import type { Taken } from './grid.js';
import type { CsiRs, LteCrs, PdschMapperInput } from './types.js';

/** TS 36.211 6.10.1.2: ports 0 and 1 are in symbols 0 and 4 of each LTE slot, and ports 2 and 3 in symbol 1. */
export const lteCrsSymbols = ({ lteCrsPorts }: LteCrs): number[] => {
  if (lteCrsPorts === undefined) return [];
  return lteCrsPorts === 4 ? [0, 1, 4, 7, 8, 11] : [0, 4, 7, 11];
};

/** Port 0 has v = 0 in the first symbol of an LTE slot and 3 in its other. More ports fill both in every symbol. */
export const isLteCrs = (input: LteCrs, k: number, l: number): boolean => {
  const { lteCentre, lteCrsShift } = input;
  const half = (subcarriersPerPrb * input.ltePrbs) / 2;
  if (!lteCrsSymbols(input).includes(l) || k === lteCentre || Math.abs(k - lteCentre) > half) return false;
  const lteK = k - lteCentre + half - (k > lteCentre ? 1 : 0);
  const offsets = input.lteCrsPorts === 1 ? [l % 7 === 0 ? 0 : 3] : [0, 3];
  return offsets.some((v) => lteK % 6 === (v + lteCrsShift) % 6);
};

const parities = { all: [0, 1], even: [0], odd: [1] };

export const isCsiRs = (input: CsiRs, k: number, l: number): boolean =>
  input.csiRsSymbols.includes(l) &&
  input.csiRsSubcarriers.includes(k % subcarriersPerPrb) &&
  parities[input.csiRsPrbs].includes(crbOf(k) % 2);

/** TS 38.211 7.4.1.2.2. V15.3.0 names only TS 38.214 5.1.4.1, which does not have LTE CRS. */
const crsPunctures = (release: Release): boolean =>
  uses(release, 'ptrsAroundLteCrs') || followsLaterVersion(release, 'TS 38.211 V16.4.0');

/** TS 38.214 5.1.4. */
export const takenElements = (release: Release, input: PdschMapperInput): Taken => {
  const isTaken = (k: number, l: number): boolean =>
    l < input.startSymbol + input.coresetSymbols || isCsiRs(input, k, l);
  return {
    fromData: (k, l) => isTaken(k, l) || isLteCrs(input, k, l),
    fromPtrs: (k, l) => isTaken(k, l) || (isLteCrs(input, k, l) && crsPunctures(release)),
  };
};
