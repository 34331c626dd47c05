// Whether a network could send an uplink grant: its fields agree, those that the model does not read included.
import { isRejected } from '../../../../reference/answer.js';
import {
  isByDci,
  isConfiguredGrant,
  isMsg3,
  isRandomAccess,
  namesPorts,
  usesTransformPrecoding,
} from '../../../../reference/nr/transmission/pusch-kind.js';
import { puschLayers } from '../../../../reference/nr/transmission/pusch-layers.js';
import type { PuschTransmissionInput as Input } from '../../../../reference/nr/transmission/pusch-types.js';
import { isRepetitionTypeB } from '../../../../reference/nr/transmission/repetitions.js';
import type { Release } from '../../../../reference/release.js';
import { uses } from '../../../../reference/switches.js';
import { isConfigurable, neverDescends } from './draw.js';

const hasOnlyItsFields = (input: Input): boolean => {
  const { antennaPorts, dmrsSequenceInit, ptrsAssociation, precodingInformation, sri } = input;
  if (!namesPorts(input))
    return (
      [antennaPorts, dmrsSequenceInit, ptrsAssociation].every((field) => field === undefined) &&
      precodingInformation + sri === 0
    );
  if (
    input.dciFormat === 'cg1' &&
    (ptrsAssociation !== undefined || Number(antennaPorts) > 31 || precodingInformation > 63 || sri > 15)
  )
    return false;
  return !usesTransformPrecoding(input) || (dmrsSequenceInit ?? ptrsAssociation) === undefined;
};

/** Only a repeated PUSCH hops between slots. With repetition type A it has one layer. */
const mayHopBetweenSlots = (release: Release, input: Input, layers: number): boolean =>
  (layers === 1 || isRepetitionTypeB(input)) && (namesPorts(input) || (isMsg3(input) && uses(release, 'dmrsBundling')));

/** The MCS of a RAR UL grant and msgA-MCS have four bits. */
export const highestIndexOf = ({ dciFormat }: Partial<Input>): number =>
  dciFormat === 'rar' || dciFormat === 'msgA' ? 15 : 31;

/** TS 38.214 6.1.4.1: those indices end at 16QAM, and 256QAM needs a table that only some grants can have. */
const highestOrderOf = (input: Input): number => {
  if (highestIndexOf(input) === 15) return 4;
  return input.rntiType === 'CS' || (namesPorts(input) && input.rntiType === 'C') ? 8 : 6;
};

const hasItsModulation = (input: Input): boolean =>
  input.modulationOrder <= highestOrderOf(input) &&
  Math.max(0, ...(input.mcs ?? [])) <= highestIndexOf(input) &&
  !(input.initialMcs && (isConfiguredGrant(input) || !isByDci(input)));

/** TS 38.214 6.1.1.1 and 6.2.3.1 limit the precoding that is configured, whichever grant comes. */
const hasValidPrecoding = (release: Release, input: Input): boolean => {
  const { txConfig, srsPorts, maxRank, codebookSubset, maxPtrsPorts } = input;
  const first = { ...input, dciFormat: '0_1', transformPrecoding: false, precodingInformation: 0, sri: 0 } as const;
  if (isRejected(puschLayers(release, first))) return false;
  if (txConfig === 'nonCodebook') return (input.ptrsPortIndex?.length ?? srsPorts) === srsPorts;
  if (srsPorts > 1 || input.maxSrsPorts) return true;
  return maxRank === 1 && !(codebookSubset === 'fullyAndPartialAndNonCoherent' && maxPtrsPorts === 2);
};

/** TS 38.331: the network never configures both, and the samples of PT-RS are a part of phaseTrackingRS. */
const hasValidLowPaprSettings = (input: Input): boolean =>
  !(input.groupHopping && !input.groupHoppingDisabled && input.sequenceHopping) &&
  (input.sampleDensity ? input.phaseTrackingRs === true : !input.sampleTimeDensity) &&
  neverDescends(input.sampleDensity);

export const isFairPusch = (release: Release, input: Input, layers: number): boolean =>
  isConfigurable(
    input,
    [input.cgMaxLength, input.cgAdditionalPosition],
    [input.msgAMaxLength, input.msgAAdditionalPosition],
  ) &&
  hasOnlyItsFields(input) &&
  hasItsModulation(input) &&
  hasValidPrecoding(release, input) &&
  hasValidLowPaprSettings(input) &&
  input.ptrsPower < 2 &&
  (!input.csRetransmission || input.rntiType === 'CS') &&
  input.rnti > 0 &&
  input.rnti <= 65519 &&
  (isByDci(input)
    ? input.rntiType !== 'TC' || input.searchSpace === 'type1'
    : input.rntiType === 'C' && input.searchSpace === 'ue') &&
  (input.maxPtrsPorts === 2 || !namesPorts(input) || !input.ptrsPortIndex?.includes(1)) &&
  (input.dciFormat !== 'msgA' || input.prbs <= 32) &&
  (!input.hoppingInterval || layers <= 1) &&
  (isRandomAccess(input) || input.hoppingOffset > 0 || !(input.intraSlotHopping || input.repetitionHopping)) &&
  (!input.repetitionHopping || mayHopBetweenSlots(release, input, layers));
