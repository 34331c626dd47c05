// Expected values are worked from TS 38.214 4.1, 5.1.3.2, 5.1.6.2, 5.1.6.3 and 6.2.2, and TS 38.212 7.3.1.
import { expect, test } from '@jest/globals';
import { ask } from '../../support/model.js';

const fullSlot = { mappingType: 'A', startSymbol: 0, length: 14, typeAPosition: 2 };
const dedicated = { dmrsType: 2, maxLength: 2, additionalPosition: 0 };
const ptrs = { phaseTrackingRs: true, mcs: [12], prbs: 52 };
const matching = (expected) => (typeof expected === 'string' ? expected : expect.objectContaining(expected));

test.each([
  [
    'rel16',
    { dciFormat: '1_0', ...dedicated },
    { ports: [0], cdmGroupsWithoutData: 2, symbols: [2, 7, 11], dmrsRePerPrb: 36, epreRatio: -300 },
  ],
  [
    'rel16',
    { dciFormat: '1_0', mappingType: 'B', length: 2 },
    { cdmGroupsWithoutData: 1, dmrsRePerPrb: 6, epreRatio: 0 },
  ],
  ['rel15', { dciFormat: '1_0', mappingType: 'B', startSymbol: 4, length: 7 }, { symbols: [4, 8] }],
  ['rel16', { dciFormat: '1_0', mappingType: 'B', length: 10 }, { symbols: [0, 4, 7] }],
  ['rel16', { antennaPorts: 11 }, { ports: [0, 2], symbols: [2, 7, 11], ptrsPorts: [], ptrsSymbols: [] }],
  [
    'rel16',
    { antennaPorts: 11, dmrsType: 2, additionalPosition: 1 },
    { cdmGroupsWithoutData: 3, dmrsRePerPrb: 24, epreRatio: -477 },
  ],
  ['rel16', { antennaPorts: 0, maxLength: 2 }, 'len2-with-pos2-or-pos3'],
  ['rel16', { dciFormat: '1_2' }, { ports: [0], cdmGroupsWithoutData: 1 }],
  ['rel15', { dciFormat: '1_2' }, 'not-in-release'],
  ['rel16', {}, 'no-antenna-ports-field'],
  ['rel16', { dciFormat: '1_2', twoTciStates: true }, 'no-table'],
  // MCS 5 is enough for PT-RS in the 256QAM table, which format 1_0 does not use.
  ['rel16', { ...ptrs, antennaPorts: 0, mcsTable: 2, mcs: [5] }, { ptrsPorts: [0] }],
  ['rel16', { ...ptrs, dciFormat: '1_0', mcsTable: 2, mcs: [5] }, { ptrsPorts: [] }],
  ['rel16', { ...ptrs, dciFormat: '1_0', mcsTable: 3, mcs: [12] }, { ptrsPorts: [] }],
  [
    'rel16',
    { ...ptrs, antennaPorts: 8, additionalPosition: 1, timeThresholds: [5, 12, 20] },
    { ptrsPorts: [0], ptrsDmrsPorts: [2], ptrsSymbols: [0, 4, 6, 8, 10, 13] },
  ],
  ['rel16', { ...ptrs, antennaPorts: 0, mcs: [9] }, { ptrsPorts: [] }],
  ['rel16', { ...ptrs, antennaPorts: 16, maxLength: 2, additionalPosition: 0 }, 'ptrs-with-td-occ-port'],
])('PDSCH grant %s %j gives %j', (release, input, expected) => {
  expect(ask(release, 'pdsch-grant', { dciFormat: '1_1', ...fullSlot, ...input })).toEqual(matching(expected));
});

test.each([
  [{ ...dedicated }, { ports: [0], cdmGroupsWithoutData: 2, symbols: [2, 7, 11], dmrsRePerPrb: 36 }],
  [{ ...dedicated, intraSlotHopping: true }, { symbols: [2, 6, 7, 11] }],
  [{ mappingType: 'B', length: 2 }, { cdmGroupsWithoutData: 1 }],
  [
    { mappingType: 'B', length: 2, transformPrecoding: true },
    { cdmGroupsWithoutData: 2, epreRatio: -300 },
  ],
  [
    { ...ptrs, mcs: [0], length: 4 },
    { ptrsDmrsPorts: [0], ptrsSymbols: [0, 1, 3] },
  ],
  [
    { ...ptrs, dciFormat: '0_1', rank: 4, antennaPorts: 0, ptrsAssociation: 2 },
    { ports: [0, 1, 2, 3], ptrsDmrsPorts: [2] },
  ],
])('PUSCH grant %j gives %j', (input, expected) => {
  expect(ask('rel16', 'pusch-grant', { dciFormat: '0_0', ...fullSlot, ...input })).toEqual(matching(expected));
});

test('what the grant suites do not cover is an error, not an answer', () => {
  const grant = { dciFormat: '0_0', ...fullSlot, ...ptrs };
  expect(() => ask('rel16', 'pusch-grant', { ...grant, transformPrecoding: true })).toThrow(
    /transform precoding is not covered/,
  );
  expect(() => ask('rel16', 'pusch-grant', { ...grant, mcs: [1, 2] })).toThrow(/one for each codeword/);
});

test.each([
  [{ dciFormat: '1_1', dmrsTypeB: 2, maxLengthB: 2 }, { antennaPortsBits: 6 }],
  [{ dciFormat: '1_1', mappingTypes: 'A', dmrsTypeB: 2 }, { antennaPortsBits: 4 }],
  [{ dciFormat: '1_1', dmrsTypeA: 2, maxLengthA: 2, dmrsTypeEnhA: true }, { antennaPortsBits: 8 }],
  [{ dciFormat: '1_2' }, { antennaPortsBits: 0 }],
  [
    { dciFormat: '0_2', phaseTrackingRs: true, maxRank: 2 },
    { antennaPortsBits: 0, ptrsAssociationBits: 2 },
  ],
  [
    { dciFormat: '0_1', phaseTrackingRs: true },
    { antennaPortsBits: 3, ptrsAssociationBits: 0 },
  ],
  [
    { dciFormat: '0_1', phaseTrackingRs: true, maxRank: 4, transformPrecoding: true },
    { antennaPortsBits: 2, ptrsAssociationBits: 0 },
  ],
  [
    { dciFormat: '0_1', phaseTrackingRs: true, maxRank: 8, maxPtrsPorts: 2 },
    { antennaPortsBits: 3, ptrsAssociationBits: 4 },
  ],
  [
    { dciFormat: '0_1', phaseTrackingRs: true, maxRank: 3, maxPtrsPorts: 2, threeTx: true },
    { antennaPortsBits: 3, ptrsAssociationBits: 1 },
  ],
])('field widths of %j are %j', (input, expected) => {
  expect(ask('rel19', 'dci-field-width', { mappingTypes: 'AB', ...input })).toEqual(expected);
});

const type2 = { dmrsType1: 2, dmrsType2: 2 };

test.each([
  [{ antennaPorts1: 3, antennaPorts2: 4 }, { sharedCdmGroups: [0] }],
  [{ antennaPorts1: 7, antennaPorts2: 8 }, { sharedCdmGroups: [] }],
  [{ antennaPorts1: 3, antennaPorts2: 7 }, 'overlapping-ports'],
  [{ antennaPorts1: 0, antennaPorts2: 5 }, 'dmrs-under-data'],
  [
    { antennaPorts1: 3, antennaPorts2: 5, dmrsTypeEnh1: true, fdOccDisabled1: true },
    'fd-occ-disabled-with-enhanced-type',
  ],
  [{ antennaPorts1: 9, antennaPorts2: 6 }, 'single-user-row'],
  [{ antennaPorts1: 3, antennaPorts2: 4, dmrsType2: 2 }, 'different-dmrs-type'],
  [{ antennaPorts1: 3, antennaPorts2: 4, length2: 12 }, 'different-dmrs-symbols'],
  [{ antennaPorts1: 3, antennaPorts2: 4, fdOccDisabled2: true }, 'fd-occ-disabled'],
  // Value 2 is a single-user row of type 1 and not of enhanced type 1, whose value 12 is port 8.
  [{ antennaPorts1: 2, antennaPorts2: 12, dmrsTypeEnh1: true, dmrsTypeEnh2: true }, { sharedCdmGroups: [0] }],
  [{ antennaPorts1: 0, antennaPorts2: 12, dmrsTypeEnh2: true }, 'new-port-beside-legacy-ue'],
  [{ ...type2, antennaPorts1: 20, antennaPorts2: 16 }, { sharedCdmGroups: [] }],
  [{ ...type2, antennaPorts1: 20, antennaPorts2: 14 }, { sharedCdmGroups: [1] }],
  [{ ...type2, antennaPorts1: 20, antennaPorts2: 14, dmrsTypeEnh1: true }, 'single-user-row'],
  [{ ...type2, antennaPorts1: 20, antennaPorts2: 16, dmrsTypeEnh1: true }, { sharedCdmGroups: [] }],
  [{ ...type2, antennaPorts1: 0, codewords1: 2, antennaPorts2: 16 }, 'two-codewords'],
])('co-scheduling %j gives %j', (input, expected) => {
  expect(
    ask('rel18', 'pdsch-coscheduling', { dmrsType1: 1, maxLength1: 1, dmrsType2: 1, maxLength2: 1, ...input }),
  ).toEqual(expected);
});
