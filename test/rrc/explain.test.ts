import { describe, expect, test } from '@jest/globals';
import { explainRrc } from '../../src/rrc/explain.js';
import {
  downlinkA,
  downlinkB,
  downlinkList,
  explainParts,
  file,
  pdsch,
  pusch,
  row,
  row16,
  setupFile,
  sib1,
  srs,
  uplinkA,
  uplinkList,
} from './messages.js';
import { release, setup } from './notations.js';

const position = (number) => ({ 'dmrs-AdditionalPosition': `pos${number}` });
const ptrs = (fields) => ({ phaseTrackingRS: setup(fields) });
const uplinkPtrs = (fields) =>
  ptrs({ transformPrecoderDisabled: { maxNrofPorts: 'n1', 'ptrs-Power': 'p00', ...fields } });
const list16 = (...span: [string, number, number]) => setup([{ 'puschAllocationList-r16': [row16(...span)] }]);
const symbolsOf = ({ rows }) => rows.map(({ layouts }) => layouts.map(({ symbols }) => symbols));

test('without dmrs-TypeA-Position both cases are shown, and the fallback format takes pos2', () => {
  const { lists, notes } = explainParts({ down: pdsch(position(1)) });
  // TS 38.211 Table 7.4.1.1.2-3, l_d = 14.
  expect(lists.map(symbolsOf)).toEqual([
    [
      [
        [2, 11],
        [3, 11],
      ],
    ],
    [
      [
        [2, 7, 11],
        [3, 7, 11],
      ],
    ],
  ]);
  expect(notes[0]).toContain('dmrs-TypeA-Position is not in the message');
});

test('each format has the list that TS 38.214 5.1.2.1.1 and 6.1.2.1.1 give it', () => {
  const down = pdsch({}, { [`${downlinkList}DCI-1-2-r16`]: setup([row16('B', 4, 2)]) });
  const up = pusch(
    {},
    { [uplinkList]: undefined, [`${uplinkList}DCI-0-1-r16`]: list16('A', 0, 10), 'maxRankDCI-0-2-r16': 1 },
  );
  const files = [setupFile({ down, up }), file(sib1({ up: { [uplinkList]: [row('A', 0, 12)] } }))];
  const { lists } = explainRrc({ files, values: ['typeAPosition=3'] });
  expect(
    lists.map(({ dciFormat, coreset0, rows }) => [
      dciFormat,
      coreset0,
      rows.length,
      rows[0].startSymbol,
      rows[0].length,
    ]),
  ).toEqual([
    ['1_1', false, 1, 1, 13],
    ['1_2', false, 1, 4, 2],
    ['1_0', false, 1, 1, 13],
    ['1_0', true, 16, 3, 11],
    ['0_1', false, 1, 0, 10],
    ['0_2', false, 1, 0, 12],
    ['0_0', false, 1, 0, 12],
    ['0_0', true, 1, 0, 12],
  ]);
});

describe('a grant', () => {
  const grantsOf = (parts, terms) => explainParts(parts, ...terms.split(' ')).grants;
  const dci = 'dciFormat=1_1 timeDomain=0 antennaPorts=9';

  test('is given for each case that the message leaves open', () => {
    expect(grantsOf({ down: pdsch(position(1)) }, dci)).toMatchObject([
      { when: { typeAPosition: 2 }, output: { ports: [0, 1, 2], cdmGroupsWithoutData: 2, symbols: [2, 11] } },
      { when: { typeAPosition: 3 }, output: { symbols: [3, 11] } },
    ]);
  });

  test('says so where it rests on the default table', () => {
    expect(grantsOf({ down: pdsch({}, { [downlinkList]: release }) }, `${dci} typeAPosition=3`)).toMatchObject([
      { when: { commonAllocations: 'default' }, input: { startSymbol: 3, length: 11 } },
    ]);
  });

  test('of format 1_2 has its own DM-RS, and port 0 without the field', () => {
    const down = pdsch(position(3), { [`${downlinkA}-DCI-1-2-r16`]: setup(position(0)) });
    expect(grantsOf({ down }, 'dciFormat=1_2 typeAPosition=2')).toMatchObject([
      { output: { ports: [0], symbols: [2] } },
    ]);
    expect(() => grantsOf({ down }, 'dciFormat=1_2 antennaPorts=1')).toThrow('format 1_2 has no such antennaPorts');
  });

  test('has PT-RS by the thresholds', () => {
    const down = pdsch({ ...position(0), ...ptrs({ timeDensity: [5, 10, 20] }) });
    const symbolsAt = (mcs) => grantsOf({ down }, `${dci} typeAPosition=2 prbs=10 mcs=${mcs}`)?.[0].output.ptrsSymbols;
    expect([symbolsAt(4), symbolsAt(5)]).toEqual([[], [1, 6, 10]]);
    expect(() => grantsOf({ down }, dci)).toThrow('PT-RS is configured: give mcs, prbs');
  });

  test('in the uplink takes its layers from the precoding field', () => {
    // TS 38.212 Table 7.3.1.1.2-4, value 2, and Table 7.3.1.1.2-9, value 3.
    expect(
      grantsOf({ up: pusch() }, 'dciFormat=0_1 antennaPorts=3 precodingInformation=2 typeAPosition=2'),
    ).toMatchObject([{ input: { rank: 2 }, output: { ports: [0, 2] } }]);
  });

  test.each([
    ['dciFormat=1_1 timeDomain=1 antennaPorts=0', 'give timeDomain from 0 to 0'],
    ['dciFormat=1_1', 'format 1_1 needs antennaPorts'],
    [`${dci} codewords=2`, 'no such codewords'],
    ['dciFormat=0_1', 'no PUSCH configuration'],
    ['antennaPorts=1', 'give dciFormat too'],
    ['bwp=3', 'unknown bwp "3"'],
  ])('is refused with %s', (terms, error) => expect(() => grantsOf({ down: pdsch() }, terms)).toThrow(error));
});

const len2 = { maxLength: 'len2', ...position(1) };

test.each([
  ['len2-with-pos2-or-pos3', 'TS 38.214 5.1.6.2', { down: pdsch({ maxLength: 'len2' }) }],
  ['pos3-needs-type-a-position-2', 'TS 38.211 7.4.1.1.2', { down: pdsch(position(3)) }],
  ['mapping-types-differ', 'TS 38.331', { down: pdsch({}, { [downlinkB]: setup({ scramblingID0: 1 }) }) }],
  [
    'no-such-sliv',
    'TS 38.214 5.1.2.1',
    { down: pdsch({}, { [downlinkList]: setup([{ mappingType: 'typeA', startSymbolAndLength: 127 }]) }) },
  ],
  [expect.any(String), 'TS 38.214 6.1.2.1', { up: pusch({}, { [uplinkList]: setup([row('A', 2, 12)]) }) }],
  ['thresholds-descend', 'TS 38.214', { down: pdsch(ptrs({ timeDensity: [10, 5, 20] })) }],
  [
    'threshold-above-ptrs-mcs4',
    'TS 38.214',
    { down: pdsch(ptrs({ timeDensity: [1, 2, 29] }), { 'mcs-Table': 'qam256' }) },
  ],
  [
    'thresholds-descend',
    'TS 38.214 6.2.3.2',
    { up: pusch(ptrs({ transformPrecoderEnabled: { sampleDensity: [9, 8, 10, 11, 12] } })) },
  ],
  ['reserved-value', 'TS 38.214 4.1', { down: pdsch(ptrs({ 'epre-Ratio': 2 })) }],
  ['reserved-value', 'TS 38.214 6.2.3.1', { up: pusch(uplinkPtrs({ 'ptrs-Power': 'p10' })) }],
  [
    'type-2-with-transform-precoding',
    'TS 38.211 6.4.1.1.3',
    { up: pusch({ 'dmrs-Type': 'type2' }, { transformPrecoder: 'enabled' }) },
  ],
  [
    'partial-coherence-on-two-ports',
    'TS 38.214 6.1.1.1',
    { up: pusch({}, { codebookSubset: 'partialAndNonCoherent' }) },
  ],
  [
    'two-ptrs-ports-with-full-coherence',
    'TS 38.214 6.2.3.1',
    { up: pusch(uplinkPtrs({ maxNrofPorts: 'n2' }), { codebookSubset: 'fullyAndPartialAndNonCoherent' }) },
  ],
  ['exclusive-fields', 'TS 38.331', { up: pusch({}, { [`${uplinkList}DCI-0-1-r16`]: list16('A', 0, 14) }) }],
  [
    'antenna-ports-without-dmrs',
    'TS 38.331',
    { down: pdsch({}, { 'antennaPortsFieldPresenceDCI-1-2-r16': 'enabled' }) },
  ],
  [
    'pi-2-bpsk-dmrs-without-pi-2-bpsk',
    'TS 38.331',
    { up: pusch({ transformPrecodingEnabled: { 'dmrs-UplinkTransformPrecoding-r16': setup({}) } }) },
  ],
  [
    'group-and-sequence-hopping',
    'TS 38.331',
    { up: pusch({ transformPrecodingEnabled: { sequenceHopping: 'enabled' } }) },
  ],
  [
    'type-enh-with-fd-occ-disabled',
    'TS 38.214 5.1.6.2',
    { down: pdsch({ 'dmrs-TypeEnh-r18': 'enabled' }, { 'dmrs-FD-OCC-DisabledForRank1-PDSCH-r17': 'true' }) },
  ],
])('finds %s (%s)', (rule, clause, parts) => {
  expect(explainParts(parts, 'typeAPosition=3', 'groupHopping=true').findings).toMatchObject([
    { rule, clause: expect.stringContaining(clause) },
  ]);
});

test.each([
  ['pos3 where the position is not known', { down: pdsch(position(3)) }],
  ['mapping types that differ as they may', { down: pdsch(len2, { [downlinkB]: setup({ 'dmrs-Type': 'type2' }) }) }],
  ['type 2 where the waveform is not known', { up: pusch({ 'dmrs-Type': 'type2' }, { transformPrecoder: undefined }) }],
  ['two PT-RS ports', { up: pusch(uplinkPtrs({ maxNrofPorts: 'n2' }), { maxRank: 4 }, srs('codebook', 'ports4')) }],
  ['a released configuration', { up: pusch({}, { [uplinkA]: release }) }],
])('finds nothing in %s', (_, parts) => expect(explainParts(parts).findings).toEqual([]));

test('a feature is judged under the release', () => {
  const files = setupFile({ down: pdsch({ 'dmrs-TypeEnh-r18': 'enabled' }) });
  const rules = (name) => explainRrc({ files, release: name }).findings.map(({ rule }) => rule);
  expect([rules('rel17'), rules('rel18')]).toEqual([['not-in-release'], []]);
});

test('what is not covered is named', () => {
  const { notes } = explainParts({
    up: { ...pusch(), configuredGrantConfig: setup({ 'cg-DMRS-Configuration': position(0) }) },
  });
  expect(notes.at(-1)).toMatch(/^configuredGrantConfig is not covered \(log, line \d+\)/);
});
