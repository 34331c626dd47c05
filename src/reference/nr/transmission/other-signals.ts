// The elements of a PDSCH that a CORESET, LTE CRS and CSI-RS take.
import { followsLaterVersion, readsOtherwise } from '../../readings.js';
import type { Release } from '../../release.js';
import { uses } from '../../switches.js';
import { crbOf } from '../block.js';
import { subcarriersPerPrb } from '../channel.js';
import type { Taken } from './grid.js';
import { isDedicated } from './settings.js';
import type { OtherSignals, PdschTransmissionInput } from './types.js';

/** TS 36.211 6.10.1.2: ports 0 and 1 are in symbols 0 and 4 of each LTE slot, and ports 2 and 3 in symbol 1. */
const lteCrsSymbols = ({ lteCrsPorts }: OtherSignals): number[] => {
  if (lteCrsPorts === undefined) return [];
  return lteCrsPorts === 4 ? [0, 1, 4, 7, 8, 11] : [0, 4, 7, 11];
};

/** Port 0 has v = 0 in the first symbol of an LTE slot and 3 in its other. More ports fill both in every symbol. */
export const isLteCrs = (input: PdschTransmissionInput, k: number, l: number): boolean => {
  const { lteCentre, lteCrsShift } = input;
  // TS 38.214 5.1.4.2.
  if (input.numerology !== 0) return false;
  const half = (subcarriersPerPrb * input.ltePrbs) / 2;
  if (!lteCrsSymbols(input).includes(l) || k === lteCentre || Math.abs(k - lteCentre) > half) return false;
  const lteK = k - lteCentre + half - (k > lteCentre ? 1 : 0);
  const offsets = input.lteCrsPorts === 1 ? [l % 7 === 0 ? 0 : 3] : [0, 3];
  return offsets.some((v) => lteK % 6 === (v + lteCrsShift) % 6);
};

const parities = { all: [0, 1], even: [0], odd: [1] };

export const isCsiRs = (input: OtherSignals, k: number, l: number): boolean =>
  input.csiRsSymbols.includes(l) &&
  input.csiRsSubcarriers.includes(k % subcarriersPerPrb) &&
  parities[input.csiRsPrbs].includes(crbOf(k) % 2);

/** TS 38.211 7.3.1.5, and for zero power TS 38.214 5.1.4. In V15.3.0 all non-zero-power CSI-RS takes its elements. */
const isRateMatchedAroundCsiRs = (release: Release, { csiRsType, rntiType }: PdschTransmissionInput): boolean => {
  if (csiRsType === 'zeroPower') return isDedicated(rntiType);
  if (csiRsType === 'periodic' && isDedicated(rntiType)) return true;
  return !uses(release, 'selectiveCsiRs') && !followsLaterVersion(release, 'TS 38.211 V16.4.0');
};

/** TS 38.211 7.4.1.2.2. V15.3.0 names only TS 38.214 5.1.4.1, which does not have LTE CRS. */
const crsPunctures = (release: Release): boolean =>
  uses(release, 'ptrsAroundLteCrs') || followsLaterVersion(release, 'TS 38.211 V16.4.0');

/** TS 38.214 5.1.4. */
export const takenElements = (release: Release, input: PdschTransmissionInput): Taken => {
  const isTaken = (k: number, l: number): boolean =>
    l < input.startSymbol + input.coresetSymbols || (isCsiRs(input, k, l) && isRateMatchedAroundCsiRs(release, input));
  const isCrs = (k: number, l: number): boolean => isDedicated(input.rntiType) && isLteCrs(input, k, l);
  return {
    fromData: (k, l) => isTaken(k, l) || isCrs(k, l),
    fromPtrs: (k, l) => isTaken(k, l) || (isCrs(k, l) && crsPunctures(release)),
  };
};

/** The shift of mapping type B is for a "configured" single symbol, and under len2 the DCI chooses that. */
export const crsSymbolsToAvoid = (release: Release, input: PdschTransmissionInput, maxLength: number): number[] =>
  input.lteCrsPorts && input.mappingType === 'B' && maxLength === 2 && readsOtherwise(release, 'lte-shift-with-len2')
    ? []
    : lteCrsSymbols(input);

/** By the text, one UE's CSI-RS and LTE CRS also affect the DM-RS of a PDSCH that other UEs receive. */
export const withKnownSignals = (release: Release, input: PdschTransmissionInput): PdschTransmissionInput =>
  !isDedicated(input.rntiType) && readsOtherwise(release, 'common-pdsch-neighbours')
    ? { ...input, lteCrsPorts: undefined, csiRsSymbols: [] }
    : input;
