// The plain input and the settings that both directions have.
import { isRejected } from '../../../../reference/answer.js';
import { range } from '../../../../reference/cells.js';
import type { Channel } from '../../../../reference/nr/channel.js';
import type { TransmissionInput } from '../../../../reference/nr/pdu/types.js';
import { defaultAllocation } from '../../../../reference/nr/symbols/default-allocation.js';
import type { Release } from '../../../../reference/release.js';
import { product } from '../../../domain.js';
import { type Settings, valuesOf } from '../../../plain-samples.js';
import { type Change, identities, ptrs } from './common.js';

/** Port 0 in a whole slot, at the start of a 20 MHz carrier. No field of the DM-RS configuration is set. */
export const plainGrant = {
  mappingType: 'A',
  startSymbol: 0,
  length: 14,
  typeAPosition: 2,
  antennaPorts: 0,
  dmrsSequenceInit: 0,
  prbs: 2,
  physCellId: 1,
  numerology: 1,
  slot: 0,
  bwpStartPrb: 0,
  bwpPrbs: 51,
  startPrb: 0,
  rnti: 17921,
} as const;

export const typeB = (startSymbol: number, length: number): Change => ({ mappingType: 'B', startSymbol, length });

export const len2 = { maxLength: 2, additionalPosition: 1 };

/** Numbers that every stack reads. Each is changed alone. */
export const commonNumbers: Settings<TransmissionInput> = {
  physCellId: valuesOf('physCellId', 0, 500, 1007),
  numerology: valuesOf('numerology', 0, 2, 3, 5, 6),
  slot: valuesOf('slot', 1, 10, 19),
  bwpStartPrb: [10, 11, 300].map((bwpStartPrb) => ({ bwpStartPrb, startPrb: bwpStartPrb })),
  bwpPrbs: valuesOf('bwpPrbs', 24, 273),
  startPrb: valuesOf('startPrb', 1, 2, 13, 49),
  prbs: valuesOf('prbs', 1, 3, 4, 6, 11),
  rnti: valuesOf('rnti', 1, 65519),
};

/** The same numbers, changed together. The series and the pairs take one of these, so that zeros hide no mistake. */
export const places: Change[] = [
  { physCellId: 500, numerology: 1, slot: 7, bwpStartPrb: 10, bwpPrbs: 106, startPrb: 14, rnti: 17922 },
  { physCellId: 1007, numerology: 0, slot: 9, bwpStartPrb: 3, bwpPrbs: 52, startPrb: 7, rnti: 65519 },
  { physCellId: 42, numerology: 3, slot: 5, bwpStartPrb: 0, bwpPrbs: 66, startPrb: 4, rnti: 259 },
];

export const commonFeatures: Settings<TransmissionInput> = {
  length: valuesOf('length', 12, 10, 7),
  mappingTypeB: [typeB(2, 7), typeB(8, 4), typeB(5, 2)],
  typeAPosition: [{ typeAPosition: 3 }],
  additionalPosition: valuesOf('additionalPosition', 1, 0, 3),
  dmrsType: [{ dmrsType: 2 }],
  maxLength: [len2, { ...len2, additionalPosition: 0 }],
  separateTypeB: [
    { ...typeB(2, 7), additionalPosition: 0, separateTypeB: true, typeBAdditionalPosition: 1 },
    { separateTypeB: true, typeBDmrsType: 2, typeBAdditionalPosition: 0 },
  ],
  scramblingId: [identities, ...valuesOf('scramblingId0', 0, 500, 65535), { scramblingId1: 40001 }],
  dmrsSequenceInit: [{ dmrsSequenceInit: 1, ...identities }, { dmrsSequenceInit: 1 }],
  extendedCyclicPrefix: [{ numerology: 2, extendedCyclicPrefix: true, startSymbol: 0, length: 12 }],
  ptrs: [ptrs, ...valuesOf('resourceElementOffset', 1, 2, 3).map((offset) => ({ ...ptrs, ...offset }))],
  ptrsDensity: [
    { ...ptrs, timeThresholds: [0, 10, 25] },
    { ...ptrs, timeThresholds: [0, 25, 27] },
    { ...ptrs, frequencyThresholds: [1, 4] },
    { ...ptrs, timeThresholds: [21, 25, 27] },
  ],
};

/** Each additional position and dmrs-TypeA-Position at each l_d, on one resource block. Many have no DM-RS position. */
export const positionsAtEachDuration = (additionalPositions: readonly (number | undefined)[]): Change[] =>
  product({
    allocation: [
      ...product<Change>({ typeAPosition: [2, 3], length: range(3, 14) }),
      ...range(1, 14).map((length) => typeB(Math.min(2, 14 - length), length)),
    ],
    additionalPosition: additionalPositions,
  }).map(({ allocation, additionalPosition }) => ({ ...allocation, additionalPosition, prbs: 1 }));

/** The rows of a default table, which a UE uses until it has a list of allocations. */
export const defaultAllocations = (release: Release, channel: Channel, defaultTable: 'A' | 'B' | 'C'): Change[] =>
  product({ value: range(0, 15), typeAPosition: [2, 3] }).flatMap(({ value, typeAPosition }) => {
    const row = defaultAllocation(release, {
      channel,
      defaultTable,
      value,
      typeAPosition,
      extendedCyclicPrefix: false,
    });
    if (isRejected(row) || (typeAPosition === 3 && row.output.mappingType === 'B' && defaultTable !== 'A')) return [];
    const { mappingType, startSymbol, length } = row.output;
    return [{ mappingType, startSymbol, length, typeAPosition }];
  });

/** Equal indices, and each codeword with the higher one. The thresholds give the two indices different densities. */
export const twoCodewordPtrs: Change[] = [
  [20, 20],
  [20, 12],
  [12, 20],
].map((mcs) => ({ ...ptrs, mcs, timeThresholds: [0, 10, 15], additionalPosition: 0 }));
