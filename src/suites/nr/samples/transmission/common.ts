// The cases that both directions have, as changes to an ordinary grant.
import { range } from '../../../../reference/cells.js';
import type { TransmissionInput } from '../../../../reference/nr/pdu/types.js';
import { product } from '../../../domain.js';

export type Change = Partial<TransmissionInput>;

/** Type 1, one additional symbol and mapping type A, in a 20 MHz BWP at 30 kHz that starts at CRB 10. */
export const ordinary = {
  mappingType: 'A',
  startSymbol: 0,
  length: 14,
  typeAPosition: 2,
  additionalPosition: 1,
  prbs: 2,
  physCellId: 7,
  numerology: 1,
  slot: 3,
  bwpStartPrb: 10,
  bwpPrbs: 51,
  startPrb: 13,
  rnti: 17921,
} as const;

export const identities = { scramblingId0: 500, scramblingId1: 40001 };
export const ptrs = { phaseTrackingRs: true, mcs: [20], prbs: 4 };

/** A dedicated configuration that the fallback formats must ignore in every field. */
export const unusual = { dmrsType: 2, maxLength: 2, additionalPosition: 0, ...identities };

/** On both sides of 8, 16, 32 and 64 pilots: type 1 has six in a resource block, and type 2 four. */
export const widthsByType = [
  ...[1, 2, 3, 5, 6, 8, 10, 11, 16].map((prbs) => ({ prbs })),
  ...[1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17].map((prbs) => ({ prbs, dmrsType: 2 })),
];

/** Whole carriers, each with its numbers of layers. */
export const carriers = [
  ...product({ prbs: [51], layers: [1, 2, 3, 4], numerology: [1] }),
  ...product({ prbs: [106], layers: [1, 2, 4], numerology: [0] }),
  ...product({ prbs: [273], layers: [1, 2, 3, 4], numerology: [1] }),
  { prbs: 106, layers: 3, numerology: 1 },
].map(({ layers, ...size }) => {
  const start = layers % 2 === 0 ? 0 : 2;
  const additionalPosition = size.prbs * layers > 500 ? 0 : 1;
  return {
    layers,
    change: {
      ...size,
      bwpPrbs: size.prbs,
      bwpStartPrb: start,
      startPrb: start,
      additionalPosition,
      ...(layers === 2 && { ...ptrs, ...size }),
    },
  };
});

/** Across the centre of a carrier with an odd and an even number of resource blocks. */
export const acrossCentre: Change[] = product({ bwpPrbs: [51, 106, 273], prbs: [3, 12] }).map(({ bwpPrbs, prbs }) => ({
  bwpPrbs,
  prbs,
  bwpStartPrb: 0,
  startPrb: Math.floor((bwpPrbs - prbs) / 2),
}));

export const cellEdges: Change[] = [
  ...[9, 10, 59, 60].map((startPrb) => ({ startPrb })),
  { bwpStartPrb: 2199, bwpPrbs: 273, startPrb: 2470 },
  ...[0, 1, 2, 3, 5, 6].flatMap((numerology) =>
    [1, 0].map((before) => ({ numerology, slot: Math.min(10 * 2 ** numerology - before, 639), scramblingId0: 65535 })),
  ),
  ...[1, 2].map((numerology) => ({ numerology, extendedCyclicPrefix: true, startSymbol: 0, length: 12 })),
  { physCellId: 0 },
  { physCellId: 1007 },
  { scramblingId0: 0 },
  { length: 15 },
];

export const identityChoices: Change[] = product({
  scramblingId0: [undefined, identities.scramblingId0],
  scramblingId1: [undefined, identities.scramblingId1],
  dmrsSequenceInit: [0, 1],
});

/** Each mapping type under one configuration for both, and under one each. */
export const mappingTypeChoices: Change[] = product({
  allocation: [{}, { mappingType: 'B' as const, startSymbol: 4, length: 7 }],
  configured: [
    { dmrsType: 2 },
    { dmrsType: 2, additionalPosition: 0, separateTypeB: true, typeBAdditionalPosition: 1 },
    { separateTypeB: true, typeBDmrsType: 2, typeBAdditionalPosition: 0 },
    { separateTypeB: true, typeBMaxLength: 2, typeBAdditionalPosition: 0, antennaPorts: 12 },
    { maxLength: 2, separateTypeB: true, typeBAdditionalPosition: 1, antennaPorts: 12 },
  ],
}).map(({ allocation, configured }) => ({ ...allocation, ...configured }));

const bothDensities = { ...ptrs, timeThresholds: [5, 10, 15], frequencyThresholds: [2, 8] };

export const ptrsCases: Change[] = [
  ...product({ dmrsType: [undefined, 2], resourceElementOffset: [undefined, 1, 2, 3] }).map((point) => ({
    ...ptrs,
    ...point,
    rnti: 2,
    bwpStartPrb: 0,
    startPrb: 0,
  })),
  ...product({ prbs: [1, 4, 5, 8, 9, 10, 11], rnti: [17922, 17923] }).map((point) => ({ ...bothDensities, ...point })),
  ...[4, 5, 10, 15].map((index) => ({ ...bothDensities, mcs: [index] })),
  { ...ptrs, mcs: undefined },
  { ...ptrs, timeThresholds: [10, 5, 15] },
  { ...ptrs, mappingType: 'B', startSymbol: 5, length: 7 },
];

/** Indices on which the PT-RS rules of the MCS tables differ: the least in the downlink, and the first retransmission. */
export const mcsTableCases: Change[] = [
  ...product({ mcsTable: [undefined, 2, 3], mcs: [[7], [12]] }),
  ...range(1, 3).map((table) => ({
    mcsTable: table > 1 ? table : undefined,
    mcs: [28],
    initialMcs: [4],
    timeThresholds: [0, 10, 20],
  })),
].map((point) => ({ ...ptrs, prbs: 3, ...point }));
