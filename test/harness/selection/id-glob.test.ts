import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import picomatch from 'picomatch';
import { idGlob } from '../../../src/harness/selection/id-glob.js';
import { downlink, runStack, stack } from '../stack.js';

const id = 'pdsch-antenna-ports/type1.len2.cw1.v17';

test('a glob matches what it matched with picomatch, which versions 1.0.0 and 1.1.0 used', () => {
  const parts = ['a', 'b', '1', '-', '*', '?', '[0-3]', '[^a]', '{a,b1}', '{,a*}', '@(a|b)', '+(a|1)'];
  const globs = fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 5 });
  const texts = fc.string({ unit: fc.constantFrom('a', 'b', '1', '-'), minLength: 1, maxLength: 5 });
  const agrees = (start, glob, text) => {
    const pattern = `${start}x${glob.join('.')}`;
    const given = `s/x${[...text].join('.')}`;
    return idGlob(pattern).test(given) === picomatch.makeRe(pattern, { bash: true, dot: true }).test(given);
  };
  fc.assert(fc.property(fc.constantFrom('s/', '*/', '*', '**/'), globs, texts, agrees), { seed: 1, numRuns: 5000 });
});

test.each([
  ['*.v{10..20}', true],
  ['*.v{1..9}', false],
  ['*.v{1..9}7', true],
  ['*.v{20..10..3}', true],
  ['*.v{10..20..2}', false],
  ['*.{a..d}w1.*', true],
  ['*.v1[[:digit:]]', true],
  ['*.v!(17)', false],
  ['*.v!(16)', true],
  ['*.v1?(6)7', true],
  ['*.v*(1|7)', true],
  ['*.(v16|v17)', true],
  ['*\\.v17', true],
  ['*.v{17', false],
  ['!*.v17', false],
  ['!*.v16', true],
])('%s matches the value 17: %s', (pattern, matches) => expect(idGlob(pattern, true).test(id)).toBe(matches));

// A matcher that backtracks would not finish any of these.
test.each(['*?'.repeat(21), '*{?,??}'.repeat(30), '{,?}'.repeat(500), '+(?|??)'.repeat(15), '*'.repeat(60_000)])(
  'a glob with many ways to fail ends (%#)',
  (start) => {
    expect(idGlob(`${start}Z`).test(id)).toBe(false);
    expect(idGlob(`${start}Z`).test(`${'x'.repeat(60)}Z`)).toBe(true);
  },
);

test('--id takes a long pattern', async () => {
  const ids = [`*${'{0..9999}*'.repeat(5000)}`, `${downlink}/type1.len1.cw1.v3`];
  expect((await runStack(stack(), { ids })).summary.total).toBe(1);
});

test.each([
  ['{'.repeat(50_000), 'at most 32 groups'],
  ['+(a|+(b))', 'may not hold one another'],
  ['{0..10000}', 'at most 10000 numbers'],
  ['{0..9..0}', 'at most 10000 numbers'],
  ['[9-0]', 'such as [0-3]'],
])('a bad glob is refused (%#)', (pattern, message) => expect(() => idGlob(pattern)).toThrow(message));
