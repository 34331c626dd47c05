// Mistakes of real stacks that show only in a plain situation. Each adapter is right but for its one mistake.
import { describe, expect, test } from '@jest/globals';
import { runImplementation } from '../../src/harness/live/run.js';
import { ask, corpusOf, validVectors } from '../support/model.js';

const release = 'rel16';
const rejected = { rejected: true };

const dedicatedFields = [
  'dmrsType',
  'maxLength',
  'additionalPosition',
  'scramblingId0',
  'scramblingId1',
  'phaseTrackingRs',
];
const isInitialAccess = (input) =>
  input.dciFormat === '1_0' && dedicatedFields.every((name) => !(name in input)) && !input.separateTypeB;

/** What a Release 15 stack with type 1, one layer and no PT-RS can answer. */
const isBasic = (input) =>
  !input.phaseTrackingRs &&
  [input.dmrsType, input.maxLength, input.srsPorts].every((value = 1) => value === 1) &&
  ['0_0', '0_1', '1_0', '1_1'].includes(input.dciFormat) &&
  !input.transformPrecoding &&
  !input.intraSlotHopping &&
  !input.perCdmGroupInit;

const mistakes = [
  ...['pdsch-transmission', 'pdsch-pdu'].flatMap((suite) => [
    {
      name: 'CSI-RS is checked against the DM-RS symbols of pos1 only',
      suite,
      strikes: (input) => isBasic(input) && input.additionalPosition === 3 && String(input.csiRsSymbols) === '4,8',
      wrong: (input) => ask(release, suite, { ...input, csiRsSymbols: [] }),
      kind: 'accepted-invalid',
    },
    {
      name: 'format 1_0 crashes where no dedicated configuration exists yet',
      suite,
      strikes: (input) => isInitialAccess(input) && input.rntiType !== 'C',
      wrong: () => {
        throw new Error('null pointer');
      },
      kind: 'error',
    },
  ]),
  ...['pusch-transmission', 'pusch-pdu'].map((suite) => ({
    name: 'type A of 4 symbols is refused with dmrs-TypeA-Position 3',
    suite,
    strikes: (input) => isBasic(input) && input.mappingType === 'A' && input.length === 4 && input.typeAPosition === 3,
    wrong: () => rejected,
    kind: 'rejected-valid',
  })),
  {
    name: 'precoderGranularity is never read',
    suite: 'pdcch-mapper',
    strikes: (input) => input.allContiguousRbs,
    wrong: (input) => ask(release, 'pdcch-mapper', { ...input, allContiguousRbs: false }),
    kind: 'wrong-output',
  },
];

test.each(mistakes)('the frozen $suite fails a stack where $name', async ({ suite, strikes, wrong, kind }) => {
  const frozen = new Map(
    corpusOf(release)
      .vectors(suite)
      .map(({ input, output }) => [JSON.stringify(input), output]),
  );
  const reply = (input) => (strikes(input) ? wrong(input) : (frozen.get(JSON.stringify(input)) ?? rejected));
  const implementation = { name: 'one mistake', version: '1', suites: { [suite]: reply } };
  const { verdict, failures } = await runImplementation({ release, suites: [suite], implementation });
  expect(verdict).toBe('fails');
  expect([...new Set([...failures].map((failure) => failure.kind))]).toEqual([kind]);
});

describe.each(['transmission', 'pdu'])('the situations that a %s suite must have', (kind) => {
  const valid = (channel) => validVectors('rel19', `${channel}-${kind}`);
  const distinct = (list) => [...new Set(list)].sort();

  test('initial access, with no dedicated configuration', () => {
    const inputsOf = (channel) =>
      corpusOf('rel19')
        .vectors(`${channel}-${kind}`)
        .flatMap(({ input, output }) => (output ? input : []));
    const downlink = inputsOf('pdsch').filter(isInitialAccess);
    expect(distinct(downlink.map(({ rntiType }) => rntiType))).toEqual(
      expect.arrayContaining(['C', 'P', 'RA', 'SI', 'TC']),
    );
    const uplink = inputsOf('pusch').filter((input) => dedicatedFields.every((name) => !(name in input)));
    expect(distinct(uplink.map(({ dciFormat, rntiType }) => `${dciFormat} ${rntiType}`))).toEqual(
      expect.arrayContaining(['rar C', '0_0 TC']),
    );
  });

  test.each([
    ['pdsch', 3],
    ['pusch', 4],
  ])('%s type A: each position and dmrs-TypeA-Position at each l_d', (channel, shortest) => {
    const found = new Set(
      corpusOf('rel19')
        .vectors(`${channel}-${kind}`)
        .filter(
          ({ input, output }) => output && isBasic(input) && input.mappingType === 'A' && input.dciFormat.endsWith('1'),
        )
        .map(
          ({ input }) => `${input.typeAPosition} ${input.additionalPosition ?? 2} ${input.startSymbol + input.length}`,
        ),
    );
    // TS 38.211: position 3 has no pos3, and needs an l_d of 4.
    expect(found.size).toBe(4 * (15 - shortest) + 3 * 11);
  });

  test('sequence hopping with each kind of grant and search space', () => {
    const hopping = valid('pusch').filter((v) => v.sequenceHopping && v.transformPrecoding && v.prbs >= 12);
    expect(distinct(hopping.map(({ dciFormat }) => dciFormat))).toEqual(['0_0', '0_1', '0_2', 'cg1', 'msgA', 'rar']);
    expect(distinct(hopping.map(({ searchSpace }) => searchSpace))).toEqual(['type0', 'type1', 'type3', 'ue']);
  });

  test.each(['pdsch', 'pusch'])('%s PT-RS with two codewords, and boosted at ranks 5 to 8', (channel) => {
    const withPtrs = valid(channel).filter((v) => v.ports.length > 4 && v.ptrsDmrsPorts?.length > 0);
    expect(distinct(withPtrs.map(({ mcs }) => Math.sign(mcs[0] - mcs[1])))).toEqual([-1, 0, 1]);
    expect(distinct(withPtrs.filter((v) => v.ptrsBoost[0] > 0).map((v) => v.ports.length))).toEqual([5, 6, 7, 8]);
  });
});
