// What TS 38.331 can configure and a scheduler can send. These limits change no answer: they also hold for the fields
// that a grant does not read, and keep the samples to inputs that a network can send.
import type { Release } from '../../release.js';
import type { GrantInput } from '../grants/grant.js';
import type { TransmissionInput } from '../pdu/types.js';

/** By the name of each limit, whether an input keeps to it. */
export type Limits<Input> = Readonly<Record<string, (input: Input, release: Release) => boolean>>;

/** The name of the first limit that the input breaks. */
export const brokenLimit = <Input>(limits: Limits<Input>, release: Release, input: Input): string | undefined =>
  Object.entries(limits).find(([, holds]) => !holds(input, release))?.[0];

export const areAbsent = (...fields: readonly unknown[]): boolean => fields.every((field) => field === undefined);

export const neverDescends = (values: readonly number[] = []): boolean =>
  values.every((value, index) => value >= (values[index - 1] ?? 0));

/** TS 38.214 5.1.6.2 and 6.2.2: len2 goes with pos0 or pos1. */
export const suitsMaxLength = (maxLength?: number, additionalPosition = 2): boolean =>
  maxLength !== 2 || additionalPosition < 2;

/** The values above it are for system information and paging, or are reserved. */
export const isUeRnti = (rnti: number): boolean => rnti > 0 && rnti <= 65519;

/** TS 38.331: these fields are a part of phaseTrackingRS. */
export const hasPtrsForItsSettings = (input: GrantInput & { readonly resourceElementOffset?: number }): boolean =>
  input.phaseTrackingRs === true ||
  areAbsent(input.timeThresholds, input.frequencyThresholds, input.maxPtrsPorts, input.resourceElementOffset);

/** timeDensity in TS 38.331, for the configured MCS table. */
const highestThreshold = (mcsTable = 1): number => [29, 28, 28, 27][mcsTable - 1] as number;

export const commonLimits: Limits<TransmissionInput> = {
  'len2-with-pos2-or-pos3': (input) =>
    suitsMaxLength(input.maxLength, input.additionalPosition) &&
    suitsMaxLength(input.typeBMaxLength, input.typeBAdditionalPosition),
  'pos3-needs-type-a-position-2': ({ additionalPosition, typeAPosition, separateTypeB, mappingType }) =>
    additionalPosition !== 3 || typeAPosition === 2 || (mappingType === 'B' && !separateTypeB),
  'ptrs-settings-without-ptrs': hasPtrsForItsSettings,
  'coreset-0-with-extended-prefix': (input) => !input.extendedCyclicPrefix || input.coreset0StartPrb === undefined,
  'thresholds-descend': ({ frequencyThresholds, timeThresholds = [], mcsTable }) =>
    neverDescends(frequencyThresholds) && neverDescends([...timeThresholds, highestThreshold(mcsTable)]),
  'bwp-past-last-crb': (input) => input.bwpStartPrb + input.bwpPrbs <= 2474,
};
