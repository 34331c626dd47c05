import assert from 'node:assert/strict';
import { literalGold } from './gold.js';

/** Complex numbers are [re, im] here. */
export const valuesOf = ({ re, im }) => re.map((part, n) => [part, im[n]]);

export const phasor = (angle: number) => [Math.cos(angle), Math.sin(angle)];

export const upTo = (count: number) => Array.from({ length: count }, (_, n) => n);

/** Σ a · conj(b). */
export const correlation = (left, right) =>
  left.reduce(
    ([re, im], [a, b], n) => [re + a * right[n][0] + b * right[n][1], im + b * right[n][0] - a * right[n][1]],
    [0, 0],
  );

/** Within the rounding of a vector, which is to three decimals. */
export const expectValues = (actual, expected) => {
  assert.equal(actual.length, expected.length);
  const errors = actual.flatMap(([re, im], n) => [re - expected[n][0], im - expected[n][1]]).map(Math.abs);
  assert(Math.max(...errors) < 0.000501, `a value is off by ${Math.max(...errors)}`);
};

/** √2 · r(m) for each m, as TS 38.211 prints it for every Gold-based reference signal. */
export const literalQpsk = (cInit: number, indices: number[]) => {
  const c = literalGold(cInit, 2 * Math.max(...indices) + 2);
  return indices.map((m) => [1 - 2 * c[2 * m], 1 - 2 * c[2 * m + 1]]);
};

/** Σ 2^m · c(first + m), for m from 0 to 7. */
export const literalOctet = (cInit: number, first: number) =>
  parseInt(
    literalGold(cInit, first + 8)
      .slice(first)
      .reverse()
      .join(''),
    2,
  );

/** TS 38.211 5.2.2.1, with the phase reduced in BigInt. */
export const literalZadoffChu = (length: number, nZc: number, q: number) =>
  upTo(length).map((n) => {
    const m = BigInt(n % nZc);
    return (-Math.PI * Number((BigInt(q) * m * (m + 1n)) % BigInt(2 * nZc))) / nZc;
  });

/** The π/2-BPSK of TS 38.211 5.1.1 and the transform of 5.2.3, as they are printed. */
export const literalType2 = (bits: number[]) => {
  const d = bits.map((b, i) => (i % 2 === 0 ? [1 - 2 * b, 1 - 2 * b] : [2 * b - 1, 1 - 2 * b]));
  return bits.map((_, n) =>
    correlation(
      d,
      bits.map((_, i) => phasor((2 * Math.PI * i * n) / bits.length)),
    ).map((part) => part / Math.sqrt(2 * bits.length)),
  );
};
