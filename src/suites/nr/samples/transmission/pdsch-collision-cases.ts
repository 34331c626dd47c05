// A PDSCH beside a CORESET, LTE CRS or CSI-RS.
import { range } from '../../../../reference/cells.js';
import type { PdschTransmissionInput } from '../../../../reference/nr/pdu/types.js';
import { both, product } from '../../../domain.js';
import { ptrs } from './common.js';

export type Change = Partial<PdschTransmissionInput>;

export const fallback = { dciFormat: '1_0', antennaPorts: undefined, dmrsSequenceInit: undefined } as const;
const paging = { ...fallback, rntiType: 'P', searchSpace: 'type2', rnti: 65534 } as const;

const typeB = { ...ptrs, mappingType: 'B', startSymbol: 2, length: 7 } as const;

const coresets = (): Change[] => [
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

const lteCrs = (): Change[] => [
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
  { ...lte, additionalPosition: 1, additionalDmrsDlAlt: true, maxLength: 2, antennaPorts: 0 },
  { ...lte, numerology: 1, bwpPrbs: 51 },
  { ...lte, ...paging },
  ...[{}, ptrs, paging, { lteCrsPorts: 4, startSymbol: 1 }, { startSymbol: 2 }, { maxLength: 2 }].map((change) => ({
    ...lteTypeB,
    ...change,
  })),
];

const csiRsOnPtrs = { csiRsSymbols: [5, 9], csiRsSubcarriers: [0, 4, 8] };

const csiRs = (): Change[] => [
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

export const collisionCases = (): Change[] => [...coresets(), ...lteCrs(), ...csiRs()];
