import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { answer } from '../../../src/corpus/look-up.js';
import { checkAnswers } from '../../../src/harness/answers/check.js';
import { openCorpus } from '../../../src/corpus/corpus.js';
import { scratch } from '../../support/cli.js';
import { type Cells, filledGrid, npyFile, rawFile, reversedAxes } from '../../support/grids.js';
import { jsonLines } from '../../support/type1-answers.js';

// No vector is frozen here, so the model answers each row, and no vector file is read.
const corpus = { ...openCorpus('rel18'), vectors: () => [] };
const data = [0.316, -0.949];

const grade = (suite: string, input: object, content: Uint8Array, row = {}, options = {}) => {
  const folder = scratch({ 'run/a.jsonl': jsonLines([{ input, grid: 'g/slot', ...row }]), 'run/g/slot': content });
  return checkAnswers({ release: corpus, suites: [suite], file: join(folder, 'run/a.jsonl'), ...options });
};

const place = (cells: Cells, k, l, re, im, layerOf: (at: number) => number = () => 0, gain = Math.SQRT1_2) =>
  k.forEach((subcarrier, at) => (cells[layerOf(at)][l[at]][subcarrier] = [re[at] * gain, im[at] * gain]));

const allocation = { mappingType: 'A', startSymbol: 0, length: 14, typeAPosition: 2, additionalPosition: 1 };

describe('one port', () => {
  const suite = 'dmrs-resource-elements';
  const input = { ...allocation, dmrsType: 1, port: 2, frontLoadSymbols: 1, slot: 3, scramblingId: 9, nScid: 0 };
  Object.assign(input, { startPrb: 1, prbs: 2 });
  const { k, l, re, im } = answer('rel18', suite, input).output;
  const cells = filledGrid(1, 14, 72, data);
  place(cells, k, l, re, im);

  test.each([
    ['complex64', npyFile(cells)],
    ['complex128 in Fortran order', npyFile(cells, { descr: '<c16', isFortran: true })],
    ['big-endian, with no layer axis', npyFile(cells, { descr: '>c8', shape: '14, 72' })],
    ["MATLAB's order", npyFile(reversedAxes(cells))],
    ['axes of length 1', npyFile(cells, { shape: '1, 14, 1, 72, 1' })],
    ['raw float32', rawFile(cells, Float32Array, 300)],
    ...[32767, 512, 16384 * Math.SQRT2].map((gain) => [`raw int16 at ${gain}`, rawFile(cells, Int16Array, gain)]),
    ['raw float64, where it is stated', rawFile(cells, Float64Array), { gridType: 'float64' }],
  ])('%s passes', async (_, content, row = {}) => {
    expect((await grade(suite, input, content, typeof row === 'object' ? row : {})).summary.passed).toBe(1);
  });

  test.each([
    ['ones', filledGrid(1, 14, 72, [1, 0]), 'fails'],
    ['the right pilots among data', cells, 'conforms'],
    [
      'ones at the pilots alone',
      cells.map((layer) => layer.map((row) => row.map((cell) => [Number(cell !== data), 0]))),
      'conforms',
    ],
  ])('where only k and l are compared, a grid of %s %#', async (_, grid, verdict) => {
    expect((await grade(suite, input, npyFile(grid), {}, { fields: ['k', 'l'] })).verdict).toBe(verdict);
  });

  test('a grid counts from CRB 0 where k counts from CORESET 0', async () => {
    const shifted = { ...input, startPrb: 4, coreset0StartPrb: 3 };
    const moved = filledGrid(1, 14, 72, data);
    place(
      moved,
      k.map((subcarrier) => subcarrier + 36),
      l,
      re,
      im,
    );
    expect((await grade(suite, shifted, npyFile(moved))).summary.passed).toBe(1);
  });

  test('a grid for an invalid input is an acceptance', async () => {
    const { failures } = await grade(suite, { ...input, port: 40 }, npyFile(cells));
    expect([...failures]).toMatchObject([{ kind: 'accepted-invalid' }]);
  });

  test.each([
    ['beside lists', { grid: 'own.7', output: { k, l, re, im } }, { passed: 1 }],
    ['that is a number', { grid: 52 }, { failed: 1 }],
    ['that is a word', { grid: 'wide' }, { failed: 1 }],
  ])("a grid key %s is the user's own", async (_, row, counts) => {
    const { summary, notices } = await grade(suite, input, Buffer.alloc(0), row);
    expect(summary).toMatchObject(counts);
    expect(notices[0]).toContain('Ignored grid');
  });

  const expected = 'expected the shape [1, 14, 36 or more]';
  test.each(
    [
      [
        'a narrow grid',
        npyFile(filledGrid(1, 14, 24)),
        /line 1, grid: .*slot: expected the shape .* got \[1, 14, 24\]$/,
      ],
      ['too many layers', npyFile(filledGrid(9, 14, 36)), expected],
      ['axes in another order', npyFile(cells, { shape: '14, 36, 2' }), 'got [14, 36, 2]'],
      ['a short array', npyFile(cells).subarray(0, -8), /\[1, 14, 36 or more\].* 8,064 bytes, but it is cut short/],
      ['a short header', npyFile(cells).subarray(0, 9), 'its header is damaged or cut short'],
      ['real numbers', npyFile(cells, { descr: '<f8' }), 'expected complex64 or complex128, got the dtype <f8'],
      ['a short raw file', rawFile(cells).subarray(0, 2688), /36 or more.* float32 that is 4,032 bytes.* got 2,688/],
      ['an empty file', Buffer.alloc(0), expected],
      ['a .mat file', Buffer.from('MATLAB 5.0 MAT-file'), 'save the array alone'],
      ['no file', npyFile(cells), 'no such file', { grid: 'other.npy' }],
      ['an unknown type', rawFile(cells), 'unknown gridType "int8"', { gridType: 'int8' }],
    ].map(([name, content, message, row = {}]) => [name, content, message, row]),
  )('%s is refused', async (_, content, message, row) => {
    await expect(grade(suite, input, content, row)).rejects.toThrow(message);
  });
});

test('an SS/PBCH block has four symbols', async () => {
  const input = { physCellId: 5, lMax: 8, ssbIndex: 1, halfFrame: 0 };
  const { k, l, re, im } = answer('rel18', 'pbch-dmrs', input).output;
  const cells = filledGrid(1, 4, 240, data);
  place(cells, k, l, re, im);
  expect((await grade('pbch-dmrs', input, rawFile(cells))).summary.passed).toBe(1);
});

describe.each([
  // Table 7.3.1.2.2-1, value 11: ports 0 and 2, two groups. Table 7.3.1.2.2-3, value 23: the same, of type 2.
  [1, 11, [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]],
  [2, 23, [0, 1, 2, 3, 6, 7, 8, 9]],
])('two layers of type %d with PT-RS', (dmrsType, antennaPorts, withoutData) => {
  const suite = 'pdsch-transmission';
  const input = {
    ...{ ...allocation, dciFormat: '1_1', dmrsType, antennaPorts, phaseTrackingRs: true, mcs: [20], rnti: 4 },
    ...{ physCellId: 7, numerology: 1, slot: 2, bwpStartPrb: 0, bwpPrbs: 6, startPrb: 1, prbs: 4 },
  };
  const output = answer('rel18', suite, input).output;
  const slot = (change: (cells: Cells) => unknown = () => undefined, options = {}) => {
    const cells = filledGrid(2, 14, 72, data);
    for (const symbol of cells.flatMap((layer) => [layer[2], layer[11]])) {
      for (let k = 12; k < 60; k++) if (withoutData.includes(k % 12)) symbol[k] = [1e-7, 0];
    }
    place(cells, output.k, output.l, output.re, output.im, (at) => output.port[at] / 2, 1);
    place(cells, output.ptrsK, output.ptrsL, output.ptrsRe, output.ptrsIm);
    change(cells);
    return npyFile(cells, options);
  };
  const failureOf = async (content, row = {}) => [...(await grade(suite, input, content, row)).failures][0];
  const [ptrsL, ptrsK] = [output.ptrsL[1], output.ptrsK[1]];

  test('pass, with a gain for each signal and data wherever it may be', async () => {
    expect((await grade(suite, input, slot(undefined, { isFortran: true }))).summary.passed).toBe(1);
  });

  test.each([
    ['not-empty', 0, 11, 27, () => data],
    ['not-empty', 1, 2, 12, () => [NaN, 0]],
    ['missing', 0, 2, 24, () => [0, 0]],
    ['wrong-value', 1, 11, 27, ([re, im]) => [re, -im]],
    ['wrong-value', 0, 2, 12, ([re, im]) => [re * 1.03, im * 1.03]],
    ['wrong-value', 0, ptrsL, ptrsK, ([re, im]) => [-re, im]],
  ])('fail as %s at [%d, %d, %d]', async (problem, layer, symbol, subcarrier, spoil) => {
    const failure = await failureOf(
      slot((cells) => (cells[layer][symbol][subcarrier] = spoil(cells[layer][symbol][subcarrier]))),
    );
    expect(failure.grid).toEqual({ file: 'g/slot', problem, layer, symbol, subcarrier });
  });

  test('fail with the layers swapped', async () => {
    expect((await failureOf(slot((cells) => cells.reverse()))).kind).toBe('wrong-output');
  });

  test.each([
    ['raw', (cells) => rawFile(cells)],
    ['raw in Fortran order', (cells) => rawFile(reversedAxes(cells))],
    ["in MATLAB's order", (cells) => npyFile(reversedAxes(cells))],
  ])('%s, spare layers must be empty, and a layer too few fails', async (_, save) => {
    let cells: Cells = [];
    slot((right) => (cells = right));
    expect(await failureOf(save([...cells, ...filledGrid(2, 14, 72)]))).toBeUndefined();
    expect((await failureOf(save([...cells, cells[0]]))).grid).toMatchObject({ layer: 2, problem: 'not-empty' });
    expect((await failureOf(save(cells.slice(0, 1)))).grid).toMatchObject({ layer: 1, problem: 'missing' });
  });

  test.each([
    [{ output: { ptrsSymbols: [] } }, { fields: ['ptrsSymbols'] }],
    [{ output: { ptrsK: [] } }, { fields: ['ptrsK'] }],
    [{ output: { k: [1] } }, { fields: ['k'] }],
    [{ output: 'Reserved' }, { kind: 'rejected-valid' }],
  ])('fail beside %j', async (row, failure) => expect(await failureOf(slot(), row)).toMatchObject(failure));

  test('pass beside outputs that have no value', async () => {
    expect(await failureOf(slot(), { output: { ptrsSymbols: null, nScid: [] } })).toBeUndefined();
  });

  test('have the outputs beside the grid compared too', async () => {
    expect(await failureOf(slot(), { output: { nScid: 0, dataRes: 1 } })).toMatchObject({ fields: ['dataRes'] });
  });
});

test('the grid of an alternative passes', async () => {
  const suite = 'pbch-dmrs';
  const [own, other] = [0, 1].map((physCellId) =>
    answer('rel18', suite, { physCellId, lMax: 8, ssbIndex: 1, halfFrame: 0 }),
  );
  const release = { ...corpus, vectors: () => [{ ...own, alternatives: [{ readings: ['a'], output: other.output }] }] };
  const cells = filledGrid(1, 4, 240, data);
  place(cells, other.output.k, other.output.l, other.output.re, other.output.im);
  expect((await grade(suite, own.input, npyFile(cells), {}, { release })).summary.passed).toBe(1);
  expect((await grade(suite, own.input, npyFile(cells))).summary.failed).toBe(1);
});
