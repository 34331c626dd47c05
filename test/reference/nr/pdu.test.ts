// Expected values are worked from TS 38.211 6.4.1 and 7.4.1, and TS 38.214 5.1.4, 5.1.6, 6.2 and 6.3.
import { expect, test } from '@jest/globals';
import { ask } from '../../support/model.js';
import { upTo } from '../../support/pilots.js';
import { dmrsIn, gold, pdschInput, puschInput, withPtrs } from '../../support/transmissions.js';

const down = (change) => ask('rel18', 'pdsch-pdu', pdschInput(change));
const up = (change) => ask('rel18', 'pusch-pdu', puschInput(change));
const fallback = { dciFormat: '1_0', antennaPorts: undefined };
const csiRs = { csiRsSymbols: [5], csiRsSubcarriers: [0] };
const dftSOfdm = { transformPrecoding: true, antennaPorts: 0 };

test.each([
  [
    'SIB1',
    {
      ...fallback,
      rntiType: 'SI',
      searchSpace: 'type0',
      coreset0StartPrb: 4,
      startPrb: 6,
      scramblingId0: 9,
      dmrsType: 2,
    },
    { referencePrb: 4, startPrb: 6, scramblingId: 1, dmrsType: 1, symbols: [2, 7, 11], cdmGroupsWithoutData: 2 },
  ],
  [
    'a sequence for each CDM group',
    { antennaPorts: 11, perCdmGroupInit: true, dmrsSequenceInit: 1, scramblingId1: 8 },
    { ports: [0, 2], nScid: 1, scramblingId: 8, perCdmGroupInit: true, otherScramblingId: 1 },
  ],
  [
    'PT-RS on two layers',
    { ...withPtrs, antennaPorts: 8 },
    { ptrsDmrsPorts: [2], timeDensity: 1, frequencyDensity: 2, resourceElementOffset: 0, rnti: 2, ptrsBoost: [300] },
  ],
  ['periodic CSI-RS', csiRs, csiRs],
  ['aperiodic CSI-RS', { ...csiRs, csiRsType: 'aperiodic' }, { csiRsSymbols: [] }],
])('the PDU of a PDSCH with %s', (_, change, expected) => {
  expect(down(change)).toMatchObject(expected);
});

test.each([
  ['a hop that wraps', { intraSlotHopping: true, hoppingOffset: 20, startPrb: 40 }, { startPrb: 40, secondHopPrb: 9 }],
  ['an odd slot', { repetitionHopping: 'interSlot', hoppingOffset: 20, slot: 1 }, { startPrb: 20 }],
  [
    'a repetition in the next slot',
    { mappingType: 'B', startSymbol: 10, length: 7, nominalRepetitions: 1, actualRepetition: 1 },
    { slot: 1, startSymbol: 0, length: 3, symbols: [0] },
  ],
  [
    'sequence hopping',
    { ...dftSOfdm, sequenceHopping: true, nPuschIdentity: 600 },
    { hoppingMode: 'sequence', scramblingId: 600, lowPaprType: 1 },
  ],
  [
    'Msg3, which has no dedicated settings',
    { ...dftSOfdm, dciFormat: 'rar', antennaPorts: undefined, sequenceHopping: true, nPuschIdentity: 600 },
    { hoppingMode: 'neither', scramblingId: 1 },
  ],
  [
    'PT-RS samples',
    { ...dftSOfdm, phaseTrackingRs: true, sampleDensity: [1, 2, 8, 16, 32], prbs: 4 },
    { ptrsDmrsPorts: [0], ptrsGroups: 2, ptrsSamplesPerGroup: 4, ptrsIdentity: 1, timeDensity: 1 },
  ],
])('the PDU of a PUSCH with %s', (_, change, expected) => {
  expect(up(change)).toMatchObject(expected);
});

test('a PDU leaves out what its mapper does not read', () => {
  const unread = [
    'ptrsDmrsPorts',
    'timeDensity',
    'rnti',
    'perCdmGroupInit',
    'lteCrsPorts',
    'hoppingMode',
    'secondHopPrb',
  ];
  for (const pdu of [down({ perCdmGroupInit: true, lteCrsPorts: 2 }), up({ groupHopping: true })]) {
    expect(unread.filter((name) => name in pdu)).toEqual([]);
  }
});

const pdu = {
  ...{ numerology: 1, slot: 0, startSymbol: 0, length: 14, startPrb: 5, prbs: 1, dmrsType: 1, frontLoadSymbols: 1 },
  ...{ symbols: [4], ports: [2], cdmGroupsWithoutData: 2, scramblingId: 77, nScid: 1 },
};

test('a mapper takes its input as it stands', () => {
  const output = ask('rel15', 'pdsch-mapper', { ...pdu, referencePrb: 3 });
  const indices = upTo(6).map((n) => 12 + n);
  expect(dmrsIn(output, 4)).toEqual({ k: [61, 63, 65, 67, 69, 71], values: gold(4, 77, indices, 1) });
  expect(output.dataRes).toBe(13 * 12);
});

test.each([
  ['pdsch', { slot: 20 }, 'a slot below 20'],
  ['pdsch', { startSymbol: 1 }, 'startSymbol + length to be at most 14'],
  ['pdsch', { symbols: [] }, 'one or more symbols, ascending'],
  ['pdsch', { length: 4 }, 'symbols inside the allocation'],
  ['pdsch', { frontLoadSymbols: 2 }, 'symbols in adjacent pairs'],
  ['pdsch', { cdmGroupsWithoutData: 3 }, 'at most 2 cdmGroupsWithoutData'],
  ['pdsch', { ports: [0, 0] }, 'each port once'],
  ['pdsch', { cdmGroupsWithoutData: 1 }, 'ports in the CDM groups without data'],
  ['pdsch', { referencePrb: 6 }, 'startPrb at or above referencePrb'],
  ['pdsch', { ptrsDmrsPorts: [0] }, 'ptrsDmrsPorts among ports'],
  ['pdsch', { ptrsDmrsPorts: [2], timeDensity: 1, rnti: 1 }, 'frequencyDensity with ptrsDmrsPorts'],
  ['pdsch', { timeDensity: 1, frequencyDensity: 2, rnti: 1 }, undefined],
  ['pusch', { transformPrecoding: true, prbs: 7 }, 'prbs to be a product of 2, 3 and 5'],
  ['pusch', { transformPrecoding: true, ports: [0, 1] }, 'one port of type 1'],
  ['pusch', { transformPrecoding: true, ptrsDmrsPorts: [2], timeDensity: 1, rnti: 1 }, 'ptrsGroups with ptrsDmrsPorts'],
  ['pusch', { secondHopPrb: 9 }, 'a DM-RS symbol in each hop'],
])('a %s mapper that is given %j expects %s', (channel, change, expected) => {
  const call = () => ask('rel18', `${channel}-mapper`, { ...pdu, ...change });
  if (expected) expect(call).toThrow(`expected ${expected}`);
  else expect(call().ptrsK).toEqual([]);
});
