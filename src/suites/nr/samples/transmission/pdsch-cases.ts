import { range } from '../../../../reference/cells.js';
import type { PdschTransmissionInput } from '../../../../reference/nr/transmission/types.js';
import { both, product } from '../../../domain.js';
import * as common from './common.js';

type Change = Partial<PdschTransmissionInput>;

const { identities, ptrs, unusual } = common;
const base: Change = {
  ...common.ordinary,
  dciFormat: '1_1',
  startSymbol: 1,
  length: 13,
  antennaPorts: 3,
  dmrsSequenceInit: 0,
};
const fallback = { dciFormat: '1_0', antennaPorts: undefined, dmrsSequenceInit: undefined } as const;

/** Values of the antenna ports field for type 1: one to four layers, and the ports of each CDM group. */
const valueOfLayers = [3, 7, 9, 10];
const valueOfPort = { 1: 4, 2: 5, 3: 6 };

const networks: Change[] = [
  ...common.carriers.map(({ layers, change }) => ({ ...change, antennaPorts: valueOfLayers[layers - 1] })),
  ...product({ antennaPorts: [0, 2, ...valueOfLayers, 11], additionalPosition: [0, 1, undefined] }),
  ...common.widthsByType.flatMap((width) =>
    [3, valueOfPort[2], valueOfPort[3]].map((antennaPorts) => ({ ...width, antennaPorts, additionalPosition: 0 })),
  ),
  ...common.acrossCentre,
  ...common.cellEdges,
];

/** Each RNTI in the search spaces where it is sent. */
export const addressees = [
  ...(['ue', 'type0', 'type3'] as const).map((searchSpace) => ({ rntiType: 'C', searchSpace }) as const),
  ...product({ rntiType: ['MCS-C', 'CS'] as const, searchSpace: ['ue', 'type3'] as const }),
  { rntiType: 'SI', searchSpace: 'type0', rnti: 65535 },
  { rntiType: 'SI', searchSpace: 'type0A', rnti: 65535 },
  { rntiType: 'P', searchSpace: 'type2', rnti: 65534 },
  { rntiType: 'RA', searchSpace: 'type1', rnti: 57 },
  { rntiType: 'MSGB', searchSpace: 'type1', rnti: 17977 },
  { rntiType: 'TC', searchSpace: 'type1' },
] as const;

const sib1 = { ...fallback, rntiType: 'SI', searchSpace: 'type0', rnti: 65535, startSymbol: 2, length: 12 } as const;
const paging = { ...fallback, rntiType: 'P', searchSpace: 'type2', rnti: 65534 } as const;

const choices: Change[] = [
  ...addressees.flatMap((addressee) =>
    [
      { startPrb: 12 },
      { coreset0StartPrb: 11 },
      { ...unusual, ...ptrs, mcs: [9], timeThresholds: [0, 0, 0], coreset0StartPrb: 11 },
    ].map((change) => ({ ...fallback, ...addressee, ...change })),
  ),
  ...[10, 13, 14].map((coreset0StartPrb) => ({ ...sib1, coreset0StartPrb })),
  { ...sib1, coreset0StartPrb: 10, startPrb: 10, prbs: 48 },
  ...[2, 4, 7].map((length) => ({ ...sib1, coreset0StartPrb: 11, mappingType: 'B' as const, length })),
  ...common.identityChoices,
  ...product({ dciFormat: ['1_1', '1_2'] as const, rntiType: ['C', 'MCS-C', 'CS', 'TC'] as const }).map((point) => ({
    ...point,
    ...identities,
    dmrsSequenceInit: 1,
  })),
  { dciFormat: '1_2', antennaPorts: undefined, dmrsSequenceInit: undefined, ...identities },
  { searchSpace: 'type3' },
  ...product({ dmrsSequenceInit: [0, 1], scramblingId1: [undefined, 40001], antennaPorts: [20, 21] }).map((point) => ({
    ...ptrs,
    prbs: 3,
    dmrsType: 2,
    scramblingId0: 500,
    perCdmGroupInit: true,
    ...point,
  })),
  ...common.mappingTypeChoices,
  { ...fallback, dmrsTypeEnh: true, prbs: 3 },
];

const twoTci = { ...ptrs, twoTciStates: true };

const ptrsCases: Change[] = [
  ...common.ptrsCases,
  ...[
    {},
    { rntiType: 'MCS-C' },
    { rntiType: 'CS' },
    fallback,
    { ...fallback, searchSpace: 'type3' },
    { ...fallback, rntiType: 'CS', searchSpace: 'type3' },
  ].flatMap((grant) => common.mcsTableCases.map((change) => ({ ...change, ...(grant as Change) }))),
  { ...ptrs, mcsTable: 4, mcs: [3] },
  ...product({ antennaPorts: [...valueOfLayers, 8], epreRatioState: [0, 1] }).map((point) => ({ ...ptrs, ...point })),
  ...[2, 3].map((epreRatioState) => ({ ...ptrs, epreRatioState })),
  ...Object.values(valueOfPort).map((antennaPorts) => ({ ...ptrs, antennaPorts })),
  ...product({
    antennaPorts: [0, 1],
    mcs: [
      [20, 12],
      [12, 20],
    ],
  }).map((point) => ({ ...ptrs, dmrsType: 2, codewords: 2, ...point })),
  ...product({ antennaPorts: [9, 10, 11, 12], maxPtrsPorts: [undefined, 2] }).map((point) => ({ ...twoTci, ...point })),
  ...[13, 16].map((antennaPorts) => ({ ...ptrs, maxLength: 2, antennaPorts })),
  ...range(4, 7).map((antennaPorts) => ({
    ...ptrs,
    startPrb: 14,
    dmrsTypeEnh: true,
    codewords: 2,
    mcs: [20, 20],
    antennaPorts: antennaPorts - 4,
  })),
];

/** In a BWP of 24 resource blocks from CRB 11, a resource block group has two, and the first and last have one. */
const smallBwp = { bwpStartPrb: 11, bwpPrbs: 24 };

const gaps: Change[] = [
  { startPrb: 12, prbs: 4, skippedPrbs: [14, 15] },
  { startPrb: 11, prbs: 5, skippedPrbs: [12, 13, 16, 17] },
  { startPrb: 11, prbs: 3, skippedPrbs: [12, 13] },
  { startPrb: 28, prbs: 3, skippedPrbs: [30, 31, 32, 33] },
  { startPrb: 28, prbs: 4, skippedPrbs: [30, 31, 32, 33] },
  { startPrb: 12, prbs: 10, skippedPrbs: [14, 15, 20, 21, 22, 23, 24, 25] },
].flatMap((allocation) =>
  [{}, { ...ptrs, frequencyThresholds: [1, 8] }, { dmrsTypeEnh: true, antennaPorts: 13 }].map((change) => ({
    ...change,
    ...smallBwp,
    ...allocation,
  })),
);

const typeB = { ...ptrs, mappingType: 'B', startSymbol: 2, length: 7 } as const;

const coresets: Change[] = [
  ...range(1, 4).map((coresetSymbols) => ({ ...typeB, coresetSymbols })),
  ...range(1, 3).map((coresetSymbols) => ({ ...ptrs, startSymbol: 0, length: 14, coresetSymbols })),
  { ...typeB, coresetSymbols: 2, timeThresholds: [0, 0, 25] },
  { ...fallback, mappingType: 'B', startSymbol: 0, length: 2, coresetSymbols: 1 },
];

/** An LTE carrier of 50 resource blocks whose centre is in CRB 26, so that it ends in CRBs 1 and 51. */
const lte = {
  numerology: 0,
  bwpStartPrb: 0,
  bwpPrbs: 52,
  lteCentre: 318,
  lteCrsPorts: 2,
  typeAPosition: 3,
  additionalPosition: 0,
};
const lteTypeB = { ...lte, mappingType: 'B', startSymbol: 4, length: 10, additionalPosition: 1 } as const;

const lteCrs: Change[] = [
  ...product({ lteCrsPorts: [1, 2, 4], lteCrsShift: [0, 1, 5], startPrb: [0, 25, 49] }).map((point) => ({
    ...lte,
    ...ptrs,
    prbs: 3,
    rnti: 2,
    frequencyThresholds: [1, 276],
    ...point,
  })),
  ...product({ lteCentre: [312, 313], lteCrsShift: [0, 2, 5], startPrb: [22, 26], ltePrbs: [6] }).map((point) => ({
    ...lte,
    ...ptrs,
    rnti: 2,
    ...point,
  })),
  ...product({ additionalDmrsDlAlt: both, startPrb: [13, 40], lteCrsPorts: [1, 4] }).map((point) => ({
    ...lte,
    ltePrbs: 15,
    lteCentre: 150,
    additionalPosition: 1,
    ...point,
  })),
  ...[0, 1].map((lteCrsShift) => ({ ...lte, lteCrsPorts: 1, lteCrsShift, additionalPosition: 1 })),
  { ...lte, lteCrsPorts: undefined, additionalPosition: 1, additionalDmrsDlAlt: true },
  { ...lte, numerology: 1, bwpPrbs: 51 },
  { ...lte, ...paging },
  ...[{}, ptrs, paging, { lteCrsPorts: 4, startSymbol: 1 }, { startSymbol: 2 }].map((change) => ({
    ...lteTypeB,
    ...change,
  })),
];

const csiRsOnPtrs = { csiRsSymbols: [5, 9], csiRsSubcarriers: [0, 4, 8] };

const csiRs: Change[] = [
  ...product({ csiRsType: ['periodic', 'aperiodic', 'zeroPower'] as const, grant: [ptrs, paging] }).map(
    ({ csiRsType, grant }) => ({ ...csiRsOnPtrs, csiRsSymbols: [4, 8], csiRsType, ...grant }),
  ),
  ...product({ csiRsPrbs: ['even', 'odd'] as const, bwpStartPrb: [10, 11] }).map((point) => ({
    ...ptrs,
    prbs: 5,
    rnti: 3,
    csiRsSymbols: [13],
    csiRsSubcarriers: [0, 1],
    ...point,
  })),
  ...[11, 12, 13].map((length) => ({ ...fallback, startSymbol: 0, length, csiRsSymbols: [9], csiRsSubcarriers: [0] })),
  ...product({ antennaPorts: [0, 3], csiRsSubcarriers: [[0], [1]] }).map((point) => ({ csiRsSymbols: [11], ...point })),
  ...product({
    antennaPorts: [0, 3, 11],
    csiRsSubcarriers: [
      [6, 7],
      [8, 9],
      [10, 11],
    ],
  }).map((point) => ({ dmrsType: 2, csiRsSymbols: [11], ...point })),
  ...(['even', 'odd'] as const).map((csiRsPrbs) => ({ prbs: 1, csiRsSymbols: [11], csiRsSubcarriers: [3], csiRsPrbs })),
  { csiRsSymbols: [11], csiRsSubcarriers: [3], csiRsType: 'aperiodic' },
  { ...paging, csiRsSymbols: [11], csiRsSubcarriers: [3] },
  { length: 7, csiRsSymbols: [12, 13], csiRsSubcarriers: [4, 5] },
];

export const pdschCases: readonly Change[] = [
  ...networks,
  ...choices,
  ...ptrsCases,
  ...gaps,
  ...coresets,
  ...lteCrs,
  ...csiRs,
].map((change) => ({ ...base, ...change }));
