import { describe, expect, test } from '@jest/globals';
import { ask } from '../../../support/model.js';
import { literalQpsk, upTo, valuesOf } from '../../../support/pilots.js';

describe('PDCCH', () => {
  const base = { physCellId: 1, slot: 0, startSymbol: 0, duration: 1, bwpStartPrb: 10, crbs: [12, 14] };
  const pdcch = (input = {}) => ask('rel15', 'pdcch-dmrs', { ...base, ...input });
  const fromCrb0 = [36, 37, 38, 42, 43, 44];

  test('counts from CRB 0 with the cell identity, wherever the BWP starts', () => {
    expect(pdcch().k).toEqual([145, 149, 153, 169, 173, 177]);
    expect(valuesOf(pdcch())).toEqual(literalQpsk(393218, fromCrb0));
  });

  test('counts the sequence, but not k, from CORESET 0', () => {
    const output = pdcch({ coreset0StartPrb: 11 });
    expect(output.k).toEqual([145, 149, 153, 169, 173, 177]);
    expect(valuesOf(output)).toEqual(literalQpsk(393218, [3, 4, 5, 9, 10, 11]));
  });

  test('takes a configured identity of 0, and seeds each symbol of a 12-symbol slot', () => {
    const output = pdcch({ scramblingId: 0, slot: 1, startSymbol: 4, duration: 2, extendedCyclicPrefix: true });
    expect(output.l).toEqual([4, 4, 4, 4, 4, 4, 5, 5, 5, 5, 5, 5]);
    expect(valuesOf(output)).toEqual([17, 18].flatMap((count) => literalQpsk(2 ** 17 * count, fromCrb0)));
  });

  test('takes the resource blocks in any order', () => {
    expect(pdcch({ crbs: [14, 12] }).k).toEqual([145, 149, 153, 169, 173, 177]);
  });

  test.each([
    ['past-end-of-slot', { startSymbol: 12, duration: 3 }],
    ['below-coreset-0', { coreset0StartPrb: 13 }],
    ['below-bwp', { bwpStartPrb: 13 }],
  ])('rejects with %s', (rule, input) => {
    expect(pdcch(input)).toBe(rule);
  });
});

describe('PBCH', () => {
  const pbch = (input, release = 'rel16') => ask(release, 'pbch-dmrs', { physCellId: 6, halfFrame: 1, ...input });

  test('lies on every fourth subcarrier from the cell identity mod 4, and leaves room for the SSS', () => {
    const { k, l } = pbch({ lMax: 8, ssbIndex: 0 });
    const comb = upTo(60).map((n) => 4 * n + 2);
    expect(k).toEqual([...comb, ...comb.filter((at) => at < 48 || at >= 192), ...comb]);
    expect(l).toEqual([...Array(60).fill(1), ...Array(24).fill(2), ...Array(60).fill(3)]);
  });

  // For cell 6, c_init is (4096 + 64) · (ī + 1) + 2.
  test.each([
    { lMax: 4, ssbIndex: 1, iBar: 5 },
    { lMax: 8, ssbIndex: 1, iBar: 1 },
    { lMax: 20, ssbIndex: 19, iBar: 3 },
    { lMax: 64, ssbIndex: 46, iBar: 6 },
  ])('block $ssbIndex of $lMax in the second half frame has ī $iBar', ({ iBar, ...input }) => {
    expect(valuesOf(pbch(input))).toEqual(literalQpsk(4160 * (iBar + 1) + 2, upTo(144)));
  });

  test('rejects a block past L_max, and shared spectrum in Release 15', () => {
    expect(pbch({ lMax: 4, ssbIndex: 4 })).toBe('no-such-block');
    expect(pbch({ lMax: 10, ssbIndex: 0 }, 'rel15')).toBe('not-in-release');
  });
});
