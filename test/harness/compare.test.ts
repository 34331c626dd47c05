import { expect, test } from '@jest/globals';
import { compareReply } from '../../src/harness/compare.js';
import { right, vectorOf } from '../support/type1-answers.js';

const changed = (value: 0 | 11, change: object) => ({ output: { ...right[value].output, ...change } });
const passed = { status: 'passed' };
const failed = (kind: string, ...fields: string[]) => ({ status: 'failed', kind, fields });

test.each([
  ['the right output', 11, right[11], passed],
  ['ports in another order', 11, changed(11, { ports: [2, 0] }), failed('wrong-output', 'ports')],
  ['a number as text', 11, changed(11, { frontLoadSymbols: '1' }), failed('wrong-output', 'frontLoadSymbols')],
  ['a missing field', 11, changed(11, { ports: undefined }), failed('wrong-output', 'ports')],
  ['a field that the suite lacks', 11, changed(11, { debug: 1 }), passed],
  ['a bare number for one port', 0, changed(0, { ports: 0 }), passed],
  ['a bare number for two ports', 11, changed(11, { ports: 0 }), failed('wrong-output', 'ports')],
  ['a list for a number', 0, changed(0, { frontLoadSymbols: [1] }), failed('wrong-output', 'frontLoadSymbols')],
  ['a rejected valid input', 0, { rejected: true }, failed('rejected-valid')],
  ['a rejected invalid input', 12, { rejected: true }, passed],
  ['an accepted invalid input', 12, right[0], failed('accepted-invalid')],
  ['an error on an invalid input', 12, { error: 'assert' }, failed('error')],
  ['no answer', 12, null, failed('missing')],
  ['unsupported', 0, { unsupported: true }, { status: 'unsupported' }],
])('%s', (_, value, reply, expected) => {
  expect(compareReply(vectorOf(value), reply)).toEqual(expected);
});

test('only the fields asked for are compared', () => {
  expect(compareReply(vectorOf(11), { output: { ports: [0, 2] } }, ['ports'])).toEqual(passed);
});

test('a value for an output that the vector lacks is a difference, unless it is null or empty', () => {
  const vector = { ...vectorOf(0), suite: 'pusch-antenna-ports' };
  expect(compareReply(vector, changed(0, { nScid: 0 }))).toEqual(failed('wrong-output', 'nScid'));
  expect(compareReply(vector, changed(0, { nScid: null }))).toEqual(passed);
  expect(compareReply(vector, changed(0, { nScid: [] }))).toEqual(passed);
});
