import { range } from '../cells.js';
import { goldBits } from './gold.js';

export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** e^(j2πn/d) for integers. n is taken modulo d first, so a large n costs no precision. */
export const phasor = (n: number, d: number): Complex => {
  const angle = (2 * Math.PI * (n % d)) / d;
  return { re: Math.cos(angle), im: Math.sin(angle) };
};

export const times = (a: Complex, b: Complex): Complex => ({
  re: a.re * b.re - a.im * b.im,
  im: a.re * b.im + a.im * b.re,
});

/**
 * To three decimals, and never -0. Platforms differ in the last bits of a sine, so the first rounding, to nine
 * decimals, makes them agree on a value that lies exactly between two results.
 */
export const rounded = (value: number): number => Math.round(Math.round(value * 1e9) / 1e6) / 1e3 + 0;

/** r(first) to r(first + count − 1) of a Gold-based reference signal, times √2. */
export const qpsk = (cInit: number, first: number, count: number): Complex[] => {
  const signs = goldBits(cInit, 2 * first, 2 * count).map((bit) => 1 - 2 * bit);
  return range(0, count - 1).map((m) => ({ re: signs[2 * m] as number, im: signs[2 * m + 1] as number }));
};

/** TS 38.211 5.1.1, in steps of π/4: 1 + j is one step, a set bit adds four, and an odd position two. */
export const piOver2Bpsk = (bits: readonly number[]): Complex[] =>
  bits.map((bit, i) => phasor(1 + 4 * bit + 2 * (i % 2), 8));

export interface Parts {
  readonly re: readonly number[];
  readonly im: readonly number[];
}

export const partsOf = (values: readonly Complex[]): Parts => ({
  re: values.map(({ re }) => rounded(re)),
  im: values.map(({ im }) => rounded(im)),
});

export interface Element {
  readonly k: number;
  readonly l: number;
  readonly value: Complex;
}

export interface ElementColumns extends Parts {
  readonly k: readonly number[];
  readonly l: readonly number[];
}

/** The parallel lists of an output. */
export const columnsOf = (elements: readonly Element[]): ElementColumns => ({
  k: elements.map(({ k }) => k),
  l: elements.map(({ l }) => l),
  ...partsOf(elements.map(({ value }) => value)),
});
