import { formatAlternatives, formatSources, parseAlternatives, parseSources } from '../../src/corpus/vector-cells.js';
import { findSuite } from '../../src/suites/registry.js';

const fields = findSuite('pusch-antenna-ports').output;
const output = { cdmGroupsWithoutData: 2, ports: [0, 1], frontLoadSymbols: 1, nScid: 0 };
const source = { clause: 'a clause' };

test('an alternative is written as its difference from the answer', () => {
  const alternatives = [
    { readings: ['a', 'corrected-later'], versions: ['TS 1 V2.0'], rejected: true as const, rule: 'some-rule' },
    { readings: ['b'], output: { cdmGroupsWithoutData: 2, ports: [2, 3], frontLoadSymbols: 1 } },
  ];
  const cell = 'a + corrected-later (TS 1 V2.0): rejected some-rule; b: ports=[2 3] nScid=';
  expect(formatAlternatives(fields, { output, source, alternatives })).toBe(cell);
  expect(parseAlternatives(fields, cell, output)).toStrictEqual(alternatives);
});

test('an alternative to a rejection is written whole', () => {
  const alternatives = [{ readings: ['b'], output }];
  const cell = 'b: cdmGroupsWithoutData=2 ports=[0 1] frontLoadSymbols=1 nScid=0';
  expect(formatAlternatives(fields, { rejected: true, rule: 'r', source, alternatives })).toBe(cell);
  expect(parseAlternatives(fields, cell)).toStrictEqual(alternatives);
});

test('fields from one place share an entry', () => {
  const row = { clause: 'TS 1 2', table: '2-1', row: 'value 3' };
  const sources = { ports: row, nScid: row, frontLoadSymbols: source, occIndex: { ...source, row: 'item 2' } };
  const cell = 'ports nScid: TS 1 2|2-1|value 3; frontLoadSymbols: a clause; occIndex: a clause||item 2';
  expect(formatSources(sources)).toBe(cell);
  expect(parseSources(cell)).toStrictEqual(sources);
});

test.each([
  ['ports=[1]', 'expected READINGS: ANSWER'],
  ['a: constructor=1', 'expected an output as name=value'],
  ['a: ports', 'expected an output as name=value'],
  ['a: ports=1', 'expected array'],
])('the alternative %s is refused', (cell, message) => {
  expect(() => parseAlternatives(fields, cell)).toThrow(message);
});

test('a source without its fields is refused', () => {
  expect(() => parseSources('TS 1 2')).toThrow('expected FIELDS: CLAUSE|TABLE|ROW');
});
