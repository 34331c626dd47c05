// The rules for the cell and RRC settings that PDSCH and PUSCH share.
import { reject, type Rejected } from '../../answer.js';
import type { DmrsConfiguration } from '../grants/grant.js';
import type { Scrambling } from '../sequence.js';
import type { Placement, TransmissionInput } from './types.js';

/** TS 38.211 Tables 4.3.2-1 and -2. */
export const slotsPerFrame = (numerology: number): number => 10 * 2 ** numerology;

export const frameFault = ({ numerology, slot, extendedCyclicPrefix }: TransmissionInput): Rejected | undefined => {
  if (extendedCyclicPrefix && numerology !== 2)
    return reject('extended-prefix-not-60-khz', { clause: 'TS 38.211 4.2' });
  return slot < slotsPerFrame(numerology) ? undefined : reject('slot-outside-frame', { clause: 'TS 38.211 4.3.2' });
};

export const bwpFault = ({ bwpStartPrb, bwpPrbs }: Placement, crbs: readonly number[]): Rejected | undefined =>
  crbs.some((crb) => crb < bwpStartPrb || crb >= bwpStartPrb + bwpPrbs)
    ? reject('outside-bwp', { clause: 'TS 38.211 4.4.5' })
    : undefined;

/** The RNTIs to which the dedicated configuration applies. */
export const isDedicated = (rntiType: string): boolean => ['C', 'MCS-C', 'CS'].includes(rntiType);

/** TS 38.213 10.1, for a DCI format that is not a fallback format. */
export const formatFault = (input: Placement & { readonly rntiType: string }): Rejected | undefined => {
  const source = { clause: 'TS 38.213 10.1' };
  if (!isDedicated(input.rntiType)) return reject('format-not-for-rnti', source);
  return input.searchSpace === 'ue' ? undefined : reject('format-not-for-search-space', source);
};

/** TS 38.331: mapping types A and B may differ in these three fields alone. */
export const mappingTypeSettings = (input: TransmissionInput): Partial<DmrsConfiguration> =>
  input.separateTypeB && input.mappingType === 'B'
    ? {
        dmrsType: input.typeBDmrsType,
        maxLength: input.typeBMaxLength,
        additionalPosition: input.typeBAdditionalPosition,
      }
    : {};

/** TS 38.214 5.1.3.1 and 6.1.4.1: the table for this RNTI. A fallback DCI format may still replace it. */
export const mcsTableOfRnti = (input: TransmissionInput, rntiType: string): number | undefined => {
  if (rntiType === 'MCS-C') return 3;
  return rntiType === 'C' && input.searchSpace !== 'ue' ? undefined : input.mcsTable;
};

/** `identities` are N_ID^0 and N_ID^1, as far as they are configured and apply. The cell identity replaces a missing one. */
export const scramblingOf = (
  input: TransmissionInput,
  identities: readonly (number | undefined)[],
  nScid = 0,
): Scrambling => ({
  slot: input.slot,
  extendedCyclicPrefix: input.extendedCyclicPrefix,
  perCdmGroupInit: input.perCdmGroupInit,
  nScid,
  scramblingId: identities[nScid] ?? input.physCellId,
  otherScramblingId: identities[1 - nScid] ?? input.physCellId,
});

/** TS 38.211 7.4.1.1.1 and 6.4.1.1.1.1. */
export const dedicatedScrambling = (input: TransmissionInput, rntiType: string, fallback: boolean): Scrambling =>
  scramblingOf(
    input,
    isDedicated(rntiType) ? [input.scramblingId0, input.scramblingId1] : [],
    fallback ? 0 : input.dmrsSequenceInit,
  );
