import { describe, expect, test } from '@jest/globals';
import { answer } from '../../../src/corpus/look-up.js';
import { literalGold } from '../../support/gold.js';
import { ask } from '../../support/model.js';

const [full, partial, non] = ['fullyAndPartialAndNonCoherent', 'partialAndNonCoherent', 'nonCoherent'];
const mode1 = { ulFullPowerTransmission: 'fullpowerMode1' };
const mode2 = { ulFullPowerTransmission: 'fullpowerMode2' };

describe('pusch-precoding', () => {
  const field = (srsPorts, maxRank, codebookSubset, value, more = {}) => ({
    srsPorts,
    transformPrecoding: false,
    maxRank,
    codebookSubset,
    value,
    ...more,
  });
  const eight = (codebookTypeUl, maxRank, value, more = {}) =>
    field(8, maxRank, non, value, { codebookTypeUl, ...more });

  test.each([
    ['rel15', field(2, 1, non, 1), 1, 1, 1, [1]],
    ['rel15', field(4, 4, full, 61), 4, 4, 6, [0, 0, 0, 0]],
    ['rel15', field(4, 2, non, 5), 2, 1, 4, [0, 0]],
    ['rel15', field(4, 2, non, 7), 2, 3, 4, [1, 0]],
    ['rel15', field(4, 4, partial, 30), 4, 1, 5, [0, 0, 1, 1]],
    ['rel15', field(4, 4, partial, 11, { transformPrecoding: true }), 1, 11, 4, [1]],
    ['rel16', field(4, 2, non, 10, mode1), 1, 13, 4, [0]],
    ['rel16', field(2, 4, partial, 2, { ...mode2, maxSrsPorts: 4 }), 2, 0, 5, [0, 1]],
    ['rel17', field(4, 4, partial, 2, { firstLayers: 3 }), 3, 2, 4, [0, 1, 1]],
    ['rel18', eight('ng1n2n2', 8, 127), 8, 7, 7, [0, 0, 0, 0, 0, 0, 0, 0]],
    ['rel18', eight('ng2', 2, 303), 2, 271, 9, [0, 1]],
    ['rel18', eight('ng4', 2, 119), 2, 103, 7, [1, 1]],
    ['rel18', eight('ng8', 2, 9), 2, 9, 6, [0, 1]],
    ['rel18', eight('ng8', 7, 256, mode1), 3, 257, 9, [0, 1, 1]],
    ['rel19', field(3, 3, non, 6), 3, 0, 3, [0, 1, 0]],
  ])('%s %j', (release, input, layers, tpmi, bits, ptrsPortOfLayer) => {
    expect(ask(release, 'pusch-precoding', input)).toEqual({ layers, tpmi, bits, ptrsPortOfLayer });
  });

  test.each([
    ['rel15', field(2, 2, non, 3), 'reserved-value'],
    ['rel15', field(2, 1, non, 2), 'value-wider-than-field'],
    ['rel15', field(2, 2, partial, 0), 'no-table'],
    ['rel15', field(4, 2, non, 10), 'rank-above-max-rank'],
    ['rel15', field(4, 2, non, 0, mode1), 'not-in-release'],
    ['rel16', field(4, 2, full, 0, mode1), 'no-table'],
    ['rel18', field(3, 1, non, 0), 'not-in-release'],
    ['rel18', eight('ng2', 5, 668), 'unlisted-value'],
    ['rel19', field(3, 1, non, 0, mode2), 'ports-not-for-power-mode'],
  ])('%s rejects %j', (release, input, rule) => {
    expect(ask(release, 'pusch-precoding', input)).toBe(rule);
  });

  test('a fully coherent UE may put every layer on its one PT-RS port', () => {
    expect(answer('rel15', 'pusch-precoding', field(2, 2, full, 2))).toMatchObject({
      output: { ptrsPortOfLayer: [0, 1] },
      alternatives: [{ output: { ptrsPortOfLayer: [0, 0] } }],
    });
  });
});

test.each([
  ['rel15', { srsResources: 4, maxRank: 2, value: 8, ptrsPortIndex: [0, 1, 0, 0] }, [1, 3], 4, [1, 0]],
  ['rel15', { srsResources: 1, maxRank: 4, value: 0 }, [0], 0, [0]],
  ['rel17', { srsResources: 4, maxRank: 2, value: 5, firstLayers: 2 }, [2, 3], 3, [0, 0]],
  ['rel18', { srsResources: 8, maxRank: 2, value: 35 }, [6, 7], 6, [0, 0]],
  // Table 7.3.1.1.2-30B reserves up to 127 here, but the formula gives 6 bits for 63 choices.
  ['rel18', { srsResources: 7, maxRank: 3, value: 62 }, [4, 5, 6], 6, [0, 0, 0]],
])('pusch-sri: %s %j', (release, input, sri, bits, ptrsPortOfLayer) => {
  const output = ask(release, 'pusch-sri', { txConfig: 'nonCodebook', ...input });
  expect(output).toEqual({ sri, bits, layers: sri.length, ptrsPortOfLayer });
});

test('pusch-sri: a codebook has more than two resources only with fullpowerMode2', () => {
  const input = { txConfig: 'codebook', srsResources: 3, maxRank: 2, value: 2 };
  expect(ask('rel16', 'pusch-sri', input)).toBe('no-table');
  expect(ask('rel16', 'pusch-sri', { ...input, ...mode2 })).toEqual({ sri: [2], bits: 2 });
});

test.each([
  ['pdsch', { layers: 3 }, 477],
  ['pdsch', { layers: 3, epreRatioState: 1 }, 0],
  ['pdsch', { layers: 7, dmrsTypeEnh: true }, 845],
  ['pusch', { srsPorts: 4, layers: 4, tpmi: 1, codebookSubset: partial, ptrsPorts: 2 }, 600],
  ['pusch', { srsPorts: 4, layers: 4, tpmi: 0, ptrsPorts: 2 }, 300],
  ['pusch', { srsPorts: 4, layers: 3, ptrsPower: 1 }, 477],
  ['pusch', { srsPorts: 4, layers: 3, ptrsPower: 1, txConfig: 'nonCodebook' }, 0],
  ['pusch', { srsPorts: 2, layers: 1, ptrsPorts: 2, multipanelSdm: true }, 300],
  // Three of the five layers are on the second antenna port group: 10 log10(3 · 2).
  ['pusch', { srsPorts: 8, codebookTypeUl: 'ng2', layers: 5, layer: 4, ptrsPorts: 2 }, 778],
])('%s-ptrs-power: %j', (channel, input, ptrsEpreRatio) => {
  expect(ask('rel18', `${channel}-ptrs-power`, input)).toEqual({ ptrsEpreRatio });
});

describe('pusch-ptrs-samples', () => {
  const samples = (prbs, more = {}) =>
    ask('rel16', 'pusch-ptrs-samples', {
      prbs,
      sampleDensity: [2, 3, 4, 5, 6],
      slot: 1,
      symbol: 3,
      nId: 5,
      rnti: 1,
      ...more,
    });

  test.each([
    [1, []],
    [2, [5, 6, 17, 18]],
    [3, [0, 1, 2, 3, 32, 33, 34, 35]],
    [4, [5, 6, 17, 18, 29, 30, 41, 42]],
    [5, [0, 1, 2, 3, 20, 21, 22, 23, 35, 36, 37, 38, 56, 57, 58, 59]],
  ])('%i PRBs have samples at %j', (prbs, m) => expect(samples(prbs).m).toEqual(m));

  test('the samples are π/2-BPSK by their position, under the cover code of the RNTI', () => {
    const [a, b, c, d] = literalGold(2 ** 17 * 18 * 11 + 10, 4).map((bit) => 1 - 2 * bit);
    expect(samples(2)).toMatchObject({ re: [-a, -b, -c, -d], im: [a, -b, c, -d] });
  });

  test.each([4, 6, 8])('β′ is the amplitude of a corner of the constellation of order %i', (modulationOrder) => {
    const side = 2 ** (modulationOrder / 2);
    const cornerPower = (3 * (side - 1)) / (side + 1);
    expect(samples(2, { modulationOrder }).ptrsEpreRatio).toBe(Math.round(1000 * Math.log10(cornerPower)));
  });
});
