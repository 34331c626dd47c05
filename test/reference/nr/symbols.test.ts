// Expected values are worked from TS 38.211 6.4.1.1.3 and 7.4.1.1.2, and TS 38.214 5.1.2.1, 6.1.2.1 and 6.3.1.
import { expect, test } from '@jest/globals';
import { ask, slot } from '../../support/model.js';

const double = { frontLoadSymbols: 2 };
const late = { typeAPosition: 3 };
const crs = { lteCrsSymbols: [0, 4, 7, 11] };
const extended = { extendedCyclicPrefix: true };
const hop = { intraSlotHopping: true };

const symbolsOrRule = (expected) => (Array.isArray(expected) ? { symbols: expected } : expected);

test.each([
  ['rel15', slot('A', 0, 14, 1), [2, 11]],
  ['rel15', slot('A', 3, 9, 2, late), [3, 6, 9]],
  ['rel15', slot('A', 3, 9, 2), 'start-after-dmrs'],
  ['rel15', slot('A', 0, 3, 0, late), 'dmrs-after-allocation'],
  ['rel15', slot('A', 0, 4, 0, { ...late, ...double }), 'dmrs-after-allocation'],
  ['rel15', slot('A', 0, 14, 3, late), 'pos3-needs-type-a-position-2'],
  ['rel15', slot('A', 0, 14, 2, double), 'no-dmrs-position'],
  ['rel15', slot('A', 0, 13, 0, extended), 'invalid-length'],
  ['rel15', slot('B', 5, 7, 1), [5, 9]],
  ['rel15', slot('B', 5, 6, 1), 'invalid-length'],
  ['rel15', slot('B', 5, 6, 1, extended), [5, 9]],
  ['rel15', slot('B', 8, 7, 1), 'past-end-of-slot'],
  ['rel15', slot('B', 0, 10, 1), 'invalid-length'],
  ['rel16', slot('B', 0, 10, 1), [0, 7]],
  ['rel16', slot('B', 1, 13, 3, late), [1, 4, 7, 10]],
  ['rel16', slot('B', 2, 12, 1, double), [2, 3, 10, 11]],
  ['rel16', slot('B', 0, 4, 0, double), 'no-dmrs-position'],
  ['rel16', slot('B', 0, 14, 0), 'invalid-length'],
  // l1
  ['rel16', slot('A', 0, 14, 1, { ...late, ...crs, additionalDmrsDlAlt: true }), [3, 12]],
  ['rel16', slot('A', 0, 14, 1, { ...late, ...crs }), [3, 11]],
  ['rel16', slot('A', 0, 14, 1, { ...crs, additionalDmrsDlAlt: true }), [2, 11]],
  ['rel16', slot('A', 0, 14, 2, { ...late, ...crs, additionalDmrsDlAlt: true }), [3, 7, 11]],
  ['rel15', slot('A', 0, 14, 1, crs), [2, 11]],
  // CORESET
  ['rel15', slot('B', 0, 2, 0, { coresetSymbols: 1 }), [1]],
  ['rel15', slot('B', 0, 2, 0, { coresetSymbols: 2 }), 'front-load-shifted-too-far'],
  ['rel15', slot('B', 0, 4, 0, { coresetSymbols: 2 }), [2]],
  ['rel15', slot('B', 0, 4, 0, { coresetSymbols: 3 }), 'front-load-shifted-too-far'],
  ['rel15', slot('B', 0, 7, 1, { coresetSymbols: 1 }), [1, 5]],
  ['rel15', slot('B', 0, 7, 1, { coresetSymbols: 2 }), [2]],
  ['rel15', slot('B', 0, 7, 1, { coresetSymbols: 4 }), 'front-load-shifted-too-far'],
  ['rel16', slot('B', 0, 5, 1, { coresetSymbols: 1 }), [1, 4]],
  ['rel18', slot('B', 0, 5, 1, { coresetSymbols: 1 }), [1]],
  ['rel16', slot('B', 0, 10, 0, { coresetSymbols: 4 }), [4]],
  ['rel18', slot('B', 0, 10, 0, { coresetSymbols: 4 }), 'front-load-shifted-too-far'],
  ['rel18', slot('B', 0, 13, 2, { coresetSymbols: 2 }), [2, 7, 11]],
  ['rel18', slot('B', 1, 13, 2, { coresetSymbols: 2 }), 'additional-dmrs-shifted-too-far'],
  // LTE CRS
  ['rel16', slot('B', 4, 10, 1, crs), [5, 12]],
  ['rel16', slot('B', 3, 10, 1, crs), [3, 10]],
  ['rel16', slot('B', 3, 10, 2, crs), [4, 8, 11]],
  ['rel16', slot('B', 4, 10, 1, { ...crs, numerology: 1 }), [4, 11]],
  ['rel16', slot('B', 4, 9, 1, crs), [4, 11]],
  ['rel16', slot('B', 4, 10, 0, { ...crs, ...double }), [4, 5]],
])('PDSCH %s %j gives %j', (release, input, expected) => {
  expect(ask(release, 'pdsch-dmrs-symbols', input)).toEqual(symbolsOrRule(expected));
});

test.each([
  [slot('A', 0, 14, 3), [2, 5, 8, 11]],
  [slot('A', 1, 13, 0), 'invalid-start'],
  [slot('A', 0, 3, 0), 'invalid-length'],
  [slot('B', 13, 1, 3), [13]],
  [slot('B', 2, 12, 2), [2, 7, 12]],
  [slot('B', 0, 14, 1, double), [0, 1, 9, 10]],
  [slot('A', 0, 14, 1, hop), [2, 6, 7, 11]],
  [slot('A', 0, 14, 2, { ...hop, ...late }), [3, 7, 11]],
  [slot('A', 0, 9, 1, hop), [2, 4, 8]],
  [slot('A', 0, 7, 0, hop), 'no-dmrs-position'],
  [slot('B', 3, 9, 1, hop), [3, 7, 11]],
  [slot('B', 3, 2, 0, hop), [3, 4]],
  [slot('B', 0, 14, 0, { ...hop, ...double }), 'double-symbol-with-hopping'],
  [slot('A', 0, 12, 3, { msgA: true }), [2, 5, 8, 11]],
  [slot('A', 0, 12, 0, { msgA: true, dmrsType: 2 }), 'msga-needs-basic-type-1'],
])('PUSCH %j gives %j', (input, expected) => {
  expect(ask('rel16', 'pusch-dmrs-symbols', input)).toEqual(symbolsOrRule(expected));
});
