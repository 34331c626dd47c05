import { expect, test } from '@jest/globals';
import { slotPicture } from '../../src/report/slot-picture.js';

const allocation = { s: { role: 'start-symbol' }, n: { role: 'length' } };
const ptrs = { input: { ...allocation, dmrs: { role: 'dmrs-symbols' } }, output: { ptrs: { role: 'ptrs-symbols' } } };
const elements = {
  input: allocation,
  output: {
    k: { role: 'element-subcarrier' },
    l: { role: 'element-symbol' },
    re: { role: 'element-real' },
    im: { role: 'element-imaginary' },
  },
};

test('the slot takes its roles from the input and the output', () => {
  expect(slotPicture(ptrs, { s: 1, n: 6, dmrs: [2] }, { ptrs: [1, 4, 6] })).toEqual([
    'symbol   0  1  2  3  4  5  6  7  8  9 10 11 12 13',
    '         .  P  D  -  P  -  P  .  .  .  .  .  .  .',
    '        (D DM-RS, P PT-RS, - allocated)',
  ]);
});

test('a slot has 12 symbols under extended prefix', () => {
  const [heading] = slotPicture(ptrs, { s: 0, n: 12, dmrs: [2], extendedCyclicPrefix: true }, { ptrs: [0] });
  expect(heading).toBe('symbol   0  1  2  3  4  5  6  7  8  9 10 11');
});

test('a clash is drawn, and a note says that some values are not drawn', () => {
  const [, cells, legend] = slotPicture(ptrs, { s: 0, n: 3, dmrs: [2] }, { ptrs: [2, 1e9, 'x'] });
  expect(cells).toMatch(/^ +- {2}- {2}! {2}\./);
  expect(legend).toMatch(/! both.*some values are not drawn/);
});

test('resource elements are drawn a resource block at a time', () => {
  const output = { k: [12, 14, 12, 25], l: [2, 2, 11, 2], re: [1, -1, -1, 1], im: [-1, 1, -1, 1] };
  expect(slotPicture(elements, {}, output).slice(0, -1)).toEqual([
    'k     12 13 14 15 16 17 18 19 20 21 22 23',
    'l=2   +-  . -+  .  .  .  .  .  .  .  .  .',
    'l=11  --  .  .  .  .  .  .  .  .  .  .  .',
    'k     24 25 26 27 28 29 30 31 32 33 34 35',
    'l=2    . ++  .  .  .  .  .  .  .  .  .  .',
  ]);
});

test('there is no picture without symbols', () => {
  expect(slotPicture({ input: allocation, output: { ports: { role: 'ports' } } }, {}, { ports: [0] })).toEqual([]);
  expect(slotPicture(elements, {}, undefined)).toEqual([]);
});
