import { describe, expect, test } from '@jest/globals';
import { rounded } from '../../../src/reference/nr/complex.js';
import { literalGold } from '../../support/gold.js';
import { ask } from '../../support/model.js';
import {
  correlation,
  expectValues,
  literalType2,
  literalZadoffChu,
  phasor,
  upTo,
  valuesOf,
} from '../../support/pilots.js';

const sequence = (input, release = 'rel18') => ask(release, 'low-papr-sequence', { u: 0, v: 0, ...input });

describe('type 1', () => {
  test('length 6 is the first row of Table 5.2.2.2-1, in quarters of π', () => {
    const expected = [-3, -1, 3, 3, -1, -3].map((phi) => phasor((phi * Math.PI) / 4));
    expectValues(valuesOf(sequence({ length: 6 })), expected);
  });

  test('length 30 has a formula of its own', () => {
    const expected = upTo(30).map((n) => phasor((-Math.PI * 8 * (n + 1) * (n + 2)) / 31));
    expectValues(valuesOf(sequence({ length: 30, u: 7 })), expected);
  });

  // q̄ = N_ZC · (u + 1) / 31 is 1, 2.29, 4.58, 3.65 and 1566.77.
  test.each([
    { length: 36, u: 0, v: 0, nZc: 31, q: 1 },
    { length: 72, u: 0, v: 1, nZc: 71, q: 3 },
    { length: 72, u: 1, v: 1, nZc: 71, q: 4 },
    { length: 126, u: 0, v: 0, nZc: 113, q: 4 },
    { length: 1620, u: 29, v: 1, nZc: 1619, q: 1566 },
  ])('length $length, u $u, v $v is root $q of $nZc', ({ nZc, q, ...input }) => {
    expectValues(valuesOf(sequence(input)), literalZadoffChu(input.length, nZc, q).map(phasor));
  });
});

describe('type 2', () => {
  test('length 6 transforms the first row of Table 5.2.3.2-1, in eighths of π', () => {
    const before = [-1, -7, -3, -5, -1, 3].map((phi) => phasor((phi * Math.PI) / 8));
    const wave = (n) => upTo(6).map((i) => phasor((2 * Math.PI * i * n) / 6));
    const expected = upTo(6).map((n) => correlation(before, wave(n)).map((part) => part / Math.sqrt(6)));
    expectValues(valuesOf(sequence({ type: 2, length: 6 })), expected);
  });

  test('length 12 transforms the first row of Table 5.2.3.2-2', () => {
    expectValues(valuesOf(sequence({ type: 2, length: 12 })), literalType2([0, 0, 0, 0, 0, 0, 1, 1, 0, 1, 1, 0]));
  });

  test.each([30, 96])('length %i transforms the Gold sequence, whatever the group', (length) => {
    const cInit = 2 ** 31 - 5;
    expectValues(valuesOf(sequence({ type: 2, length, u: 9, cInit })), literalType2(literalGold(cInit, length)));
  });
});

test.each([
  ['invalid-length', { length: 40 }, 'rel18'],
  ['one-base-sequence', { length: 66, v: 1 }, 'rel18'],
  ['one-base-sequence', { length: 72, v: 1, type: 2 }, 'rel18'],
  ['not-in-release', { length: 12, type: 2 }, 'rel15'],
])('rejects with %s: %j', (rule, input, release) => {
  expect(sequence(input, release)).toBe(rule);
});

test('rounding gives no -0, and hides the last bits of a value between two results', () => {
  expect(rounded(-1e-17)).toBe(0);
  expect(rounded(0.0625 - 1e-16)).toBe(rounded(0.0625 + 1e-16));
});
