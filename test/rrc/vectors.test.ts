import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { answer } from '../../src/corpus/look-up.js';
import { checkAnswers } from '../../src/harness/answers/check.js';
import { runImplementation } from '../../src/harness/live/run.js';
import { rrcVectors } from '../../src/rrc/vectors.js';
import { scratch } from '../support/cli.js';
import {
  downlinkA,
  downlinkB,
  downlinkList,
  file,
  pdsch,
  pusch,
  row,
  row16,
  setupFile,
  sib1,
  srs,
  uplinkA,
  uplinkB,
  uplinkList,
} from './messages.js';
import { setup } from './notations.js';

const values = ['typeAPosition=2', 'bwpPrbs=24', 'msg3TransformPrecoder=false'];
const vectorsOf = (parts, release = 'rel18') => rrcVectors({ files: setupFile(parts), values, release });
const inputsOf = ({ vectors }, suite, dciFormat?) =>
  vectors
    .filter((vector) => vector.suite === suite && vector.input.dciFormat === (dciFormat ?? vector.input.dciFormat))
    .map(({ input }) => input);
const distinct = (inputs, name) =>
  [...new Set(inputs.map((input) => input[name]))].sort((a, b) => Number(a) - Number(b));
const upTo = (last) => Array.from({ length: last + 1 }, (_, at) => at);
const pos1 = { 'dmrs-AdditionalPosition': 'pos1' };

test('every row goes with every antenna-ports value and the fallback format, and absent fields stay absent', () => {
  const supplied = vectorsOf({ down: pdsch(pos1, { [downlinkList]: setup([row('A', 1, 13), row('A', 2, 5)]) }) });
  const common = {
    mappingType: 'A',
    typeAPosition: 2,
    additionalPosition: 1,
    extendedCyclicPrefix: false,
    twoTciStates: false,
  };
  const spans = [
    { startSymbol: 1, length: 13 },
    { startSymbol: 2, length: 5 },
  ];
  // TS 38.212 Table 7.3.1.2.2-1 has the values 0 to 11.
  expect(inputsOf(supplied, 'pdsch-grant')).toEqual([
    ...spans.flatMap((span) =>
      upTo(11).map((antennaPorts) => ({ ...common, ...span, dciFormat: '1_1', codewords: 1, antennaPorts })),
    ),
    ...spans.map((span) => ({ ...common, ...span, dciFormat: '1_0' })),
  ]);
  const sent = inputsOf(supplied, 'pdsch-transmission', '1_1');
  expect(new Set(sent.map((each) => [each.length, each.antennaPorts, each.dmrsSequenceInit].join())).size).toBe(
    2 * 12 * 2,
  );
});

test('each grant has a PDU, and grants that share a PDU have one mapper vector', () => {
  const supplied = vectorsOf({ down: pdsch(pos1, { [downlinkList]: setup([row('A', 1, 13)]) }), up: pusch() });
  for (const channel of ['pdsch', 'pusch']) {
    expect(inputsOf(supplied, `${channel}-pdu`)).toEqual(inputsOf(supplied, `${channel}-transmission`));
  }
  // The 12 values of TS 38.212 Table 7.3.1.2.2-1 with each n_SCID, and format 1_0, which has pos2.
  const mapped = inputsOf(supplied, 'pdsch-mapper').filter(({ prbs }) => prbs < 24);
  expect(mapped.map(({ symbols }) => symbols.join())).toEqual([...Array(24).fill('2,11'), '2,7,11']);
  // The precoder is no part of a PDU.
  const uplink = supplied.vectors.filter(({ suite }) => suite === 'pusch-mapper').map(({ id }) => id);
  expect(uplink.length).toBeLessThan(inputsOf(supplied, 'pusch-pdu').length);
  expect(uplink).toEqual([...new Set(uplink)]);
});

test('each mapping type and format has its own configuration', () => {
  const supplied = vectorsOf({
    down: pdsch(
      { ...pos1, maxLength: 'len2' },
      {
        [downlinkB]: setup({ 'dmrs-Type': 'type2' }),
        [downlinkList]: setup([row('A', 1, 13), row('B', 4, 7)]),
        maxNrofCodeWordsScheduledByDCI: 'n2',
        [`${downlinkA}-DCI-1-2-r16`]: setup({ 'dmrs-AdditionalPosition': 'pos0' }),
        [`${downlinkList}DCI-1-2-r16`]: setup([row16('A', 2, 6)]),
      },
    ),
  });
  const valuesOf = (type, count) =>
    distinct(
      inputsOf(supplied, 'pdsch-grant', '1_1').filter((each) => each.mappingType === type && each.codewords === count),
      'antennaPorts',
    );
  // Tables 7.3.1.2.2-2 and 7.3.1.2.2-3.
  expect([valuesOf('A', 1), valuesOf('A', 2), valuesOf('B', 1), valuesOf('B', 2)]).toEqual([30, 3, 23, 1].map(upTo));
  expect(inputsOf(supplied, 'pdsch-grant', '1_2')).toMatchObject([
    { startSymbol: 2, length: 6, additionalPosition: 0 },
  ]);
  expect(inputsOf(supplied, 'pdsch-transmission', '1_1')[0]).toMatchObject({
    separateTypeB: true,
    maxLength: 2,
    typeBDmrsType: 2,
  });
});

test('the uplink has each rank, precoder and waveform that the configuration allows', () => {
  const supplied = vectorsOf({
    up: pusch({}, { frequencyHopping: 'intraSlot', frequencyHoppingOffsetLists: [6, 12] }),
  });
  const [grants, sent] = ['pusch-grant', 'pusch-transmission'].map((suite) => inputsOf(supplied, suite, '0_1'));
  // Tables 7.3.1.1.2-8, -9 and -4.
  expect(
    [1, 2].map((rank) =>
      distinct(
        grants.filter((each) => each.rank === rank),
        'antennaPorts',
      ),
    ),
  ).toEqual([5, 3].map(upTo));
  expect(distinct(sent, 'precodingInformation')).toEqual([0, 1, 2]);
  expect(distinct(sent, 'hoppingOffset')).toEqual([0, 6, 12]);
  expect(distinct(grants, 'transformPrecoding')).toEqual([false]);
});

test('without a codebook, the layers come from the SRS resources', () => {
  const up = pusch(
    {},
    { txConfig: 'nonCodebook', codebookSubset: undefined, maxRank: undefined },
    srs('nonCodebook', 'port1', 'port1', 'port1'),
  );
  expect(distinct(inputsOf(vectorsOf({ up }), 'pusch-grant', '0_1'), 'rank')).toEqual([1, 2, 3]);
});

test('format 0_0 follows the waveform of SIB1, which also gives the band', () => {
  const files = [setupFile({ up: pusch() }), file(sib1({ rach: { 'msg3-transformPrecoder': 'enabled' } }))];
  const supplied = rrcVectors({ files, values: ['typeAPosition=2'], release: 'rel18' });
  expect(
    ['0_0', '0_1'].map((format) => distinct(inputsOf(supplied, 'pusch-grant', format), 'transformPrecoding')),
  ).toEqual([[true], [false]]);
  expect(inputsOf(supplied, 'pusch-transmission')[0]).toMatchObject({ numerology: 1, bwpStartPrb: 12, bwpPrbs: 24 });
});

test('PT-RS is tried on each side of every threshold', () => {
  const down = pdsch({
    phaseTrackingRS: setup({ frequencyDensity: [4, 20], timeDensity: [3, 10, 20], resourceElementOffset: 'offset10' }),
  });
  const sent = inputsOf(vectorsOf({ down }), 'pdsch-transmission', '1_1');
  expect(distinct(sent, 'prbs')).toEqual([3, 4, 19, 20, 24]);
  expect(
    distinct(
      sent.map(({ mcs }) => ({ mcs: mcs[0] })),
      'mcs',
    ),
  ).toEqual([2, 3, 9, 10, 19, 20, 28]);
  expect(distinct(sent, 'resourceElementOffset')).toEqual([2]);
});

test('dmrs-TypeEnh brings the ports of Release 18, and is refused before it', () => {
  const parts = { down: pdsch({ 'dmrs-TypeEnh-r18': 'enabled' }) };
  const highest = (suite) =>
    Math.max(...vectorsOf(parts).vectors.flatMap((each) => (each.suite === suite ? each.output.ports : [])));
  expect(['pdsch-grant', 'pdsch-transmission'].map(highest)).toEqual([11, 11]);
  expect(() => vectorsOf(parts, 'rel17')).toThrow('a feature that rel17 lacks');
});

test('repetition type B has each actual repetition', () => {
  const nominal = { 'startSymbol-r16': 10, 'length-r16': 7, 'numberOfRepetitions-r16': 'n2' };
  const up = pusch(
    {},
    {
      [uplinkA]: undefined,
      [uplinkB]: setup({}),
      [uplinkList]: undefined,
      'pusch-RepTypeIndicatorDCI-0-1-r16': 'pusch-RepTypeB',
      [`${uplinkList}DCI-0-1-r16`]: setup([{ 'puschAllocationList-r16': [nominal] }]),
    },
  );
  const { vectors } = rrcVectors({
    files: setupFile({ up }),
    values: [...values, 'commonAllocations=default'],
    release: 'rel18',
  });
  const spans = vectors.flatMap(({ suite, input, output }) =>
    suite === 'pusch-transmission' && input.dciFormat === '0_1'
      ? `${output.actualStartSymbol}+${output.actualLength}`
      : [],
  );
  expect([...new Set(spans)]).toEqual(['10+4', '0+3', '3+7']);
});

test('a format that is left without a grant is named', () => {
  const { notices } = vectorsOf({ down: pdsch({ maxLength: 'len2' }) });
  expect(notices[0]).toMatch(/^Forbidden by TS 38.214 5.1.6.2/);
  expect(notices).toContain('spCell, downlink BWP 0: format 1_1 has no valid grant, so is not tested.');
});

test('a stack that takes an absent dmrs-AdditionalPosition for pos0 fails only where it is absent', async () => {
  const suites = {
    'pdsch-grant': (input) => answer('rel18', 'pdsch-grant', { additionalPosition: 0, ...input }).output,
  };
  const failed = async (dmrs) => {
    const supplied = vectorsOf({ down: pdsch(dmrs) });
    const result = await runImplementation({ release: 'rel18', supplied, implementation: { name: 'acme', suites } });
    return result.summary.failed;
  };
  expect([await failed({}), await failed(pos1)]).toEqual([12, 0]);
});

test('a gate of version 1.1.0, which has no PDU or mapper suite, stays green', async () => {
  const supplied = vectorsOf({ down: pdsch(pos1) });
  const implementationOf = (...names) => ({
    name: 'acme',
    suites: Object.fromEntries(names.map((name) => [name, (input) => answer('rel18', name, input).output])),
  });
  const folder = scratch({
    known: '# dmrs-conformance known failures, format version 2\npdsch-transmission/* unsupported\n',
  });
  const [knownFailures, file] = [join(folder, 'known'), join(folder, 'answers.jsonl')];
  const job = { release: 'rel18', supplied };
  const [some, all] = [implementationOf('pdsch-grant'), implementationOf('pdsch-grant', 'pdsch-transmission')];
  const results = [
    await runImplementation({ ...job, implementation: all, complete: true }),
    await runImplementation({ ...job, implementation: some, knownFailures, saveAnswers: file }),
    await checkAnswers({ ...job, file, knownFailures, complete: true }),
    await runImplementation({ ...job, implementation: some, complete: true }),
  ];
  expect(results.map(({ verdict }) => verdict)).toEqual(['conforms', 'conforms', 'conforms', 'fails']);
});
