import type {
  PrecodingSettings,
  PuschTransmissionInput,
  TransformPrecodingSettings,
} from '../../../reference/nr/pdu/pusch-types.js';
import type { PuschTransmission } from '../../../reference/nr/transmission.js';
import { type Fields, flag, type InputFields, integer, listOf, oneOf, word } from '../../field.js';
import { identity } from './cell.js';
import { transformPrecoding } from './port.js';
import * as precoding from './precoding.js';
import { maxRank } from './ptrs.js';
import { configuredGrantFields, hoppingFields, msgAFields, repetitionFields } from './pusch-occasion.js';
import { transmissionFields, transmissionOutputs } from './transmission.js';

const optional = true;
const off = { shape: flag, default: false } as const;

const precodingFields: InputFields<PrecodingSettings> = {
  txConfig: {
    ...precoding.txConfig,
    default: 'codebook',
    about: 'txConfig. Only 0_1, 0_2 and cg1 read it and the fields down to sri; the rest send one layer on one port.',
  },
  srsPorts: {
    ...precoding.srsPorts,
    shape: integer(1, 8),
    default: 1,
    about: `With codebook: ${precoding.srsPorts.about} With nonCodebook: N_SRS, the SRS resources in the set; more than 4 from Release 18. Three of them do not make a UE one with three antenna ports.`,
  },
  maxRank: {
    ...maxRank,
    default: 1,
    about: 'maxRank, or with nonCodebook L_max. More than 4 is from Release 18, and counts as 4 for cg1.',
  },
  codebookSubset: {
    ...precoding.codebookSubset,
    default: 'nonCoherent',
    about: `${precoding.codebookSubset.about} A CP-OFDM codebook grant with phaseTrackingRs and maxPtrsPorts 2 is rejected if the codebook is fully coherent: by this field with 2 to 4 ports, and by codebookTypeUl with 8.`,
  },
  ...precoding.furtherPrecodingFields,
  precodingInformation: {
    tag: 'tpmi',
    shape: integer(0, 1023),
    default: 0,
    about:
      'The field "Precoding information and number of layers", or precodingAndNumberOfLayers, as pusch-precoding reads it. Read only with codebook.',
  },
  sri: {
    tag: 'sri',
    shape: integer(0, 255),
    default: 0,
    about:
      'The SRS resource indicator field, or srs-ResourceIndicator, as pusch-sri reads it. Read only with nonCodebook.',
  },
  ptrsPortIndex: {
    ...precoding.ptrsPortIndex,
    about: `${precoding.ptrsPortIndex.about} With maxPtrsPorts 1, all layers share PT-RS port 0.`,
  },
  ptrsAssociation: {
    tag: 'assoc',
    shape: integer(0, 15),
    optional,
    about:
      'The PTRS-DMRS association field; 0 if absent. Only 0_1 and 0_2 without transform precoding read it, and reject a value wider than the field, which has no bits without phaseTrackingRs or with maxRank 1.',
  },
  ptrsPower: {
    ...precoding.ptrsPower,
    about: `${precoding.ptrsPower.about} Read only if 0_1, 0_2 or cg1 sends CP-OFDM PT-RS.`,
  },
};

const pi2Bpsk = { shape: identity, optional, needs: 'lowPaprType2' } as const;

const transformPrecodingFields: InputFields<TransformPrecodingSettings> = {
  transformPrecoding: {
    ...transformPrecoding,
    default: false,
    about:
      'Transform precoding is enabled for this PUSCH, unless msg3TransformPrecoder decides. With it, DM-RS type 2 is rejected where it would apply, and so is a number of resource blocks with a prime factor above 5.',
  },
  msg3TransformPrecoder: {
    tag: 'msg3tp',
    shape: flag,
    optional,
    about:
      'Whether msg3-transformPrecoder is enabled. If given, it decides in place of transformPrecoding for rar, and for a DCI 0_0 that does not activate a configured grant.',
  },
  nPuschIdentity: { tag: 'nid', shape: integer(0, 1007), optional, about: 'nPUSCH-Identity. msgA reads it too.' },
  groupHopping: { ...off, tag: 'gh', about: 'groupHoppingEnabledTransformPrecoding of the cell is configured.' },
  groupHoppingDisabled: { ...off, tag: 'ghoff', about: 'sequenceGroupHopping is configured, so is disabled.' },
  sequenceHopping: {
    ...off,
    tag: 'sh',
    about: 'sequenceHopping is configured. A PUSCH to which both kinds of hopping would apply is rejected.',
  },
  modulationOrder: {
    tag: 'qm',
    shape: oneOf(1, 2, 4, 6, 8),
    default: 2,
    about:
      'Q_m, as TS 38.214 6.1.4.1 gives it: 1 for π/2-BPSK, which is rejected for Msg3 and msgA. Read only with transform precoding, and then in place of mcs, initialMcs and mcsTable.',
  },
  pi2BpskDmrs: { ...off, tag: 'pi2', needs: 'lowPaprType2', about: 'dmrs-UplinkTransformPrecoding is configured.' },
  pi2BpskScramblingId0: { ...pi2Bpsk, tag: 'pid0is', about: 'pi2BPSK-ScramblingID0.' },
  pi2BpskScramblingId1: { ...pi2Bpsk, tag: 'pid1is', about: 'pi2BPSK-ScramblingID1.' },
  sampleDensity: {
    ...precoding.sampleDensity,
    optional,
    about: `${precoding.sampleDensity.about} With transform precoding there is PT-RS only if phaseTrackingRs is true and this is given.`,
  },
  sampleTimeDensity: {
    tag: 'sl',
    shape: oneOf(1, 2),
    optional,
    about: 'timeDensityTransformPrecoding: 2 for d2; 1 if absent.',
  },
};

export const puschTransmissionFields: InputFields<PuschTransmissionInput> = {
  dciFormat: {
    tag: 'dci',
    shape: word('0_0', '0_1', '0_2', 'rar', 'msgA', 'cg1'),
    about:
      'The DCI format; or rar for a RAR UL grant, msgA (from Release 16), or cg1 for a configured grant of type 1. These three read neither rntiType nor searchSpace. rar and msgA have no PT-RS. cg1 has the CS-RNTI, takes antennaPort, dmrs-SeqInitialization and its precoding from the inputs for those DCI fields, and in every release reads them as 0_1 does.',
  },
  rntiType: {
    tag: 'by',
    shape: word('C', 'MCS-C', 'CS', 'TC'),
    default: 'C',
    about: 'The kind of RNTI. TC is rejected with 0_1 and 0_2; with 0_0 it is Msg3, as rar is.',
  },
  ...transmissionFields,
  startPrb: {
    ...transmissionFields.startPrb,
    about: 'The lowest scheduled resource block before any hopping, as a CRB number.',
  },
  mcsTable: {
    ...transmissionFields.mcsTable,
    shape: integer(1, 3),
    about:
      'The configured mcs-Table: 2 for qam256, 3 for qam64LowSE. TS 38.214 6.1.4.1 says whether it holds. With a CS-RNTI it is that of configuredGrantConfig; with a C-RNTI, no MCS-C-RNTI is configured.',
  },
  ...precodingFields,
  ...transformPrecodingFields,
  ...hoppingFields,
  ...repetitionFields,
  ...configuredGrantFields,
  ...msgAFields,
};

const signs = listOf(oneOf(-1, 1), 32);

export const puschTransmissionOutputs: Fields<PuschTransmission> = {
  ...transmissionOutputs,
  dmrsRePerPrb: {
    ...transmissionOutputs.dmrsRePerPrb,
    about: `${transmissionOutputs.dmrsRePerPrb.about} With repetition type B it is that of a nominal repetition; all other outputs are for the actual one.`,
  },
  ptrsSymbols: { ...transmissionOutputs.ptrsSymbols, about: 'The PT-RS symbols, from the start of the slot.' },
  scramblingId: {
    ...transmissionOutputs.scramblingId,
    about: `${transmissionOutputs.scramblingId.about} With transform precoding, n_ID^RS.`,
  },
  nScid: {
    ...transmissionOutputs.nScid,
    about: `${transmissionOutputs.nScid.about} With transform precoding it is 0, unless the table for π/2-BPSK gives it.`,
  },
  ptrsBoost: {
    ...transmissionOutputs.ptrsBoost,
    about:
      'For each of ptrsPorts, α_PTRS of TS 38.214 6.2.3.1 in hundredths of a dB. With transform precoding, 20 log10 β′ of 6.2.3.2, rounded to hundredths.',
  },
  dataRes: {
    ...transmissionOutputs.dataRes,
    about:
      'How many resource elements of the allocation carry data or UCI, on each layer: all but the CDM groups without data and the elements of every PT-RS port. With transform precoding, each PT-RS sample counts as an element.',
  },
  ptrsGroups: { shape: oneOf(0, 2, 4, 8), about: 'N_group^PT-RS; 0 unless PT-RS is sent with transform precoding.' },
  ptrsSamples: {
    shape: listOf(integer(0, 3299), 32),
    about:
      'The index m of each PT-RS sample before the transform, ascending; the same in each of ptrsSymbols. Where there are samples, ptrsPorts is [0], and ptrsOnPort, ptrsK, ptrsL, ptrsRe and ptrsIm are empty.',
  },
  ptrsSampleRe: { shape: signs, about: 'The sign of the real part of each sample.' },
  ptrsSampleIm: { shape: signs, about: 'The sign of its imaginary part.' },
  actualSlot: {
    shape: integer(0, 639),
    about: 'The slot of the actual repetition, within its frame. Without repetition type B, slot.',
  },
  actualStartSymbol: { shape: integer(0, 13), role: 'start-symbol', about: 'Its first symbol; else startSymbol.' },
  actualLength: { shape: integer(1, 14), role: 'length', about: 'Its number of symbols; else length.' },
};
