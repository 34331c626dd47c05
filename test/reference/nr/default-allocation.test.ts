// Expected values are read from TS 38.214 V16.4.0 Tables 5.1.2.1.1-2 to -5, 6.1.2.1.1-2 and 6.1.2.1.1-3.
import { expect, test } from '@jest/globals';
import { ask } from '../../support/model.js';

const extended = { extendedCyclicPrefix: true };
const uplink = { channel: 'pusch' };

test.each([
  [1, {}, ['A', 2, 12, 0]],
  [1, { typeAPosition: 3 }, ['A', 3, 11, 0]],
  [6, { typeAPosition: 3 }, ['B', 10, 4, 0]],
  [12, { typeAPosition: 3 }, ['A', 1, 13, 0]],
  [16, {}, ['B', 8, 4, 0]],
  [1, extended, ['A', 2, 6, 0]],
  [6, { ...extended, typeAPosition: 3 }, ['B', 8, 2, 0]],
  [6, { defaultTable: 'B' }, ['B', 2, 2, 1]],
  [14, { defaultTable: 'B', typeAPosition: 3 }, ['A', 3, 11, 0]],
  [15, { defaultTable: 'C' }, ['A', 0, 6, 0]],
  [4, uplink, ['B', 2, 10, 0]],
  [16, { ...uplink, typeAPosition: 3 }, ['A', 0, 10, 3]],
  [1, { ...uplink, ...extended }, ['A', 0, 8, 0]],
])('row %i with %j', (row, settings, [mappingType, startSymbol, length, slotOffset]) => {
  const output = ask('rel16', 'default-time-allocation', { typeAPosition: 2, ...settings, value: row - 1 });
  expect(output).toEqual({ mappingType, startSymbol, length, slotOffset });
});

test.each([
  [16, { defaultTable: 'B' }, 'reserved-value'],
  [6, { defaultTable: 'C' }, 'reserved-value'],
  [7, { defaultTable: 'C' }, 'reserved-value'],
  [1, { ...uplink, defaultTable: 'B' }, 'no-table'],
])('row %i with %j is rejected', (row, settings, rule) => {
  expect(ask('rel16', 'default-time-allocation', { typeAPosition: 2, ...settings, value: row - 1 })).toBe(rule);
});
