import { expect, test } from '@jest/globals';
import { pairwise, product } from '../../src/suites/domain.js';

test('product varies the last axis fastest', () => {
  expect(product({ a: [1, 2], b: ['x', 'y'] }).map(({ a, b }) => `${a}${b}`)).toEqual(['1x', '1y', '2x', '2y']);
});

test('pairwise shows every allowed pair in fewer points than the product', () => {
  const values = [0, 1, 2, 3];
  const points = pairwise({ a: values, b: values, c: values, d: values }, 1, ({ a, b }) => a !== b);
  expect(points.length).toBeLessThan(64);
  expect(new Set(points.map(({ a, b }) => `${a}${b}`)).size).toBe(12);
  expect(new Set(points.map(({ b, d }) => `${b}${d}`)).size).toBe(16);
});
