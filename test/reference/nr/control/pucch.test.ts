import { describe, expect, test } from '@jest/globals';
import { answer } from '../../../../src/corpus/look-up.js';
import { literalGold } from '../../../support/gold.js';
import { ask } from '../../../support/model.js';
import {
  expectValues,
  literalOctet,
  literalQpsk,
  literalType2,
  literalZadoffChu,
  phasor,
  upTo,
  valuesOf,
} from '../../../support/pilots.js';

const base = {
  physCellId: 30,
  numerology: 1,
  slot: 0,
  startSymbol: 0,
  length: 4,
  startPrb: 0,
  prbs: 1,
  groupHopping: 'neither',
};
const pucch = (input, release = 'rel18') => ask(release, 'pucch-dmrs', { ...base, ...input });
const distinct = (list) => [...new Set(list)];
const crbsOf = ({ k }) => distinct(k.map((at) => Math.floor(at / 12)));
const symbolOf = (output, l) => valuesOf(output).filter((_, n) => output.l[n] === l);

/** Group 0 of Table 5.2.2.2-2, which cell 30 has without hopping. */
const group0 = [-3, 1, -3, -3, -3, 3, -3, -1, 1, 1, 1, -3].map((phi) => (phi * Math.PI) / 4);
const shifted = (phases, shift, cover = 0) =>
  phases.map((phase, n) => phasor(phase + (Math.PI * shift * n) / 6 + cover));
const nCs = (symbolInFrame, nId = 30) => literalOctet(nId, 8 * symbolInFrame);

describe('format 1', () => {
  test('restarts the cover code in the second hop', () => {
    // Length 14 has 4 and 3 DM-RS symbols. Code 1 is [0 2 0 2] in quarters of a turn, and [0 1 2] in thirds.
    const output = pucch({ format: 1, length: 14, slot: 2, secondHopPrb: 50, initialCyclicShift: 7, timeDomainOcc: 1 });
    const turns = [0, 2 / 4, 0, 2 / 4, 0, 1 / 3, 2 / 3];
    expect(upTo(7).map((m) => output.k[12 * m])).toEqual([0, 0, 0, 0, 600, 600, 600]);
    expectValues(
      valuesOf(output),
      turns.flatMap((turn, m) => shifted(group0, 7 + nCs(28 + 2 * m), 2 * Math.PI * turn)),
    );
  });

  test('shifts each block of an interlace by 5 · n_IRB, counted from the BWP', () => {
    const output = pucch({ format: 1, bwpStartPrb: 3, startPrb: 58, prbs: 50, interlace0: 1 });
    // Interlace 1 has CRB 6 as its block 0 in this BWP, so CRB 61 is block 11.
    expect(crbsOf(output)).toEqual(upTo(10).map((n) => 61 + 5 * n));
    expectValues(
      symbolOf(output, 0),
      upTo(10).flatMap((n) => shifted(group0, 5 * (11 + n) + nCs(0))),
    );
  });

  test('has one long sequence on several blocks', () => {
    const output = pucch({ format: 1, numerology: 5, prbs: 3 }, 'rel17');
    expectValues(symbolOf(output, 2), shifted(literalZadoffChu(36, 31, 1), nCs(2)));
  });
});

describe('format 2', () => {
  const format2 = { format: 2, length: 1, physCellId: 1 };

  test('counts from CRB 0, and ignores the identity of mapping type A beside type B', () => {
    const output = pucch({ ...format2, startPrb: 1, bwpStartPrb: 1, typeAScramblingId: 9 });
    expect(output.k).toEqual([13, 16, 19, 22]);
    expect(valuesOf(output)).toEqual(literalQpsk(393218, [4, 5, 6, 7]));
  });

  test('spreads each value on an interlace, with a code that cycles from block to block', () => {
    const output = pucch({ ...format2, prbs: 50, interlace0: 2, occLength: 4, occIndex: 3 });
    const spread = (m, code) => code.map((w) => literalQpsk(393218, [m])[0].map((part) => w * part));
    expect(valuesOf(output).slice(0, 8)).toEqual([...spread(2, [1, -1, -1, 1]), ...spread(7, [1, 1, 1, 1])]);
  });
});

describe('formats 3 and 4', () => {
  test.each([
    [{ length: 4 }, [1]],
    [{ length: 4, secondHopPrb: 0 }, [0, 2]],
    [{ length: 9, startSymbol: 5, additionalDmrs: true }, [6, 11]],
    [{ length: 14, additionalDmrs: true }, [1, 5, 8, 12]],
  ])('%j has DM-RS in symbols %j', (input, symbols) => {
    expect(distinct(pucch({ format: 3, ...input }).l)).toEqual(symbols);
  });

  test('code 2 of 4 is cyclic shift 3', () => {
    expectValues(valuesOf(pucch({ format: 4, occLength: 4, occIndex: 2 })), shifted(group0, 3 + nCs(1)));
  });

  test.each([0, 1, 2, 3])('hops the group and the sequence by slot and hop, in slot %i', (slot) => {
    const input = { format: 3, slot, hoppingId: 60, secondHopPrb: 9 };
    const [groups, sequences] = [
      pucch({ ...input, prbs: 3, groupHopping: 'enable' }),
      pucch({ ...input, prbs: 6, groupHopping: 'disable' }),
    ];
    for (const nHop of [0, 1]) {
      const [index, shift] = [2 * slot + nHop, nCs(14 * slot + 2 * nHop, 60)];
      // At length 36, q is u + 1. At length 72, group 0 has q = 2 + v.
      const u = literalOctet(2, 8 * index) % 30;
      expectValues(symbolOf(groups, 2 * nHop), shifted(literalZadoffChu(36, 31, u + 1), shift));
      const v = literalGold(64, index + 1)[index];
      expectValues(symbolOf(sequences, 2 * nHop), shifted(literalZadoffChu(72, 71, 2 + v), shift));
    }
  });

  test('takes type 2, unshifted and seeded as format 2 is, only when that is configured', () => {
    const input = { format: 3, prbs: 3, scramblingId: 1, pi2Bpsk: true };
    expectValues(valuesOf(pucch({ ...input, lowPaprDmrs: true })), literalType2(literalGold(2 ** 17 * 2 * 3 + 2, 36)));
    expectValues(valuesOf(pucch(input)), shifted(literalZadoffChu(36, 31, 1), nCs(1)));
  });

  test('format 3 leaves out the eleventh block of an interlace, and format 2 keeps it', () => {
    const rbSet = { prbs: 51, interlace0: 0 };
    expect(crbsOf(pucch({ format: 3, ...rbSet }))).toEqual(upTo(10).map((n) => 5 * n));
    expect(crbsOf(pucch({ format: 2, length: 1, ...rbSet }))).toEqual(upTo(11).map((n) => 5 * n));
  });
});

test.each([
  ['invalid-length', { format: 2, length: 3 }, 'rel18'],
  ['invalid-width', { format: 3, prbs: 7 }, 'rel18'],
  ['invalid-width', { format: 1, prbs: 2 }, 'rel18'],
  ['no-such-cover-code', { format: 1, timeDomainOcc: 2 }, 'rel18'],
  ['no-such-cover-code', { format: 4, occLength: 2, occIndex: 2 }, 'rel18'],
  ['no-sequence', { format: 4, occLength: 2, numerology: 3, prbs: 2, pi2Bpsk: true }, 'rel18'],
  ['invalid-second-interlace', { format: 3, numerology: 0, prbs: 106, interlace0: 0, interlace1: 2 }, 'rel18'],
  ['not-in-release', { format: 1, prbs: 51, interlace0: 0 }, 'rel15'],
  ['not-in-release', { format: 1, numerology: 3, prbs: 2 }, 'rel16'],
])('rejects with %s: %j', (rule, input, release) => {
  expect(pucch(input, release)).toBe(rule);
});

test.each([
  ['pucch-code-for-dmrs-only', { format: 1, length: 5, timeDomainOcc: 2 }, [0, 2, 4]],
  ['pucch-hopping-one-symbol', { format: 2, length: 1, secondHopPrb: 9 }, [0]],
  ['pucch-interlaced-hopping', { format: 1, prbs: 51, interlace0: 0, secondHopPrb: 9, groupHopping: 'enable' }, [0, 2]],
  ['pucch-format-1-second-interlace', { format: 1, prbs: 51, interlace0: 0, interlace1: 1 }, [0, 2]],
])('the other reading of %s passes too', (reading, input, symbols) => {
  const [other] = answer('rel18', 'pucch-dmrs', { ...base, ...input }).alternatives;
  expect(other.readings).toEqual([reading]);
  expect(distinct(other.output.l)).toEqual(symbols);
});

test('an interlaced format 3 has only the DM-RS position without hopping', () => {
  const vector = answer('rel18', 'pucch-dmrs', { ...base, format: 3, prbs: 51, interlace0: 0, secondHopPrb: 9 });
  expect([distinct(vector.output.l), vector.alternatives]).toEqual([[1], undefined]);
});

test('two interlaces are not spread, and RRC cannot ask for it', () => {
  const input = { format: 2, length: 1, prbs: 51, interlace0: 0, interlace1: 1, occLength: 2, occIndex: 1 };
  const { output, alternatives } = answer('rel18', 'pucch-dmrs', { ...base, ...input });
  // CRBs 0 and 1 have r(0) to r(7), with c_init for symbol 0 and identity 30.
  expect(valuesOf(output).slice(0, 8)).toEqual(literalQpsk(2 ** 17 * 61 + 60, upTo(8)));
  expect(alternatives).toEqual([{ readings: ['not-in-rrc'], rejected: true, rule: 'second-interlace-with-occ' }]);
});

test('a hopped v on three blocks is the other reading', () => {
  const slot = upTo(20).find((each) => literalGold(32, 40)[2 * each] === 1);
  const vector = answer('rel18', 'pucch-dmrs', { ...base, format: 3, prbs: 3, slot, groupHopping: 'disable' });
  const withRoot = (q) => shifted(literalZadoffChu(36, 31, q), nCs(14 * slot + 1));
  expectValues(valuesOf(vector.output), withRoot(1));
  expectValues(valuesOf(vector.alternatives[0].output), withRoot(2));
});
