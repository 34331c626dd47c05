// What a CORESET, LTE CRS and CSI-RS take from a PDSCH.
import { followsLater, readsOtherwise } from '../../readings.js';
import type { Release } from '../../release.js';
import { uses } from '../../switches.js';
import { crbOf } from '../block.js';
import { subcarriersPerPrb } from '../channel.js';
import type { ElementTest } from './grid.js';
import { isDedicated } from './settings.js';
import type { Neighbours, PdschTransmissionInput } from './types.js';

/** TS 36.211 6.10.1.2: ports 0 and 1 are in symbols 0 and 4 of each LTE slot, and ports 2 and 3 in symbol 1. */
export const lteCrsSymbols = ({ lteCrsPorts }: Neighbours): number[] => {
  if (lteCrsPorts === undefined) return [];
  return lteCrsPorts === 4 ? [0, 1, 4, 7, 8, 11] : [0, 4, 7, 11];
};

/** Port 0 has v = 0 in the first symbol of an LTE slot and 3 in its other. More ports fill both in every symbol. */
const isLteCrs = (input: Neighbours, k: number, l: number): boolean => {
  const { lteCentre, lteCrsShift } = input;
  const half = (subcarriersPerPrb * input.ltePrbs) / 2;
  if (!lteCrsSymbols(input).includes(l) || k === lteCentre || Math.abs(k - lteCentre) > half) return false;
  const lteK = k - lteCentre + half - (k > lteCentre ? 1 : 0);
  const offsets = input.lteCrsPorts === 1 ? [l % 7 === 0 ? 0 : 3] : [0, 3];
  return offsets.some((v) => lteK % 6 === (v + lteCrsShift) % 6);
};

const parities = { all: [0, 1], even: [0], odd: [1] };

export const isCsiRs = (input: Neighbours, k: number, l: number): boolean =>
  input.csiRsSymbols.includes(l) &&
  input.csiRsSubcarriers.includes(k % subcarriersPerPrb) &&
  parities[input.csiRsPrbs].includes(crbOf(k) % 2);

/** TS 38.211 7.3.1.5, and for zero power TS 38.214 5.1.4. In V15.3.0 all non-zero-power CSI-RS takes its elements. */
const csiRsTakes = (release: Release, { csiRsType, rntiType }: PdschTransmissionInput): boolean => {
  if (csiRsType === 'zeroPower') return isDedicated(rntiType);
  if (csiRsType === 'periodic' && isDedicated(rntiType)) return true;
  return !uses(release, 'selectiveCsiRs') && !followsLater(release, 'TS 38.211 V16.4.0');
};

/** The elements that are not available for the PDSCH. */
export const unavailableOf = (release: Release, input: PdschTransmissionInput): ElementTest => {
  const aroundCsiRs = csiRsTakes(release, input);
  // TS 38.214 5.1.4 and 5.1.4.2.
  const aroundCrs = input.numerology === 0 && isDedicated(input.rntiType);
  return (k, l) =>
    l < input.startSymbol + input.coresetSymbols ||
    (aroundCrs && isLteCrs(input, k, l)) ||
    (aroundCsiRs && isCsiRs(input, k, l));
};

/** The text lets one UE's CSI-RS and LTE CRS bear on the DM-RS of a PDSCH that other UEs receive too. */
export const withKnownNeighbours = (release: Release, input: PdschTransmissionInput): PdschTransmissionInput =>
  !isDedicated(input.rntiType) && readsOtherwise(release, 'common-pdsch-neighbours')
    ? { ...input, lteCrsPorts: undefined, csiRsSymbols: [] }
    : input;
