// Which of a CORESET, LTE CRS and CSI-RS a PDSCH avoids.
import { reject, type Rejected } from '../../answer.js';
import { followsLaterVersion, readsOtherwise } from '../../readings.js';
import type { Release } from '../../release.js';
import { uses } from '../../switches.js';
import { type Grant, procedures } from '../grants/grant.js';
import { countElements, inGroupsWithoutData, scheduledCrbs, symbolsOf } from '../mapper/allocation.js';
import type { PdschPdu } from '../mapper/types.js';
import { isCsiRs, isLteCrs, lteCrsSymbols } from '../mapper/unavailable.js';
import { lteCrsFault } from '../symbols/pdsch.js';
import { isDedicated } from './settings.js';
import type { PdschTransmissionInput as Input } from './types.js';

/** TS 38.214 5.1.4.2. */
const sharesLteGrid = (input: Input): boolean => input.lteCrsPorts !== undefined && input.numerology === 0;

/** TS 38.211 7.3.1.5, and for zero power TS 38.214 5.1.4. In V15.3.0 all non-zero-power CSI-RS takes its elements. */
const isRateMatchedAroundCsiRs = (release: Release, { csiRsType, rntiType }: Input): boolean => {
  if (csiRsType === 'zeroPower') return isDedicated(rntiType);
  if (csiRsType === 'periodic' && isDedicated(rntiType)) return true;
  return !uses(release, 'selectiveCsiRs') && !followsLaterVersion(release, 'TS 38.211 V16.4.0');
};

/** The fields of the PDU that say which elements the mapper leaves out. */
export const rateMatchingFields = (release: Release, input: Input): Partial<PdschPdu> => {
  const { coresetSymbols, lteCrsPorts, lteCrsShift, lteCentre, ltePrbs } = input;
  const { csiRsSymbols, csiRsSubcarriers, csiRsPrbs } = input;
  const avoidsCsiRs = csiRsSymbols.length > 0 && isRateMatchedAroundCsiRs(release, input);
  return {
    coresetSymbols,
    ...(sharesLteGrid(input) && isDedicated(input.rntiType) && { lteCrsPorts, lteCrsShift, lteCentre, ltePrbs }),
    ...(avoidsCsiRs ? { csiRsSymbols, csiRsSubcarriers, csiRsPrbs } : { csiRsSymbols: [] }),
  };
};

/** What may not lie in a CDM group without data. */
export const collisionFault = (
  release: Release,
  input: Input,
  dmrsType: number,
  grant: Grant,
): Rejected | undefined => {
  const isDmrs = inGroupsWithoutData({ ...grant, dmrsType });
  const allocation = { crbs: scheduledCrbs(input), symbols: symbolsOf(input) };
  const meets = (isSignal: (input: Input, k: number, l: number) => boolean): boolean =>
    countElements([allocation], (k, l) => isDmrs(k, l) && isSignal(input, k, l)) > 0;
  if (meets(isCsiRs)) return reject('dmrs-on-csi-rs', procedures.pdsch);
  return sharesLteGrid(input) && meets(isLteCrs) ? lteCrsFault(release) : undefined;
};

/** The shift of mapping type B is for a "configured" single symbol, and under len2 the DCI chooses that. */
export const crsSymbolsToAvoid = (release: Release, input: Input, maxLength: number): number[] =>
  input.lteCrsPorts && input.mappingType === 'B' && maxLength === 2 && readsOtherwise(release, 'lte-shift-with-len2')
    ? []
    : lteCrsSymbols(input);

/** By the text, one UE's CSI-RS and LTE CRS also affect the DM-RS of a PDSCH that other UEs receive. */
export const withKnownSignals = (release: Release, input: Input): Input =>
  !isDedicated(input.rntiType) && readsOtherwise(release, 'common-pdsch-neighbours')
    ? { ...input, lteCrsPorts: undefined, csiRsSymbols: [] }
    : input;
