import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { openCorpus } from '../../../src/corpus/corpus.js';
import { checkAnswers } from '../../../src/harness/answers/check.js';
import { normalizeInput } from '../../../src/input/field-value.js';
import { inputOfTerms } from '../../../src/input/input-terms.js';
import { findSuite } from '../../../src/suites/registry.js';
import { scratch } from '../../support/cli.js';
import { jsonLines } from '../../support/type1-answers.js';

const release = { ...openCorpus('rel18'), vectors: () => [] };

const check = (suite: string, rows: string) =>
  checkAnswers({ release, suites: [suite], file: join(scratch({ rows }), 'rows') });

const wrongOutputs = async (input: object, output: object) => {
  const { failures, summary } = await check('pdsch-pdu', jsonLines([{ input, output }]));
  expect(summary.passed + summary.failed).toBe(1);
  return [...failures].flatMap(({ fields }) => fields);
};

const allocation = { numerology: 1, slot: 0, startSymbol: 0, length: 14, startPrb: 5, prbs: 4 };
const cell = { physCellId: 7, bwpStartPrb: 1, bwpPrbs: 48, mappingType: 'A', typeAPosition: 2 };
const grant = { ...allocation, ...cell, dciFormat: '1_1', antennaPorts: 7, additionalPosition: 1, rnti: 17921 };
// TS 38.212 Table 7.3.1.2.2-1, value 7, and TS 38.211 Table 7.4.1.1.2-3.
const dmrs = { dmrsType: 1, frontLoadSymbols: 1, cdmGroupsWithoutData: 2, scramblingId: 7, nScid: 0 };
const pdu = { ...allocation, ...dmrs, symbols: [2, 11], ports: [0, 1] };
const masked = { ...allocation, ...dmrs, symbolsMask: 0b1000_0000_0100, portsMask: 0b11, ptrsDmrsPortsMask: 0 };

test.each([
  ['without the fields that are at their defaults', pdu, []],
  ['with null for them', { ...pdu, referencePrb: null, skippedPrbs: null, dmrsTypeEnh: [] }, []],
  ['with values that its mapper does not read', { ...pdu, rnti: 9, timeDensity: 4, ltePrbs: 6 }, []],
  ['with masks', masked, []],
  ['with ports from 1000', { ...pdu, ports: [1000, 1001] }, []],
  ['with a wrong mask', { ...masked, portsMask: 0b101 }, ['ports']],
  [
    'with a value in place of a default',
    { ...pdu, referencePrb: 1, skippedPrbs: [6] },
    ['referencePrb', 'skippedPrbs'],
  ],
  ['with signals that are not there', { ...pdu, ptrsDmrsPorts: [0], lteCrsPorts: 2 }, ['ptrsDmrsPorts', 'lteCrsPorts']],
])('a PDU %s', async (_, output, wrong) => expect(await wrongOutputs(grant, output)).toEqual(wrong));

test('a failure shows the default that the answer was taken to have', async () => {
  const input = { ...grant, skippedPrbs: [6, 7], startPrb: 4 };
  const [failure] = (await check('pdsch-pdu', jsonLines([{ input, output: { ...pdu, startPrb: 4 } }]))).failures;
  expect(failure).toMatchObject({ fields: ['skippedPrbs'], actual: { output: { skippedPrbs: [] } } });
});

test('with PT-RS, its fields are compared, and its boost within 0.05 dB', async () => {
  const input = { ...grant, phaseTrackingRs: true, mcs: [20] };
  // TS 38.214 5.1.6.3 without thresholds, and Table 4.1-2 for two layers.
  const ptrs = { ptrsDmrsPortsMask: 1, timeDensity: 1, frequencyDensity: 2, resourceElementOffset: 0, rnti: 17921 };
  expect(await wrongOutputs(input, { ...pdu, ...ptrs, ptrsBoost: [301.03] })).toEqual([]);
  expect(await wrongOutputs(input, { ...pdu, ...ptrs, rnti: undefined, ptrsBoost: [306] })).toEqual([
    'rnti',
    'ptrsBoost',
  ]);
});

test('a blank cell of a PDU has its default', async () => {
  const id = 'pdsch-pdu/dci1_1.A.s0.l14.ta2.v7.pos1.rb4.cell7.mu1.slot0.bwp1.size48.crb5.rnti17921';
  const table = `id,${Object.keys(masked)},referencePrb,skippedPrbs\n${id},${Object.values(masked)},,\n`;
  expect((await check('pdsch-pdu', table)).summary).toMatchObject({ total: 1, passed: 1 });
});

test("a mapper's input may have masks, in a row, a request and a query", async () => {
  const suite = findSuite('pdsch-mapper');
  const json = jsonLines([{ input: masked, output: {} }]);
  const csv = `${Object.keys(masked)},dataRes\n${Object.values(masked)},0\n`;
  const inputs = [
    ...[...(await check(suite.name, json)).failures, ...(await check(suite.name, csv)).failures].map(
      ({ input }) => input,
    ),
    normalizeInput(suite, { ...masked, portsMask: '0x3' }),
    inputOfTerms(
      suite,
      Object.entries(masked).map((term) => term.join('=')),
    ),
  ];
  expect(inputs).toMatchObject([pdu, pdu, pdu, pdu]);
  for (const input of inputs) expect(input).not.toHaveProperty('ptrsDmrsPorts');
  await expect(check(suite.name, jsonLines([{ input: { ...masked, portsMask: -1 }, output: {} }]))).rejects.toThrow(
    'portsMask: expected a bit mask',
  );
});

test('a list that a shell has split into words is one term of a query', () => {
  const words = Object.entries({ ...pdu, symbols: '[2 7 11]', ports: '[0 1]' }).flatMap((term) =>
    term.join('=').split(' '),
  );
  expect(inputOfTerms(findSuite('pdsch-mapper'), words)).toMatchObject({ symbols: [2, 7, 11], ports: [0, 1] });
});
