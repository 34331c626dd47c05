// Grids of the uplink and of the control channels, with data wherever it may be.
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { openCorpus } from '../../../src/corpus/corpus.js';
import { answer } from '../../../src/corpus/look-up.js';
import { checkAnswers } from '../../../src/harness/answers/check.js';
import { scratch } from '../../support/cli.js';
import { type Cells, filledGrid, npyFile, rawFile } from '../../support/grids.js';
import { jsonLines } from '../../support/type1-answers.js';

const corpus = { ...openCorpus('rel18'), vectors: () => [] };
const data = [0.316, -0.949];

const grade = (suite: string, input: object, files: Uint8Array[], options = {}) => {
  const rows = jsonLines(files.map((_, at) => ({ input, grid: `${at}.bin` })));
  const folder = scratch({ rows, ...Object.fromEntries(files.map((file, at) => [`${at}.bin`, file])) });
  return checkAnswers({ release: corpus, suites: [suite], file: join(folder, 'rows'), ...options });
};

/** The transmissions below have both CDM groups of type 1 without data, which is the whole PRB. */
const gridOf = (output, symbols: number, ports = output.ports): Cells => {
  const { k, l, re, im, ptrsK = [], ptrsL, ptrsRe, ptrsIm } = output;
  const cells = filledGrid(ports?.length ?? 1, symbols, 360, data);
  const layerOf = (port) => cells[ports ? ports.indexOf(port) : 0];
  for (const layer of ports ? cells : []) {
    k.forEach((each, at) => layer[l[at]].fill([0, 0], each - (each % 12), each - (each % 12) + 12));
  }
  k.forEach((each, at) => (layerOf(output.port?.[at])[l[at]][each] = [re[at] / 2, im[at] / 2]));
  ptrsK.forEach((each, at) => (layerOf(output.ptrsOnPort[at])[ptrsL[at]][each] = [ptrsRe[at], ptrsIm[at]]));
  return cells;
};

const allocation = { mappingType: 'A', startSymbol: 0, length: 14, typeAPosition: 2, additionalPosition: 1 };
const cell = { physCellId: 7, numerology: 1, slot: 3 };
const pusch = { ...allocation, ...cell, dciFormat: '0_1', bwpStartPrb: 2, bwpPrbs: 24, startPrb: 3, prbs: 6, rnti: 9 };
const dftSpread = { ...pusch, transformPrecoding: true, antennaPorts: 0 };
const pi2Bpsk = { ...dftSpread, prbs: 12, modulationOrder: 1, pi2BpskDmrs: true, pi2BpskScramblingId0: 2000 };
const fourLayers = { txConfig: 'nonCodebook', srsPorts: 4, maxRank: 4, sri: 14, antennaPorts: 0 };
const ptrs = {
  ...{ ...allocation, dmrsType: 1, port: 0, frontLoadSymbols: 1, slot: 3, scramblingId: 9, nScid: 0, startPrb: 1 },
  ...{ prbs: 8, rnti: 5, timeDensity: 2, frequencyDensity: 2, resourceElementOffset: 1 },
};
const pucch = { ...cell, startSymbol: 0, length: 12, startPrb: 1, prbs: 1, groupHopping: 'enable', secondHopPrb: 20 };
const pdu = {
  ...{ numerology: 1, slot: 3, startSymbol: 0, length: 14, startPrb: 3, prbs: 6, dmrsType: 1, frontLoadSymbols: 1 },
  ...{ symbols: [2, 11], ports: [0, 2], cdmGroupsWithoutData: 2, scramblingId: 9, nScid: 0 },
};
const pduPtrs = { ptrsDmrsPorts: [0, 2], timeDensity: 2, frequencyDensity: 2, rnti: 9, ptrsBoost: [300, 0] };
const candidate = { coresetCrbs: [6, 7, 8, 9, 10, 11], cceIndex: 1, aggregationLevel: 1, scramblingId: 9 };

describe.each([
  ['two PT-RS ports', 'pdsch-mapper', { ...pdu, ...pduPtrs }],
  ['hopping', 'pusch-mapper', { ...pdu, secondHopPrb: 20 }],
  ['the second CCE', 'pdcch-mapper', { slot: 3, startSymbol: 0, duration: 2, ...candidate }],
  ['hopping', 'pusch-transmission', { ...pusch, antennaPorts: 4, intraSlotHopping: true, hoppingOffset: 12 }],
  ['DFT-s-OFDM', 'pusch-transmission', dftSpread],
  ['π/2-BPSK DM-RS', 'pusch-transmission', pi2Bpsk],
  ['four layers and PT-RS', 'pusch-transmission', { ...pusch, ...fourLayers, phaseTrackingRs: true, mcs: [20] }],
  ['PT-RS alone', 'ptrs-resource-elements', ptrs],
  [
    'CORESET 0',
    'pdcch-dmrs',
    { physCellId: 7, slot: 3, startSymbol: 0, duration: 2, bwpStartPrb: 4, crbs: [4, 5, 6], coreset0StartPrb: 4 },
  ],
  ['format 1, extended prefix', 'pucch-dmrs', { ...pucch, format: 1, numerology: 2, extendedCyclicPrefix: true }],
  ['format 3', 'pucch-dmrs', { ...pucch, format: 3, prbs: 3 }],
])('%s, in %s', (_, suite, input) => {
  const { output } = answer('rel18', suite, input);
  const right = () => gridOf(output, input.extendedCyclicPrefix ? 12 : 14, output.ports ?? input.ports);

  test('passes in each format', async () => {
    const cells = right();
    const files = [npyFile(cells), npyFile(cells, { descr: '<c16', isFortran: true }), rawFile(cells)];
    const { summary } = await grade(suite, input, [...files, rawFile(cells, Int16Array, 8192)]);
    expect(summary).toMatchObject({ total: 4, passed: 4 });
  });

  test('fails where its last pilot is lost', async () => {
    const cells = right();
    const [layer, symbol, subcarrier] = [cells.length - 1, output.l.at(-1), output.k.at(-1)];
    cells[layer][symbol][subcarrier] = [0, 0];
    const [failure] = (await grade(suite, input, [rawFile(cells)])).failures;
    expect(failure.grid).toMatchObject({ layer, symbol, subcarrier, problem: 'missing' });
  });
});

test('each PT-RS port has a boost of its own', async () => {
  const suite = 'pdsch-transmission';
  const input = {
    ...pusch,
    dciFormat: '1_1',
    antennaPorts: 9,
    twoTciStates: true,
    phaseTrackingRs: true,
    mcs: [20],
    maxPtrsPorts: 2,
  };
  const { output } = answer('rel18', suite, input);
  expect(output.ptrsBoost).toEqual([300, 0]);
  const boosted = (list) => list.map((part, at) => (output.ptrsOnPort[at] === 0 ? Math.SQRT2 * part : part));
  const cells = gridOf({ ...output, ptrsRe: boosted(output.ptrsRe), ptrsIm: boosted(output.ptrsIm) }, 14);
  expect((await grade(suite, input, [npyFile(cells)])).summary.passed).toBe(1);
});

test("a mapper's grid may have no data in the CDM groups that its input names", async () => {
  const input = { ...pdu, ports: [0] };
  const cells = gridOf(answer('rel18', 'pdsch-mapper', input).output, 14, input.ports);
  cells[0][11][37] = data;
  const [failure] = (await grade('pdsch-mapper', input, [npyFile(cells)])).failures;
  expect(failure.grid).toMatchObject({ symbol: 11, subcarrier: 37, problem: 'not-empty' });
});

test('a pilot whose value is zero may not be filled', async () => {
  const { output } = answer('rel18', 'pusch-transmission', pi2Bpsk);
  expect([output.re[0], output.im[0]]).toEqual([0, 0]);
  const cells = gridOf(output, 14);
  cells[0][2][36] = data;
  const [failure] = (await grade('pusch-transmission', pi2Bpsk, [npyFile(cells)])).failures;
  expect(failure.grid).toMatchObject({ symbol: 2, subcarrier: 36, problem: 'wrong-value' });
});

test.each([
  ['ptrs-resource-elements', { ...ptrs, mappingType: 'B', length: 2, additionalPosition: 0 }, undefined],
  ['pusch-transmission', dftSpread, ['ptrsK']],
])('in %s, a grid does not pass where no element is expected', async (suite, input, fields) => {
  const { summary, notices } = await grade(suite, input, [npyFile(filledGrid(1, 14, 360, data))], { fields });
  expect(summary).toMatchObject({ passed: 0, unsupported: 1 });
  expect(notices[0]).toContain('cannot show that pilots are absent');
});
