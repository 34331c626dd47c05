import type {
  ConfiguredGrantSettings,
  HoppingSettings,
  MsgASettings,
  RepetitionSettings,
} from '../../../reference/nr/pdu/pusch-types.js';
import { flag, type InputFields, integer, listOf, oneOf, word } from '../../field.js';
import { identity } from './cell.js';
import { grantFields } from './grant.js';
import { intraSlotHopping } from './time.js';

const optional = true;
const cg = 'of cg-DMRS-Configuration. Read only with separateCg.';

export const configuredGrantFields: InputFields<ConfiguredGrantSettings> = {
  csRetransmission: {
    tag: 'retx',
    shape: flag,
    default: false,
    about:
      'The DCI to the CS-RNTI has NDI 1, so it schedules a retransmission under pusch-Config. If false, such a DCI activates a configured grant of type 2. A configured grant of more than four layers is rejected.',
  },
  separateCg: {
    tag: 'sepcg',
    shape: flag,
    default: false,
    about:
      'A configured grant of either type takes dmrs-Type, maxLength and dmrs-AdditionalPosition from the three cg fields, whatever its mapping type. If false, it takes them as a dynamic grant does. All other fields always hold for both.',
  },
  cgDmrsType: { ...grantFields.dmrsType, tag: 'cgtype', about: `dmrs-Type ${cg}` },
  cgMaxLength: { ...grantFields.maxLength, tag: 'cglen', about: `maxLength ${cg}` },
  cgAdditionalPosition: { ...grantFields.additionalPosition, tag: 'cgpos', about: `dmrs-AdditionalPosition ${cg}` },
};

const msgA = { optional, needs: 'msgA' } as const;

export const msgAFields: InputFields<MsgASettings> = {
  msgAMaxLength: {
    ...msgA,
    tag: 'alen',
    shape: oneOf(1, 2),
    about: 'msgA-MaxLength. msgA reads the msgA fields in place of the dedicated ones, and nothing else reads them.',
  },
  msgAAdditionalPosition: {
    ...msgA,
    tag: 'apos',
    shape: integer(0, 3),
    about: 'msgA-DMRS-AdditionalPosition. Above 1 it is rejected with len2.',
  },
  msgACdmGroup: {
    ...msgA,
    tag: 'agroup',
    shape: oneOf(0, 1),
    about: 'msgA-PUSCH-DMRS-CDM-Group. Whichever is used, msgA has two CDM groups without data.',
  },
  msgANrofPorts: {
    ...msgA,
    tag: 'aports',
    shape: oneOf(0, 1),
    about: 'msgA-PUSCH-NrofPorts. If absent, a CDM group has all its ports: two, or four with len2.',
  },
  msgAScramblingId0: { ...msgA, tag: 'aid0is', shape: identity, about: 'msgA-ScramblingID0.' },
  msgAScramblingId1: { ...msgA, tag: 'aid1is', shape: identity, about: 'msgA-ScramblingID1.' },
  msgASequences: {
    tag: 'aseqs',
    shape: oneOf(1, 2),
    default: 1,
    needs: 'msgA',
    about: 'nrofDMRS-Sequences. With transform precoding there is one sequence, whatever it says.',
  },
  msgADmrsResource: {
    tag: 'ares',
    shape: integer(0, 15),
    default: 0,
    needs: 'msgA',
    about:
      'DMRS_id of TS 38.213 8.1A, to which the preamble maps. From 0, it counts the configured ports in ascending order with n_SCID 0, and then again with n_SCID 1. One past the last is rejected.',
  },
};

export const hoppingFields: InputFields<HoppingSettings> = {
  intraSlotHopping: {
    ...intraSlotHopping,
    about:
      'This PUSCH hops within the slot, with no guard period. Rejected with repetitionHopping or repetition type B.',
  },
  repetitionHopping: {
    tag: 'hop-',
    shape: word('interSlot', 'interRepetition'),
    optional,
    about:
      'This PUSCH is repeated, and hops between slots or between nominal repetitions. The latter is rejected without repetition type B. Only the repetition that is asked for must lie in the BWP.',
  },
  hoppingOffset: {
    tag: 'rboff',
    shape: integer(0, 274),
    default: 0,
    about: 'RB_offset of TS 38.214 6.3, as the grant selects it. Not read for Msg3 and msgA.',
  },
  hoppingBits: {
    tag: 'hopbits',
    shape: integer(0, 3),
    default: 0,
    about:
      'For Msg3 and msgA with hopping, the value of the hopping bits in TS 38.213 Table 8.3-1, where bwpPrbs is N_BWP^size. A value that is reserved or has no row is rejected.',
  },
  hoppingInterval: {
    tag: 'every',
    shape: oneOf(2, 4, 5, 6, 8, 10, 12, 14, 16, 20),
    optional,
    needs: 'dmrsBundling',
    about: 'pusch-FrequencyHoppingInterval in slots, if pusch-DMRS-Bundling is enabled.',
  },
};

export const repetitionFields: InputFields<RepetitionSettings> = {
  nominalRepetitions: {
    tag: 'repb',
    shape: oneOf(1, 2, 3, 4, 7, 8, 12, 16),
    optional,
    needs: 'repetitionTypeB',
    about:
      'numberOfRepetitions, if repetition type B is configured. Only 0_1, 0_2 and cg1 read it. slot, startSymbol and length are then those of the first nominal repetition. The grant is rejected if it has mapping type A, or if any actual repetition has no DM-RS position.',
  },
  invalidSymbols: {
    tag: 'invalid',
    shape: listOf(integer(0, 237), 238),
    default: [],
    needs: 'repetitionTypeB',
    about:
      'The invalid symbols for repetition type B, counted from the start of slot and on through the slots after it.',
  },
  actualRepetition: {
    tag: 'nth',
    shape: integer(0, 127),
    default: 0,
    needs: 'repetitionTypeB',
    about:
      'With repetition type B, the actual repetition that the output is for. It counts from 0, and skips those of one symbol that are omitted. One past the last is rejected.',
  },
};
