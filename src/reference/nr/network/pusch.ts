import { isRejected } from '../../answer.js';
import type { Release } from '../../release.js';
import { uses } from '../../switches.js';
import {
  hasPortFields,
  isByDci,
  isConfiguredGrant,
  isMsg3,
  isRandomAccess,
  usesTransformPrecoding,
} from '../pdu/pusch-kind.js';
import { puschLayers } from '../pdu/pusch-layers.js';
import type { PuschTransmissionInput as Input } from '../pdu/pusch-types.js';
import { settingsInForce } from '../pdu/pusch.js';
import { isRepetitionTypeB } from '../pdu/repetitions.js';
import { areAbsent, commonLimits, isUeRnti, type Limits, neverDescends, suitsMaxLength } from './limits.js';

/** 0 where the precoding is rejected. */
export const layerCount = (release: Release, input: Input): number => {
  const layers = puschLayers(release, settingsInForce(input));
  return isRejected(layers) ? 0 : layers.output.ptrsPortOfLayer.length;
};

const hasOnlyItsFields = (input: Input): boolean => {
  const { antennaPorts, dmrsSequenceInit, ptrsAssociation, precodingInformation, sri } = input;
  if (!hasPortFields(input))
    return areAbsent(antennaPorts, dmrsSequenceInit, ptrsAssociation, precodingInformation + sri || undefined);
  const fitsRrcGrant =
    areAbsent(ptrsAssociation) && (antennaPorts ?? 0) <= 31 && precodingInformation <= 63 && sri <= 15;
  return (
    (input.dciFormat !== 'cg1' || fitsRrcGrant) &&
    (!usesTransformPrecoding(input) || areAbsent(dmrsSequenceInit, ptrsAssociation))
  );
};

/** The MCS of a RAR UL grant and msgA-MCS have four bits. */
export const highestMcsIndex = ({ dciFormat }: Partial<Input>): number =>
  dciFormat === 'rar' || dciFormat === 'msgA' ? 15 : 31;

/** TS 38.214 6.1.4.1: those indices end at 16QAM, and 256QAM needs a table that only some grants can have. */
const highestModulationOrder = (input: Input): number => {
  if (highestMcsIndex(input) === 15) return 4;
  return input.rntiType === 'CS' || (hasPortFields(input) && input.rntiType === 'C') ? 8 : 6;
};

/** TS 38.214 6.1.1.1 and 6.2.3.1 limit the precoding that is configured, whichever grant comes. */
const hasValidPrecoding = (input: Input, release: Release): boolean => {
  const { txConfig, srsPorts, maxRank, codebookSubset, maxPtrsPorts } = input;
  const first = { ...input, dciFormat: '0_1', transformPrecoding: false, precodingInformation: 0, sri: 0 } as const;
  if (isRejected(puschLayers(release, first))) return false;
  if (txConfig === 'nonCodebook') return (input.ptrsPortIndex?.length ?? srsPorts) === srsPorts;
  if (srsPorts > 1 || input.maxSrsPorts) return true;
  return maxRank === 1 && !(codebookSubset === 'fullyAndPartialAndNonCoherent' && maxPtrsPorts === 2);
};

/** Only a repeated PUSCH hops between slots. With repetition type A it has one layer. */
const mayHopBetweenSlots = (input: Input, release: Release): boolean =>
  (layerCount(release, input) === 1 || isRepetitionTypeB(input)) &&
  (hasPortFields(input) || (isMsg3(input) && uses(release, 'dmrsBundling')));

/** TS 38.331, sequenceHopping. */
export const hasBothHoppingModes = (settings: Partial<Input>): boolean =>
  Boolean(settings.groupHopping && !settings.groupHoppingDisabled && settings.sequenceHopping);

export const puschLimits: Limits<Input> = {
  ...commonLimits,
  'len2-with-pos2-or-pos3-for-cg-or-msga': (input) =>
    suitsMaxLength(input.cgMaxLength, input.cgAdditionalPosition) &&
    suitsMaxLength(input.msgAMaxLength, input.msgAAdditionalPosition),
  'field-not-in-format': hasOnlyItsFields,
  'modulation-not-for-grant': (input) =>
    input.modulationOrder <= highestModulationOrder(input) &&
    Math.max(0, ...(input.mcs ?? [])) <= highestMcsIndex(input),
  'retransmission-without-dci': (input) => !input.initialMcs || (isByDci(input) && !isConfiguredGrant(input)),
  'invalid-precoding': hasValidPrecoding,
  'group-and-sequence-hopping': (input) => !hasBothHoppingModes(input),
  'invalid-sample-density': ({ sampleDensity, phaseTrackingRs, sampleTimeDensity }) =>
    sampleDensity ? phaseTrackingRs === true && neverDescends(sampleDensity) : !sampleTimeDensity,
  'reserved-ptrs-power': (input) => input.ptrsPower < 2,
  'cs-retransmission-without-cs-rnti': (input) => !input.csRetransmission || input.rntiType === 'CS',
  'reserved-rnti': (input) => isUeRnti(input.rnti),
  'rnti-not-for-search-space': (input) =>
    isByDci(input)
      ? input.rntiType !== 'TC' || input.searchSpace === 'type1'
      : input.rntiType === 'C' && input.searchSpace === 'ue',
  'second-ptrs-port-not-configured': (input) =>
    input.maxPtrsPorts === 2 || !hasPortFields(input) || !input.ptrsPortIndex?.includes(1),
  'msga-above-32-prbs': (input) => input.dciFormat !== 'msgA' || input.prbs <= 32,
  'bundling-with-several-layers': (input, release) => !input.hoppingInterval || layerCount(release, input) <= 1,
  'hopping-without-offset': (input) =>
    isRandomAccess(input) || input.hoppingOffset > 0 || !(input.intraSlotHopping || input.repetitionHopping),
  'hopping-without-repetition': (input, release) => !input.repetitionHopping || mayHopBetweenSlots(input, release),
};
