// Every answer that passes, by reading. Values are worked from the clauses that docs/interpretations.md names.
import { expect, test } from '@jest/globals';
import { answer } from '../../src/corpus/look-up.js';
import { formatReadings } from '../../src/corpus/vector-cells.js';
import { slot } from '../support/model.js';
import { pdschInput, ptrsIn, puschInput, withPtrs } from '../support/transmissions.js';

const no = 'rejected';

/** What `view` shows of each answer: the model's own under `own`, and the others under their readings. */
const passing = (release, suite, input, view) => {
  const vector = answer(release, suite, input);
  const shown = (each) => (each.rejected ? no : view(each.output));
  return Object.fromEntries([
    ['own', shown(vector)],
    ...(vector.alternatives ?? []).map((each) => [formatReadings(each), shown(each)]),
  ]);
};

const later = (version) => `corrected-later (TS 38.${version})`;
const crs = { lteCrsSymbols: [0, 4, 7, 11] };

test.each([
  ['rel15', slot('B', 0, 7, 2), { own: no, [later('211 V16.4.0')]: [0, 4] }],
  [
    'rel15',
    slot('A', 0, 14, 1, { ...crs, typeAPosition: 3, additionalDmrsDlAlt: true }),
    { own: [3, 11], [later('211 V16.4.0')]: [3, 12], 'dmrs-on-lte-crs': no },
  ],
  ['rel16', slot('B', 0, 5, 1, { coresetSymbols: 1 }), { own: [1, 4], [later('211 V16.5.0')]: [1] }],
  ['rel16', slot('B', 0, 8, 0, { coresetSymbols: 4 }), { own: [4], [later('211 V16.5.0')]: no }],
  ['rel17', slot('B', 0, 5, 1, { coresetSymbols: 1 }), { own: [1] }],
  ['rel17', slot('B', 0, 8, 0, { coresetSymbols: 4 }), { own: no }],
  ['rel18', slot('B', 0, 8, 2, { coresetSymbols: 1 }), { own: no, 'shifted-past-limit': [1, 4] }],
  [
    'rel18',
    slot('B', 0, 7, 0, { coresetSymbols: 3, frontLoadSymbols: 2 }),
    { own: [3, 4], 'shifted-double-symbol': no },
  ],
  [
    'rel18',
    slot('B', 0, 6, 1, { coresetSymbols: 1, extendedCyclicPrefix: true }),
    { own: [1, 5], 'shifted-extended-prefix': no, 'shifted-extended-prefix + shifted-past-limit': [1] },
  ],
  [
    'rel18',
    slot('B', 3, 10, 1, { coresetSymbols: 1, ...crs }),
    { own: [5, 12], 'both-shifts': no, 'both-shifts + shifted-past-limit': [5] },
  ],
])('PDSCH symbols in %s for %j', (release, input, expected) => {
  expect(passing(release, 'pdsch-dmrs-symbols', input, ({ symbols }) => symbols)).toEqual(expected);
});

test.each([
  [slot('A', 0, 14, 3, { typeAPosition: 3 }), { own: no, 'hopping-pos3': [3, 7, 11] }],
  [slot('B', 5, 1, 0), { own: no, 'hopping-one-symbol': [5] }],
])('hopping PUSCH symbols for %j', (input, expected) => {
  expect(
    passing('rel18', 'pusch-dmrs-symbols', { ...input, intraSlotHopping: true }, ({ symbols }) => symbols),
  ).toEqual(expected);
});

const uplink = { channel: 'pusch' };
const spread = { timeThresholds: [5, 12, 20] };

test.each([
  ['rel18', { ...uplink, mcs: [29] }, { own: 1 }],
  ['rel18', { mcs: [29], frequencyThresholds: [3, 20] }, { own: 1 }],
  ['rel18', { ...uplink, mcs: [29], initialMcs: [5, 20], ...spread }, { own: 4 }],
  ['rel18', { mcs: [29], prbs: 2 }, { own: 0 }],
  ['rel18', { mcs: [29], ...spread }, { own: no }],
  ['rel18', { mcs: [29] }, { own: no, 'retransmission-mcs': 1 }],
  ['rel18', { mcs: [29], initialMcs: [9] }, { own: 0, 'retransmission-mcs': 1 }],
  ['rel18', { mcs: [31, 12], initialMcs: [5, 12], ...spread }, { own: 4, 'retransmission-codeword': 2 }],
  ['rel18', { ...uplink, mcs: [5, 16], initialMcs: [25, 16], ...spread }, { own: 4, 'two-uplink-ptrs-ports': 1 }],
  ['rel18', { ...uplink, mcs: [31], initialMcs: [29] }, { own: no, 'unread-initial-mcs': 1 }],
  ['rel18', { mcs: [31], ...spread, frequencyThresholds: [60, 70] }, { own: no, 'unread-initial-mcs': 0 }],
  ['rel18', { timeThresholds: [12, 5, 20] }, { own: no, 'thresholds-descend': 1 }],
  ['rel18', { mcsTable: 3, timeThresholds: [0, 10, 29] }, { own: 2, 'not-in-rrc': no }],
  ['rel18', { ...uplink, mcsTable: 3, timeThresholds: [0, 10, 29] }, { own: 2 }],
  ['rel18', { rntiType: 'MCS-C' }, { own: 1, 'not-in-rrc': no }],
  ['rel15', { mcsTable: 3, mcs: [14] }, { own: 1, [later('214 V16.4.0')]: 0 }],
  ['rel15', { mcsTable: 3, mcs: [15] }, { own: 1 }],
  ['rel15', { ...uplink, mcsTable: 3, mcs: [28], timeThresholds: [5, 12, 29] }, { own: 2 }],
  ['rel15', { ...spread, mcs: [5], length: 4 }, { own: 4, [later('214 V16.4.0')]: 0 }],
])('the time density in %s for %j', (release, input, expected) => {
  const whole = { mcsTable: 1, mcs: [20], prbs: 50, mappingType: 'A', length: 14, ...input };
  expect(passing(release, 'ptrs-density', whole, ({ timeDensity }) => timeDensity)).toEqual(expected);
});

const bothOnPort0 = { ports: [2, 3], maxPtrsPorts: 2, ptrsPortOfLayer: [0, 0], value: 1 };

test.each([
  [
    'rel15',
    bothOnPort0,
    { own: [3], [later('212 V16.4.0')]: [2], 'corrected-later + unused-association-bits (TS 38.212 V16.4.0)': no },
  ],
  ['rel17', bothOnPort0, { own: [2], 'unused-association-bits': no }],
  ['rel18', bothOnPort0, { own: [2], 'association-by-sent-ports': [3], 'unused-association-bits': no }],
  ['rel18', { ports: [2], value: 3 }, { own: no, 'one-candidate-port': [2] }],
  ['rel18', { ports: [2, 3], value: 2 }, { own: no }],
  ['rel18', { ports: [2], value: 1, multiTrp: 'repetition' }, { own: [2], 'other-srs-resource-set': no }],
  [
    'rel19',
    { ports: [1], maxPtrsPorts: 2, ptrsPortOfLayer: [1], value: 1, threeTx: true },
    { own: [1], 'unused-association-bits': no },
  ],
  ['rel16', { ports: [0], maxPtrsPorts: 2, maxRank: 1, value: 1 }, { own: no }],
  ['rel18', { ports: [0, 1, 2], maxRank: 4, value: 0, multiTrp: 'sfn' }, { own: no }],
])('the associated ports in %s for %j', (release, input, expected) => {
  const whole = { maxPtrsPorts: 1, maxRank: 2, ...input };
  expect(passing(release, 'pusch-ptrs-association', whole, ({ dmrsPorts }) => dmrsPorts)).toEqual(expected);
});

const grant = {
  mappingType: 'A',
  startSymbol: 0,
  length: 14,
  typeAPosition: 2,
  antennaPorts: 0,
  additionalPosition: 0,
};
const ptrs = { phaseTrackingRs: true, mcs: [20], prbs: 52 };
const fiveLayers = { ...ptrs, dmrsType: 2, rank: 5, timeThresholds: [10, 15, 20], mcs: [5, 16], initialMcs: [25, 16] };

test.each([
  [
    'rel18',
    { dciFormat: '1_1', ...ptrs, maxLength: 2, antennaPorts: 16 },
    { own: no, 'ptrs-with-td-occ': [], 'td-occ-of-two-ues': [4] },
  ],
  [
    'rel16',
    { dciFormat: '1_2', ...ptrs, antennaPorts: 12, twoTciStates: true },
    { own: no, [later('212 V16.5.0')]: [0] },
  ],
  ['rel18', { dciFormat: '0_1', ...fiveLayers }, { own: [] }],
  ['rel18', { dciFormat: '0_1', ...fiveLayers, maxPtrsPorts: 2, ptrsPortOfLayer: [0, 0, 1, 1, 1] }, { own: [0, 2] }],
  ['rel18', { dciFormat: '0_1', ...ptrs, dmrsType: 2, rank: 5, mcs: [31, 16] }, { own: no }],
  ['rel18', { dciFormat: '0_1', rank: 2, maxRank: 1 }, { own: no }],
  ['rel18', { dciFormat: '0_1', rank: 2, ptrsAssociation: 1 }, { own: no }],
])("the DM-RS ports of a grant's PT-RS in %s for %j", (release, input, expected) => {
  const suite = input.dciFormat.startsWith('1') ? 'pdsch-grant' : 'pusch-grant';
  expect(passing(release, suite, { ...grant, ...input }, ({ ptrsDmrsPorts }) => ptrsDmrsPorts)).toEqual(expected);
});

const sequence = { symbol: 2, scramblingId: 0, nScid: 0, count: 1 };
const elements = { ...slot('A', 0, 14, 0), dmrsType: 1, port: 0, slot: 0, scramblingId: 0, nScid: 0, startPrb: 0 };

test.each([
  ['rel16', 'dmrs-sequence', { ...sequence, slot: 79 }, []],
  ['rel16', 'dmrs-sequence', { ...sequence, slot: 80 }, ['not-in-rrc']],
  ['rel17', 'dmrs-sequence', { ...sequence, slot: 639 }, []],
  ['rel18', 'dci-field-width', { dciFormat: '1_1', mappingTypes: 'AB', dmrsTypeEnhB: true }, ['not-in-rrc']],
  ['rel18', 'dci-field-width', { dciFormat: '1_1', mappingTypes: 'B', dmrsTypeEnhB: true }, []],
  ['rel18', 'dmrs-resource-elements', { ...elements, dmrsTypeEnh: true, prbs: 3 }, ['odd-prb-capability']],
  ['rel18', 'dmrs-resource-elements', { ...elements, dmrsTypeEnh: true, prbs: 2 }, []],
])('%s %s %j is valid, and may be refused by %j', (release, suite, input, readings) => {
  expect(passing(release, suite, input, () => 'valid')).toEqual({
    own: 'valid',
    ...Object.fromEntries(readings.map((reading) => [reading, no])),
  });
});

test('LTE has its other answers', () => {
  const cover = (layer) => passing('lte', 'lte-pusch-cyclic-shift', { field: 1, layer }, ({ occ }) => occ);
  expect(cover(0)).toEqual({ own: [1, -1], 'lte-occ-not-activated': [1, 1] });
  expect(cover(1)).toEqual({ own: [1, -1] });
  const both = { dciFormat: '2C', codewords: 1, value: 0, dmrsTableAlt: true, semiOpenLoop: true };
  expect(passing('lte', 'lte-pdsch-antenna-ports', both, ({ ports }) => ports)).toEqual({
    own: [7, 8],
    'lte-semi-open-loop-first': [7],
  });
});

test("a UE on a single-user row's own port breaks no rule of TS 38.214 5.1.6.2", () => {
  const pair = (antennaPorts1, antennaPorts2) =>
    answer('rel18', 'pdsch-coscheduling', {
      dmrsType1: 1,
      maxLength1: 1,
      antennaPorts1,
      dmrsType2: 1,
      maxLength2: 1,
      antennaPorts2,
    });
  expect(pair(2, 0)).toMatchObject({
    rule: 'overlapping-ports',
    flags: ['orthogonal-coscheduling'],
    source: { clause: 'TS 38.212 7.3.1.2.2' },
  });
  expect(pair(2, 0).alternatives).toBeUndefined();
  expect(pair(9, 6)).toMatchObject({ rule: 'single-user-row', source: { clause: 'TS 38.214 5.1.6.2' } });
});

test('each output of a grant cites its own clause', () => {
  expect(answer('rel18', 'pusch-grant', { ...grant, ...ptrs, dciFormat: '0_1' }).sources).toMatchObject({
    symbols: { table: '6.4.1.1.3-3' },
    dmrsRePerPrb: { clause: 'TS 38.214 6.1.4.2' },
    epreRatio: { table: '6.2.2-1' },
    ptrsDmrsPorts: { table: '7.3.1.1.2-25' },
    ptrsSymbols: { clause: 'TS 38.211 6.4.1.2.2.1' },
  });
  expect(
    answer('rel18', 'pdsch-grant', { ...grant, ...ptrs, dciFormat: '1_1', mcs: [9] }).sources?.ptrsSymbols,
  ).toEqual({ clause: 'TS 38.214 5.1.6.3' });
});

// The LTE carrier has CRBs 0 to 49. With one port and v-Shift 0, symbol 11 has CRS on subcarriers 3 and 9 below its centre.
const lte = { numerology: 0, bwpPrbs: 106, lteCrsPorts: 1, additionalPosition: 1 };

test.each([
  ['on its own comb', { lteCrsShift: 1 }, { own: no }],
  ['on the empty comb', {}, { own: [2, 11], 'dmrs-on-lte-crs': no }],
  ['on a comb with data', { antennaPorts: 0 }, { own: [2, 11] }],
  ['in other resource blocks', { lteCrsShift: 1, startPrb: 60 }, { own: [2, 11] }],
  ['at another subcarrier spacing', { lteCrsShift: 1, numerology: 1 }, { own: [2, 11] }],
  [
    'under len2',
    { mappingType: 'B', startSymbol: 4, length: 10, maxLength: 2, startPrb: 60 },
    { own: [5, 12], 'lte-shift-with-len2': [4, 11] },
  ],
])('the DM-RS symbols of a PDSCH with LTE CRS %s', (_, change, expected) => {
  const input = pdschInput({ ...lte, ...change });
  expect(passing('rel18', 'pdsch-transmission', input, ({ symbols }) => symbols)).toEqual(expected);
});

test.each([
  ['rel15', { own: [[0, 24], 570], [later('211 V16.4.0')]: [[], 570] }],
  ['rel16', { own: [[], 570] }],
])('PT-RS on LTE CRS in %s', (release, expected) => {
  // Of 624 elements, CRS takes 32, and PT-RS 2 in each of the 11 symbols where it does not lie on CRS.
  const input = pdschInput({ ...lte, ...withPtrs, additionalPosition: 0 });
  const view = (output) => [ptrsIn(output, 7).k, output.dataRes];
  expect(passing(release, 'pdsch-transmission', input, view)).toEqual(expected);
});

test('row 6 of default table C is for some bands only', () => {
  const input = { defaultTable: 'C', typeAPosition: 2, value: 5 };
  const view = ({ startSymbol, length }) => [startSymbol, length];
  expect(passing('rel17', 'default-time-allocation', input, view)).toEqual({ own: [11, 2], 'default-c-row-6': no });
});

const enhanced = { dmrsType: 1, dmrsTypeEnh: true };
const ptrsPort = { ...slot('A', 0, 14, 1), ...enhanced, port: 8, slot: 0, scramblingId: 1, nScid: 0, rnti: 2 };
const ptrsPlace = { timeDensity: 1, frequencyDensity: 2, resourceElementOffset: 0 };
const { frontLoadSymbols: _, ...allocation } = slot('A', 0, 14, 1);

test.each([
  ['ptrs-resource-elements', { ...ptrsPort, ...ptrsPlace, startPrb: 1, prbs: 4 }, { startPrb: 2 }],
  ['ptrs-resource-elements', { ...ptrsPort, ...ptrsPlace, startPrb: 2, prbs: 3 }, { channel: 'pusch' }],
  ['ptrs-re-offset', { dmrsType: 1, port: 8, resourceElementOffset: 0, rnti: 2, prbs: 3 }, { port: 0 }],
  ['pdsch-grant', { ...allocation, ...enhanced, dciFormat: '1_1', antennaPorts: 0, prbs: 3 }, { prbs: 4 }],
])('%s may refuse enhanced type 1 on odd resource blocks', (suite, input, remedy) => {
  expect(passing('rel18', suite, input, () => 'output')).toEqual({ own: 'output', 'odd-prb-capability': no });
  expect(passing('rel18', suite, { ...input, ...remedy }, () => 'output')).toEqual({ own: 'output' });
});

const oneSymbol = { mappingType: 'B', startSymbol: 5, length: 1 };
const msg3 = { dciFormat: 'rar', antennaPorts: undefined, transformPrecoding: true, modulationOrder: 1 };

test.each([
  [
    'with no data element',
    'rel19',
    { ...oneSymbol, nominalRepetitions: 2 },
    'dataRes',
    { own: 0, 'no-data-element': no },
  ],
  [
    'with no symbol for PT-RS',
    'rel19',
    { ...oneSymbol, ...withPtrs, antennaPorts: 0 },
    'ptrsPorts',
    { own: [0], 'ptrs-without-symbol': [] },
  ],
  [
    'for Msg3 with π/2-BPSK',
    'rel17',
    { ...msg3, pi2BpskDmrs: true, pi2BpskScramblingId0: 9 },
    'scramblingId',
    { own: no, 'msg3-pi-2-bpsk': 1 },
  ],
  ['for Msg3 with π/2-BPSK', 'rel18', msg3, 'scramblingId', { own: no }],
  ['for msgA with π/2-BPSK', 'rel17', { ...msg3, dciFormat: 'msgA' }, 'scramblingId', { own: no }],
])('a PUSCH %s, in %s', (_, release, change, field, expected) => {
  expect(passing(release, 'pusch-transmission', puschInput(change), (output) => output[field])).toEqual(expected);
});
