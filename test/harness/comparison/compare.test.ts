import { describe, expect, test } from '@jest/globals';
import { compareReply } from '../../../src/harness/comparison/compare.js';
import { right, vectorOf } from '../../support/type1-answers.js';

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

describe('alternatives', () => {
  const other = { readings: ['later'], output: { cdmGroupsWithoutData: 1, ports: [4, 6], frontLoadSymbols: 1 } };
  const refusal = { readings: ['may-refuse'], rejected: true, rule: 'capability' };
  const vector = { ...vectorOf(11), alternatives: [other, refusal] };

  test.each([
    ['its own answer', right[11], passed],
    ['another output', { output: other.output }, { ...passed, alternative: other }],
    ['a rejection', { rejected: true }, { ...passed, alternative: refusal }],
    ['a mixture of two answers', changed(11, { ports: [4, 6] }), failed('wrong-output', 'ports')],
    ['an error', { error: 'assert' }, failed('error')],
  ])('%s', (_, reply, expected) => expect(compareReply(vector, reply)).toEqual(expected));

  test('an invalid vector passes with the output of another reading, and with no other', () => {
    const invalid = { ...vectorOf(12), alternatives: [other] };
    expect(compareReply(invalid, { output: other.output }).status).toBe('passed');
    expect(compareReply(invalid, right[11])).toEqual(failed('accepted-invalid'));
  });
});

describe('other forms of an output', () => {
  const wrongPorts = failed('wrong-output', 'ports');
  test.each([
    ['PDSCH ports from 1000', { ports: [1000, 1002] }, passed],
    ['ports from 1000 in another order', { ports: [1002, 1000] }, wrongPorts],
    ['ports from 0 and from 1000', { ports: [0, 1002] }, wrongPorts],
    ['a mask', { ports: undefined, portsMask: 5 }, passed],
    ['a mask in hexadecimal', { ports: null, portsMask: '0x05' }, passed],
    ['a mask with a port too many', { ports: undefined, portsMask: 7 }, wrongPorts],
    ['a mask that is no number', { ports: undefined, portsMask: 5.5 }, wrongPorts],
    ['a right mask beside a wrong list', { ports: [0, 1], portsMask: 5 }, wrongPorts],
    ['an RRC word', { frontLoadSymbols: 'len1' }, passed],
    ['the wrong RRC word', { frontLoadSymbols: 'len2' }, failed('wrong-output', 'frontLoadSymbols')],
  ])('%s', (_, change, expected) => expect(compareReply(vectorOf(11), changed(11, change))).toEqual(expected));

  test('PUSCH ports do not count from 1000', () => {
    const vector = { ...vectorOf(11), suite: 'pusch-antenna-ports' };
    expect(compareReply(vector, changed(11, { ports: [1000, 1002] }))).toEqual(wrongPorts);
  });

  test('a mask of ports is a set, and bit n of a mask of symbols is symbol n', () => {
    const vector = { ...vectorOf(11), suite: 'pdsch-grant', output: { ports: [0, 1, 4, 2], symbols: [2, 11] } };
    expect(compareReply(vector, { output: { portsMask: 0b10111, symbolsMask: 0x804 } })).toEqual(passed);
    expect(compareReply(vector, { output: { portsMask: 0b10111, symbolsMask: 0x402 } }).fields).toEqual(['symbols']);
  });
});

describe('pilots', () => {
  const [re, im] = [
    [1, 1, -1, 1],
    [1, -1, 1, 1],
  ];
  const vector = { ...vectorOf(0), suite: 'dmrs-resource-elements', output: { re, im } };
  const times = (gain, parts) => parts.map((part) => gain * part);

  test.each([
    ['unit power', times(0.7071, re), times(0.7071, im), []],
    ['Q15', times(23170, re), times(23170, im), []],
    ['an error of 0.7%', [1.01, 1, -1, 0.99], im, []],
    ['an error of 2%', [1.03, 1, -1, 0.97], im, ['re']],
    ['zeros', times(0, re), times(0, im), ['re', 'im']],
    ['a negative gain', times(-1, re), times(-1, im), ['re', 'im']],
    ['the conjugate', times(3, re), times(-3, im), ['im']],
    ['a gain for each part', re, times(2, im), ['re', 'im']],
    ['an element too few', times(2, re), times(2, im).slice(1), ['im']],
    ['text', re.map(String), im, ['re']],
  ])('%s', (_, re, im, wrong) => expect(compareReply(vector, { output: { re, im } }).fields ?? []).toEqual(wrong));

  test.each([
    [0.5, 'passed'],
    [0, 'failed'],
    [-0.5, 'failed'],
  ])('one part alone at a gain of %d', (gain, status) => {
    expect(compareReply(vector, { output: { im: times(gain, im) } }, ['im']).status).toBe(status);
  });
});
