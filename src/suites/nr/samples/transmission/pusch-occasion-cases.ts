// Transform precoding, frequency hopping and repetition type B.
import { range } from '../../../../reference/cells.js';
import { both, product } from '../../../domain.js';
import { typeB } from './common-settings.js';
import { identities, ptrs } from './common.js';
import { activation, base, cg1, type Change, fallback, grants, msg3Again, msgA, rar } from './pusch-grants.js';

const dftSOfdm = { transformPrecoding: true, antennaPorts: 0, dmrsSequenceInit: undefined };
const pi2Bpsk = { pi2BpskDmrs: true, modulationOrder: 1, pi2BpskScramblingId0: 2000, pi2BpskScramblingId1: 50001 };
const samples = { phaseTrackingRs: true, sampleDensity: [2, 4, 6, 9, 12] };
const isDedicated = ({ dciFormat, rntiType }: Change): boolean =>
  dciFormat !== 'rar' && dciFormat !== 'msgA' && rntiType !== 'TC';

const hoppingModes = [
  { groupHopping: true },
  { groupHopping: true, groupHoppingDisabled: true },
  { groupHopping: true, groupHoppingDisabled: true, sequenceHopping: true },
  { groupHopping: true, sequenceHopping: true },
  { sequenceHopping: true },
];

const lowPapr = (): Change[] => [
  ...product({ prbs: [1, 2, 3, 4, 5, 6, 7, 10, 12, 14], antennaPorts: [0, 3] }).map((point) => ({
    ...point,
    additionalPosition: 0,
  })),
  ...[50, 100, 270].map((prbs) => ({ prbs, startPrb: 11, bwpPrbs: 273, additionalPosition: 0 })),
  ...grants.flatMap((grant) => [{ ...grant }, { ...grant, ...identities, ...samples, nPuschIdentity: 600 }]),
  ...product({ grant: [{}, fallback, rar, msg3Again, msgA], mode: hoppingModes }).map(({ grant, mode }) => ({
    ...grant,
    ...mode,
    prbs: mode.sequenceHopping ? 12 : 1,
    nPuschIdentity: 601,
  })),
  { sequenceHopping: true, prbs: 10 },
  ...[4, 9].map((antennaPorts) => ({ groupHopping: true, maxLength: 2, antennaPorts })),
  ...[fallback, rar, activation].map((grant) => ({ ...grant, ...typeB(3, 2) })),
  ...[{}, fallback, activation].map((grant) => ({ ...grant, dmrsType: 2 })),
  { dmrsTypeEnh: true, antennaPorts: 1 },
  { srsPorts: 4, maxRank: 4, precodingInformation: 3 },
  { txConfig: 'nonCodebook', srsPorts: 2, maxRank: 2, sri: 2 },
  ...[0, 1, 2].map((msgADmrsResource) => ({ ...msgA, msgACdmGroup: 0, msgASequences: 2, msgADmrsResource })),
];

const pi2BpskCases = (): Change[] => [
  ...product({ prbs: [1, 2, 3, 4, 5, 6, 12], antennaPorts: [0, 3] }).map((point) => ({ ...pi2Bpsk, ...point })),
  ...grants.map((grant) => ({ ...pi2Bpsk, nPuschIdentity: 600, prbs: 5, ...grant })),
  ...product({ pi2BpskDmrs: both, modulationOrder: [1, 2] }).map((point) => ({
    nPuschIdentity: 600,
    antennaPorts: 1,
    ...point,
  })),
  ...[0, 1].map((antennaPorts) => ({ pi2BpskDmrs: true, modulationOrder: 1, nPuschIdentity: 600, antennaPorts })),
  { ...pi2Bpsk, dciFormat: '0_2', antennaPorts: undefined },
  { ...pi2Bpsk, ...cg1, antennaPorts: 1 },
  { ...pi2Bpsk, groupHopping: true },
  { ...pi2Bpsk, maxLength: 2, antennaPorts: 9, prbs: 5 },
  { ...pi2Bpsk, ...samples, nPuschIdentity: 600 },
  { ...pi2Bpsk, transformPrecoding: false, antennaPorts: 3, dmrsSequenceInit: 0 },
  { ...pi2Bpsk, prbs: 48, startPrb: 11, additionalPosition: 0 },
];

const sampleCases = (): Change[] => [
  ...product({ prbs: [1, 2, 3, 4, 6, 9, 12, 15], sampleTimeDensity: [undefined, 2] }).map((point) => ({
    ...samples,
    additionalPosition: 0,
    rnti: 100 + point.prbs,
    ...point,
  })),
  ...[1, 4, 6, 8].map((modulationOrder) => ({ ...samples, modulationOrder })),
  { ...samples, ...typeB(3, 7), antennaPorts: 2 },
  { ...ptrs },
  { ...samples, sampleDensity: [4, 2, 6, 9, 12] },
  { ...samples, sampleDensity: [1, 1, 1, 1, 1], prbs: 1 },
  { ...samples, maxLength: 2, antennaPorts: 8 },
  { ...samples, intraSlotHopping: true, hoppingOffset: 20, groupHopping: true },
  { ...samples, maxPtrsPorts: 2, srsPorts: 2, precodingInformation: 1 },
  { ...samples, transformPrecoding: false, ...ptrs, dmrsSequenceInit: 0 },
];

/** The waveform of Msg3 is not that of the dedicated configuration. */
const waveforms = (): Change[] =>
  product({ grant: grants, transformPrecoding: both }).map(({ grant, transformPrecoding }) => ({
    ...(transformPrecoding && dftSOfdm),
    ...grant,
    msg3TransformPrecoder: !transformPrecoding,
  }));

const intraSlot = { intraSlotHopping: true, hoppingOffset: 20 };
const interSlot = { repetitionHopping: 'interSlot', hoppingOffset: 20 } as const;

const hopping = (): Change[] => [
  ...[{}, ptrs, { ...ptrs, ...typeB(3, 9), timeThresholds: [0, 0, 25] }, typeB(5, 1), typeB(5, 3), { length: 7 }].map(
    (change) => ({ ...intraSlot, ...change }),
  ),
  ...[46, 47, 48, 50].map((hoppingOffset) => ({ ...intraSlot, hoppingOffset })),
  ...grants.filter(isDedicated).map((grant) => ({ ...intraSlot, ...grant })),
  ...product({ grant: [rar, msg3Again, msgA], bwpPrbs: [49, 50, 51], hoppingBits: range(0, 3) }).map(
    ({ grant, ...point }) => ({ ...intraSlot, ...grant, ...point, prbs: 1 }),
  ),
  ...product({ slot: range(2, 5), hoppingInterval: [undefined, 2, 4] }).map((point) => ({ ...interSlot, ...point })),
  ...[2, 3].map((slot) => ({ ...interSlot, ...rar, slot, hoppingInterval: 2 })),
  { ...interSlot, startPrb: 9 },
  { ...interSlot, ...intraSlot },
  { ...interSlot, repetitionHopping: 'interRepetition' },
  { hoppingOffset: 47 },
];

/** Four nominal repetitions of six symbols, of which the second crosses into the next slot. */
const repeated = { ...typeB(4, 6), nominalRepetitions: 4, additionalPosition: undefined };

const repetitions = (): Change[] =>
  [
    ...[
      {},
      { ...ptrs, timeThresholds: [0, 10, 25] },
      { invalidSymbols: [5, 14, 15, 19] },
      { repetitionHopping: 'interRepetition' as const, hoppingOffset: 20 },
      { ...interSlot, slot: 19 },
      { ...dftSOfdm, ...samples, groupHopping: true },
      { numerology: 2, extendedCyclicPrefix: true, slot: 39 },
      { ...typeB(13, 14), nominalRepetitions: 2 },
      { ...typeB(12, 1) },
    ].flatMap((change) => range(0, 5).map((actualRepetition) => ({ ...change, actualRepetition }))),
    ...grants.map((grant) => ({ ...grant, ...typeB(4, 10), invalidSymbols: [8] })),
    ...[1, 2].map((nominalRepetitions) => ({
      nominalRepetitions,
      maxLength: 2,
      additionalPosition: 0,
      antennaPorts: 6,
    })),
    ...[typeB(14, 2), typeB(0, 15), typeB(3, 0), { mappingType: 'A', startSymbol: 0 } as const, intraSlot],
  ].map((change) => ({ ...repeated, ...change }));

export const puschOccasionCases = (): Change[] =>
  [
    ...[...lowPapr(), ...pi2BpskCases(), ...sampleCases()].map((change) => ({ ...dftSOfdm, ...change })),
    ...waveforms(),
    ...hopping(),
    ...repetitions(),
  ].map((change) => ({ ...base, ...change }));
