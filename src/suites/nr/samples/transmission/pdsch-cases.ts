import { range } from '../../../../reference/cells.js';
import { product } from '../../../domain.js';
import * as common from './common.js';
import { type Change, collisionCases, fallback } from './pdsch-collision-cases.js';

const { identities, ptrs, unusual } = common;
const base: Change = {
  ...common.ordinary,
  dciFormat: '1_1',
  startSymbol: 1,
  length: 13,
  antennaPorts: 3,
  dmrsSequenceInit: 0,
};

/** Values of the antenna ports field for type 1: one to four layers, and the ports of each CDM group. */
const valueOfLayers = [3, 7, 9, 10];
const valueOfPort = { 1: 4, 2: 5, 3: 6 };

const networks = (): Change[] => [
  ...common.carriers.map(({ layers, change }) => ({ ...change, antennaPorts: valueOfLayers[layers - 1] })),
  ...product({ antennaPorts: [0, 2, ...valueOfLayers, 11], additionalPosition: [0, 1, undefined] }),
  ...common.widthsByType.flatMap((width) =>
    [3, valueOfPort[2], valueOfPort[3]].map((antennaPorts) => ({ ...width, antennaPorts, additionalPosition: 0 })),
  ),
  ...common.acrossCentre,
  ...common.cellEdges,
];

/** Each RNTI in the search spaces where it is sent. */
export const rntisAndSearchSpaces = [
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

const choices = (): Change[] => [
  ...rntisAndSearchSpaces.flatMap((addressee) =>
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

const ptrsCases = (): Change[] => [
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
  ...range(0, 3).map((antennaPorts) => ({
    ...ptrs,
    startPrb: 14,
    dmrsTypeEnh: true,
    codewords: 2,
    mcs: [20, 20],
    antennaPorts,
  })),
];

/** In a BWP of 24 resource blocks from CRB 11, a resource block group has two, and the first and last have one. */
const smallBwp = { bwpStartPrb: 11, bwpPrbs: 24 };

const gaps = (): Change[] =>
  [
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

export const pdschCases = (): Change[] =>
  [...networks(), ...choices(), ...ptrsCases(), ...gaps(), ...collisionCases()].map((change) => ({
    ...base,
    ...change,
  }));
