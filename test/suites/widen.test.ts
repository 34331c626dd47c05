import { expect, test } from '@jest/globals';
import { drawVectors } from '../../src/corpus/generate.js';
import { loadRelease } from '../../src/corpus/load-release.js';
import { findSuite } from '../../src/suites/registry.js';

const drawn = (release, suite, count) => [...drawVectors(loadRelease(release), findSuite(suite), count, 1)];

test.each([
  ['dmrs-resource-elements', { prbs: 16, startPrb: 2473, slot: 639, scramblingId: 65535 }],
  ['dmrs-sequence', { count: 1650, slot: 639, symbol: 15 }],
  ['pdsch-antenna-ports', { value: 1023 }],
])('random inputs of %s reach the ends of its schema', (suite, ends) => {
  const inputs = drawn('rel18', suite, 1500).map(({ input }) => input);
  const highest = Object.keys(ends).map((name) => [name, Math.max(...inputs.map((input) => input[name]))]);
  expect(Object.fromEntries(highest)).toEqual(ends);
});

test('a random input asks for nothing that the release lacks', () => {
  const inputs = drawn('rel15', 'dmrs-sequence', 300).map(({ input }) => input);
  expect(inputs.filter((input) => input.perCdmGroupInit)).toEqual([]);
});

test('a random input is one that the suite admits', () => {
  const inputs = drawn('rel18', 'dmrs-sequence', 300).map(({ input }) => input);
  expect(inputs.filter((input) => input.transformPrecoding && input.count % 6 !== 0)).toEqual([]);
  expect(inputs.filter((input) => !input.transformPrecoding && input.secondOfPair)).toEqual([]);
});

test('a random initial transmission has no retransmission index', () => {
  const indices = drawn('rel18', 'pusch-ptrs-association', 1000).flatMap(({ input }) => input.mcs ?? []);
  expect(indices.length).toBeGreaterThan(20);
  expect(indices.filter((index) => index > 28)).toEqual([]);
});
