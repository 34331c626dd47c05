import { expect, test } from '@jest/globals';
import { parseCellText } from '../../src/input/cell-text.js';
import { flag, integer, listOf, real, word } from '../../src/suites/field.js';

const number = integer(0, 2 ** 31);
const list = listOf(integer(-1, 23), 8);
const bits = { type: 'string', pattern: '^[01]+$' } as const;

test.each([
  ...['2', ' 2 ', '+2', '2.0', '2,0', '2.000000e+00', '２'].map((text) => [number, text, 2]),
  [number, '1.310721E+06', 1310721],
  ...['true', 'TRUE', '1', '1.0', 'WAHR'].map((text) => [flag, text, true]),
  ...['False', '0', 'no'].map((text) => [flag, text, false]),
  ...['[0 1 2]', '0,1,2', '0 1 2', '{0, 1, 2}', '[0;1;2]', '0-2', '0 – 2', '0:2', "'0-2", '0.0 1-2'].map((text) => [
    list,
    text,
    [0, 1, 2],
  ]),
  ...['0x1F', '0b1_1111', "8'h1f", '031'].map((text) => [number, text, 31]),
  ...['-0.5', '-.5', '-5e-1', '-0,5', '−0.50'].map((text) => [real, text, -0.5]),
  [listOf(real, 4), '[0.7071, -7.071e-01, 23170]', [0.7071, -0.7071, 23170]],
  [list, '[0x0 0b10]', [0, 2]],
  [list, '[1 -1]', [1, -1]],
  [list, '10-11', [10, 11]],
  [list, '3', [3]],
  [list, '[]', []],
  [word('A', 'B'), 'b', 'B'],
  ...['0010', "'0010", '="0010"'].map((text) => [bits, text, '0010']),
])('reads %j from %j', (shape, text, value) => {
  expect(parseCellText(shape, text)).toEqual(value);
});

test.each([
  ...['', '2.5', '2,000', '0xG', '0b12', 'NaN', '1 2', '9'.repeat(20)].map((text) => [
    text,
    number,
    'expected an integer',
  ]),
  ['0100', number, 'may be binary'],
  ...['nan', '1e999', '0.7+0.7j'].map((text) => [text, real, 'expected a number']),
  ['[0,7 -0,7]', listOf(real, 4), 'decimal commas'],
  ['2', flag, 'expected true or false'],
  ...['3-0', '0.1', '[0 1', '0-9999 '.repeat(21), 'a'].map((text) => [text, list, 'expected a list']),
  ...['3-Jan', 'Jan-00', '03. Mrz', '1/3/2026', '2026-01-03', '03.01.2026', '01-03', '0:03', '46025', '1月3日'].map(
    (text) => [text, list, 'into a date'],
  ),
  ['1.23E+09', number, 'lost digits'],
  ['1.00011E+46', bits, 'lost digits'],
])('refuses %j', (text, shape, message) => {
  expect(() => parseCellText(shape, text)).toThrow(message);
});
