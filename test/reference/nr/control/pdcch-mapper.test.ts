// Expected resource blocks are worked from TS 38.211 7.3.2.2 and 7.4.1.3.2.
import { expect, test } from '@jest/globals';
import { ask } from '../../../support/model.js';
import { literalQpsk, upTo, valuesOf } from '../../../support/pilots.js';

const from = (first: number, count: number) => upTo(count).map((n) => first + n);
const base = {
  slot: 0,
  startSymbol: 0,
  duration: 1,
  coresetCrbs: from(0, 24),
  cceIndex: 0,
  aggregationLevel: 1,
  scramblingId: 1,
};
const pdcch = (change) => ask('rel18', 'pdcch-mapper', { ...base, ...change });
const crbsOf = (change) => [...new Set(pdcch(change).k.map((k) => Math.floor(k / 12)))];

const withGap = { coresetCrbs: [...from(0, 12), ...from(30, 12)] };

test.each([
  ['one symbol', { cceIndex: 2 }, from(12, 6)],
  ['two symbols, time first', { duration: 2, cceIndex: 2, aggregationLevel: 2 }, from(6, 6)],
  ['three symbols', { duration: 3, cceIndex: 1 }, [2, 3]],
  // Four bundles and C = 2: x = 1 has r = 1 and c = 0, so f = 2.
  ['an interleaver of two rows', { interleaved: true, cceIndex: 1 }, from(12, 6)],
  ['a shift that wraps', { interleaved: true, cceIndex: 1, shiftIndex: 7 }, from(6, 6)],
  // Twelve bundles and C = 4: x = 3, 4 and 5 have c = 1, so f = 1, 5 and 9.
  ['bundles of two', { interleaved: true, regBundleSize: 2, interleaverSize: 3, cceIndex: 1 }, [2, 3, 10, 11, 18, 19]],
  // 24 bundles of one block, and C = 12.
  ['bundles of three', { interleaved: true, regBundleSize: 3, duration: 3 }, [0, 12]],
  ['no interleaver, whatever its fields', { regBundleSize: 2, shiftIndex: 3 }, from(0, 6)],
  ['a gap', { ...withGap, cceIndex: 2 }, from(30, 6)],
  ['wideband precoding', { allContiguousRbs: true, cceIndex: 1 }, from(0, 24)],
  ['wideband precoding on one set', { ...withGap, allContiguousRbs: true, cceIndex: 3 }, from(30, 12)],
  [
    'wideband precoding on both sets',
    { ...withGap, allContiguousRbs: true, interleaved: true, aggregationLevel: 2 },
    withGap.coresetCrbs,
  ],
])('the resource blocks of a candidate with %s', (_, change, crbs) => {
  expect(crbsOf(change)).toEqual(crbs);
});

test('the sequence starts at CRB 0, or at the start of CORESET 0', () => {
  const cInit = 2 ** 17 * 3 + 2;
  const coreset = { coresetCrbs: from(6, 24), interleaved: true };
  expect(valuesOf(pdcch(coreset))).toEqual(literalQpsk(cInit, from(18, 18)));
  expect(valuesOf(pdcch({ ...coreset, coreset0: true }))).toEqual(literalQpsk(cInit, from(0, 18)));
  expect(pdcch({ ...coreset, coreset0: true }).k.slice(0, 3)).toEqual([73, 77, 81]);
});

test.each([
  ['cce-outside-coreset', { cceIndex: 4 }],
  ['invalid-bundle-size', { interleaved: true, regBundleSize: 3, duration: 2 }],
  ['interleaver-does-not-fit', { interleaved: true, interleaverSize: 3 }],
  ['past-end-of-slot', { startSymbol: 13, duration: 2 }],
])('rejects with %s', (rule, change) => {
  expect(pdcch(change)).toBe(rule);
});

test('a CORESET that cannot exist is an error', () => {
  expect(() => pdcch({ coresetCrbs: from(0, 7) })).toThrow('expected coresetCrbs in groups of 6, got 7');
  expect(() => pdcch({ coresetCrbs: from(0, 6).reverse() })).toThrow('expected coresetCrbs in rising order');
});
