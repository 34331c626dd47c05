// The settings of a PDSCH, as changes to its plain input.
import { range } from '../../../../reference/cells.js';
import type { PdschTransmissionInput as Input } from '../../../../reference/nr/pdu/types.js';
import type { Release } from '../../../../reference/release.js';
import { product } from '../../../domain.js';
import { type Settings, valuesOf } from '../../../plain-samples.js';
import {
  commonFeatures,
  defaultAllocations,
  len2,
  plainGrant,
  positionsAtEachDuration,
  twoCodewordPtrs,
  typeB,
} from './common-settings.js';
import { identities, ptrs } from './common.js';
import { type Change, fallback } from './pdsch-collision-cases.js';

export const plainPdsch: Change = { ...plainGrant, dciFormat: '1_1' };

const antennaPorts = (...values: number[]): Change[] => valuesOf('antennaPorts', ...values);

/** The initial BWP is CORESET 0, which here does not start at CRB 0. */
const inCoreset0 = { ...fallback, bwpStartPrb: 1, bwpPrbs: 48, coreset0StartPrb: 1, startPrb: 3 };

const otherSi: Change = { ...inCoreset0, rntiType: 'SI', searchSpace: 'type0A', rnti: 65535 };

/** SIB1, other system information, paging, the RAR, and Msg4 to a temporary and to a final C-RNTI. */
const initialAccess: Change[] = [
  { ...otherSi, searchSpace: 'type0' },
  otherSi,
  { ...inCoreset0, rntiType: 'P', searchSpace: 'type2', rnti: 65534 },
  { ...inCoreset0, rntiType: 'RA', searchSpace: 'type1', rnti: 57 },
  { ...inCoreset0, rntiType: 'TC', searchSpace: 'type1' },
  { ...inCoreset0, searchSpace: 'type1' },
];

const lte = { numerology: 0, bwpPrbs: 52, lteCentre: 300, typeAPosition: 3, additionalPosition: 0 };

export const pdschFeatures: Settings<Input> = {
  ...commonFeatures,
  startSymbol: [1, 2].map((startSymbol) => ({ startSymbol, length: 14 - startSymbol })),
  twoCdmGroups: antennaPorts(3),
  port: antennaPorts(5, 1, 4, 6),
  twoLayers: antennaPorts(7, 2, 8, 11),
  moreLayers: antennaPorts(10, 9),
  thirdCdmGroup: antennaPorts(15, 11, 19, 22).map((change) => ({ ...change, dmrsType: 2 })),
  doubleSymbol: antennaPorts(12, 16, 19, 20, 22, 24, 30).map((change) => ({ ...change, ...len2 })),
  twoCodewords: [
    ...antennaPorts(0, 1).map((change) => ({ ...change, codewords: 2, dmrsType: 2 })),
    ...antennaPorts(0, 3).map((change) => ({ ...change, codewords: 2, ...len2 })),
  ],
  fallback: [fallback, { ...fallback, searchSpace: 'type3' }],
  rntiType: valuesOf('rntiType', 'MCS-C' as const, 'CS'),
  initialAccess,
  ptrsBoost: [0, 1].map((epreRatioState) => ({ ...ptrs, antennaPorts: 7, epreRatioState })),
  // Resource block groups of four.
  gaps: [{ prbs: 8, skippedPrbs: range(4, 7), bwpStartPrb: 0, startPrb: 0, bwpPrbs: 51 }],
  coreset: [{ coresetSymbols: 1 }, { ...typeB(0, 7), coresetSymbols: 2 }],
  lteCrs: product({ lteCrsPorts: [2, 1, 4], lteCrsShift: [1] }).map((change) => ({ ...lte, ...change })),
  csiRs: [
    { csiRsSymbols: [4, 8], csiRsSubcarriers: [0, 4, 8] },
    { csiRsSymbols: [5], csiRsSubcarriers: [2, 3], csiRsPrbs: 'odd' },
    { csiRsSymbols: [5], csiRsSubcarriers: [0], csiRsType: 'zeroPower' },
    { csiRsSymbols: [5], csiRsSubcarriers: [0], csiRsType: 'aperiodic' },
  ],
  // From Release 16.
  compactDci: [{ dciFormat: '1_2' }, { dciFormat: '1_2', antennaPorts: undefined, dmrsSequenceInit: undefined }],
  msgB: [{ ...inCoreset0, rntiType: 'MSGB', searchSpace: 'type1', rnti: 17977 }],
  perCdmGroupInit: [
    { perCdmGroupInit: true, antennaPorts: 5, ...identities },
    { perCdmGroupInit: true, antennaPorts: 11 },
  ],
  twoTciStates: antennaPorts(11, 12).map((change) => ({ ...change, twoTciStates: true })),
  // From Release 18.
  dmrsTypeEnh: antennaPorts(12, 0, 13, 20).map((change) => ({ ...change, dmrsTypeEnh: true })),
};

/** With no dedicated configuration at all: each row of default table A, to every other one of the RNTIs. */
const beforeDedicatedConfiguration = (release: Release, parity: number): Change[] =>
  defaultAllocations(release, 'pdsch', 'A').flatMap((row, index) =>
    initialAccess.filter((_, at) => (at + index) % 2 === parity).map((grant) => ({ ...grant, ...row, prbs: 1 })),
  );

const everyPosition = [0, 1, undefined, 3];

const enhancedTwoCodewords = antennaPorts(0, 1, 2, 3).map((change) => ({ ...change, dmrsTypeEnh: true }));

/** The two symbols of a CSI-RS for tracking, beside each DM-RS position. */
const trackingSignals: Change[] = product({ first: [4, 5, 6], additionalPosition: everyPosition }).map(
  ({ first, additionalPosition }) => ({
    startSymbol: 2,
    length: 12,
    prbs: 1,
    additionalPosition,
    csiRsSymbols: [first, first + 4],
    csiRsSubcarriers: [0, 4, 8],
  }),
);

export const pdschSeries = (release: Release): Change[] => [
  ...beforeDedicatedConfiguration(release, 0),
  ...positionsAtEachDuration(everyPosition),
  ...trackingSignals,
  // Five and six layers, and with dmrs-TypeEnh five to eight.
  ...product({
    ports: [...antennaPorts(0, 1).map((change) => ({ ...change, dmrsType: 2 })), ...enhancedTwoCodewords],
    ptrs: twoCodewordPtrs,
  }).map(({ ports, ptrs: change }) => ({ ...change, ...ports, codewords: 2 })),
];

export const furtherPdschSeries = (release: Release): Change[] => [
  ...beforeDedicatedConfiguration(release, 1),
  // SIB1 does not use every row of these two tables.
  ...(['B', 'C'] as const).flatMap((table) =>
    defaultAllocations(release, 'pdsch', table).map((row) => ({ ...otherSi, ...row, prbs: 1 })),
  ),
  ...positionsAtEachDuration([0, 1]).map((change) => ({ ...change, maxLength: 2, antennaPorts: 12 })),
  ...positionsAtEachDuration([undefined]).map((change) => ({ ...change, ...fallback })),
];

/** CSI-RS in each symbol, for each DM-RS position. Those in which it meets the DM-RS are kept, and are rejected. */
export const pdschClashes = (): Change[] => [
  ...product({
    dmrs: [
      ...product<Change>({ additionalPosition: everyPosition, length: [14, 12, 10, 9] }),
      ...product<Change>({ additionalPosition: [0, 1, undefined], typeAPosition: [3] }),
      { ...len2, antennaPorts: 12 },
      { ...typeB(4, 7), additionalPosition: 1 },
    ],
    symbol: range(2, 13),
  }).map(({ dmrs, symbol }) => ({ ...dmrs, csiRsSymbols: [symbol], csiRsSubcarriers: [0] })),
  ...trackingSignals,
];
