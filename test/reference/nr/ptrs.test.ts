// Expected values are worked from TS 38.214 5.1.6.3 and 6.2.3.1, TS 38.212 7.3.1.1.2 and TS 38.211 7.4.1.2.2.
import { expect, test } from '@jest/globals';
import { ask } from '../../support/model.js';

const uplink = { channel: 'pusch' };
const spread = { timeThresholds: [5, 12, 20] };

test.each([
  ['rel16', { mcs: [9] }, [0, 0]],
  ['rel16', { mcs: [10] }, [1, 2]],
  ['rel16', { mcs: [10], prbs: 2 }, [0, 0]],
  ['rel16', { ...uplink, mcs: [0], prbs: 1 }, [1, 2]],
  ['rel16', { mcsTable: 2, mcs: [5] }, [1, 2]],
  ['rel16', { mcsTable: 3, mcs: [14] }, [0, 0]],
  ['rel17', { mcsTable: 4, mcs: [3] }, [1, 2]],
  ['rel16', { mcs: [0], frequencyThresholds: [1, 50] }, [1, 4]],
  ['rel16', { ...spread, mcs: [11], prbs: 1 }, [4, 2]],
  ['rel16', { ...spread, mcs: [12] }, [2, 2]],
  ['rel16', { timeThresholds: [8, 8, 20], mcs: [8] }, [2, 2]],
  ['rel16', { frequencyThresholds: [10, 10], prbs: 10 }, [1, 4]],
  ['rel16', { ...spread, mcs: [29], initialMcs: [6] }, [4, 2]],
  ['rel16', { ...spread, mcs: [4, 12] }, [2, 2]],
  ['rel18', { ...spread, mcs: [31, 12], initialMcs: [5, 12] }, [4, 2]],
  ['rel18', { ...uplink, ...spread, mcs: [31, 12], initialMcs: [5, 12] }, [2, 2]],
  ['rel16', { ...spread, mcs: [12], mappingType: 'B', length: 2 }, [0, 0]],
  ['rel16', { ...spread, mcs: [5], mappingType: 'B', length: 3 }, [4, 2]],
  ['rel16', { ...uplink, ...spread, mcs: [5], mappingType: 'B', length: 3 }, [0, 0]],
  ['rel16', { ...spread, mcs: [5], length: 4 }, [0, 0]],
  ['rel15', { ...spread, mcs: [5], length: 4 }, [4, 2]],
  ['rel16', { rntiType: 'SI' }, [0, 0]],
  ['rel16', { mcsTable: 2, timeThresholds: [0, 1, 29] }, 'threshold-above-ptrs-mcs4'],
])('density %s %j is %j', (release, input, expected) => {
  expect(
    ask(release, 'ptrs-density', { mcsTable: 1, mcs: [20], prbs: 50, mappingType: 'A', length: 14, ...input }),
  ).toEqual(
    Array.isArray(expected)
      ? { present: expected[0] > 0, timeDensity: expected[0], frequencyDensity: expected[1] }
      : expected,
  );
});

test.each([
  ['rel16', { mcsTable: 4 }, /no PDSCH PT-RS rule for MCS table 4/],
  ['rel15', { ...uplink, mcsTable: 4 }, /no PUSCH PT-RS rule for MCS table 4/],
  ['rel18', { rntiType: 'TC' }, /no rule for TC-RNTI/],
])('%s states nothing for %j, which is an error and no rejection', (release, input, message) => {
  expect(() =>
    ask(release, 'ptrs-density', { mcsTable: 1, mcs: [20], prbs: 50, mappingType: 'A', length: 14, ...input }),
  ).toThrow(message);
});

const association = (expected) =>
  Array.isArray(expected) ? { ptrsPorts: expected[0], dmrsPorts: expected[1] } : expected;
const eight = { ports: [0, 1, 2, 3, 8, 9, 10], maxRank: 8 };

test.each([
  ['rel15', { ports: [2, 3], value: 1 }, [[0], [3]]],
  ['rel15', { ports: [2, 3], value: 2 }, 'past-scheduled-ports'],
  [
    'rel15',
    { maxPtrsPorts: 2, ptrsPortOfLayer: [0, 1, 0, 1], value: 2 },
    [
      [0, 1],
      [2, 1],
    ],
  ],
  ['rel15', { ports: [4, 5], maxPtrsPorts: 2, value: 1 }, [[0], [5]]],
  ['rel16', { ports: [4, 5], maxPtrsPorts: 2, value: 2 }, [[0], [5]]],
  ['rel16', { ports: [4, 5], maxRank: 2, multiTrp: 'repetition' }, 'not-in-release'],
  [
    'rel17',
    { ports: [4, 5], maxRank: 2, multiTrp: 'repetition', maxPtrsPorts: 2, ptrsPortOfLayer: [0, 1], value: 3 },
    [
      [0, 1],
      [4, 5],
    ],
  ],
  ['rel17', { ports: [4, 5], maxRank: 2, multiTrp: 'repetition', value: 1 }, [[0], [4]]],
  ['rel17', { ports: [4, 5], maxRank: 2, multiTrp: 'repetition', value: 1, srsResourceSet: 2 }, [[0], [5]]],
  [
    'rel18',
    { ports: [0, 2, 3], maxPtrsPorts: 2, multiTrp: 'sdm', ptrsPortOfLayer: [0, 1, 1], value: 1 },
    [
      [0, 1],
      [0, 3],
    ],
  ],
  ['rel18', { ...eight, mcs: [9, 9], value: 2 }, [[0], [2]]],
  ['rel18', { ...eight, mcs: [9, 9], value: 3 }, 'past-scheduled-ports'],
  ['rel18', { ...eight, mcs: [9, 10], value: 3 }, [[0], [10]]],
  [
    'rel18',
    { ...eight, maxPtrsPorts: 2, ptrsPortOfLayer: [0, 0, 0, 1, 1, 1, 1], value: 7 },
    [
      [0, 1],
      [1, 10],
    ],
  ],
  [
    'rel19',
    { ports: [0, 1, 2], maxRank: 3, maxPtrsPorts: 2, threeTx: true, ptrsPortOfLayer: [0, 1, 0], value: 1 },
    [
      [0, 1],
      [2, 1],
    ],
  ],
])('uplink association %s %j is %j', (release, input, expected) => {
  const base = { ports: [0, 1, 2, 3], maxPtrsPorts: 1, maxRank: 4, value: 0 };
  expect(ask(release, 'pusch-ptrs-association', { ...base, ...input })).toEqual(association(expected));
});

test.each([
  [{ ports: [3, 4, 5] }, [[0], [3]]],
  [{ ports: [0, 1, 2, 3, 4], mcs: [5, 6] }, [[0], [2]]],
  [{ ports: [0, 1, 2, 3, 4], mcs: [6, 6] }, [[0], [0]]],
  [
    { ports: [0, 2, 3], twoTciStates: true, maxPtrsPorts: 2 },
    [
      [0, 1],
      [0, 2],
    ],
  ],
  [{ ports: [0, 2, 3], twoTciStates: true }, [[0], [0]]],
  [{ ports: [2, 3], twoTciStates: true, maxPtrsPorts: 2 }, [[0], [2]]],
])('downlink association %j is %j', (input, expected) => {
  expect(ask('rel16', 'pdsch-ptrs-association', { dmrsType: 2, ...input })).toEqual(association(expected));
});

test.each([
  [{ dmrsType: 2, port: 3, resourceElementOffset: 3 }, { kRefRe: 2 }],
  [{ dmrsType: 1, port: 4 }, 'port-without-ptrs'],
  [{ dmrsType: 1, port: 9, resourceElementOffset: 2, channel: 'pusch' }, { kRefRe: 0 }],
  [
    { rnti: 7, prbs: 8, frequencyDensity: 4 },
    { kRefRe: 0, kRefRb: 3 },
  ],
  [
    { rnti: 7, prbs: 7, frequencyDensity: 4 },
    { kRefRe: 0, kRefRb: 1 },
  ],
])('offset %j is %j', (input, expected) => {
  expect(ask('rel18', 'ptrs-re-offset', { dmrsType: 1, port: 0, resourceElementOffset: 0, ...input })).toEqual(
    expected,
  );
});
