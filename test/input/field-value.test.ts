import { expect, test } from '@jest/globals';
import { openCorpus } from '../../src/corpus/corpus.js';
import { normalizeInput } from '../../src/input/field-value.js';
import { inputOfTerms } from '../../src/input/input-terms.js';
import { rrcWords } from '../../src/input/rrc-words.js';
import { whereFilter } from '../../src/harness/selection/where.js';
import { findSuite, suites } from '../../src/suites/registry.js';

test.each([
  ['pdsch-dmrs-symbols', 'mappingType', 'typeB', 'B'],
  ['pdsch-dmrs-symbols', 'typeAPosition', 'pos3', 3],
  ['pdsch-dmrs-symbols', 'numerology', 'kHz120', 3],
  ['pdsch-dmrs-symbols', 'extendedCyclicPrefix', 'extended', true],
  ['pdsch-coscheduling', 'maxLength2', 'len2', 2],
  ['dci-field-width', 'dmrsTypeB', 'type2', 2],
  ['pusch-grant', 'transformPrecoding', 'disabled', false],
  ['pusch-grant', 'dciFormat', 'format0-1', '0_1'],
  ['pusch-grant', 'maxPtrsPorts', 'n2', 2],
  ['ptrs-density', 'mcsTable', 'qam64LowSE', 3],
  ['ptrs-density', 'rntiType', 'MCS-C-RNTI', 'MCS-C'],
  ['ptrs-re-offset', 'resourceElementOffset', 'offset10', 2],
  ['pusch-transmission', 'cgAdditionalPosition', 'pos3', 3],
  ['pusch-transmission', 'ptrsPower', 'p10', 2],
  ['ptrs-re-offset', 'port', 1003, 3],
  ['pdsch-ptrs-association', 'ports', '1000,1002', [0, 2]],
])('%s reads %s from %j', (suite, name, text, value) => {
  expect(normalizeInput(findSuite(suite), { [name]: text })).toEqual({ [name]: value });
});

test.each([
  ['pdsch-dmrs-symbols', { typeAPosition: 'pos1', additionalPosition: 'len1', mappingType: 'type1', length: 'n2' }],
  ['pusch-ptrs-association', { ports: [1000] }],
  ['pdsch-ptrs-association', { ports: [0, 1001] }],
  ['dmrs-port-parameters', { channel: 'pusch', port: 1000 }],
])('%s leaves %j, which does not fit', (suite, given) => {
  expect(normalizeInput(findSuite(suite), given)).toEqual(given);
});

test('each list of RRC words is for an input that exists', () => {
  const inputs = new Set(suites.flatMap(({ input }) => Object.keys(input)));
  expect(Object.keys(rrcWords).filter((name) => !inputs.has(name))).toEqual([]);
});

test.each([
  ['pdsch-ptrs-association', 'ports_1=1000 ports_2=1002 ports_3=NA dmrsType=1 mcs=9', { ports: [0, 2] }],
  ['pdsch-ptrs-association', 'portsMask=0x5 dmrsType=1 mcs=9', { ports: [0, 2] }],
  ['ptrs-symbols', 'startSymbol=0 length=14 symbolsMask=0x804 timeDensity=2', { dmrsSymbols: [2, 11] }],
])('query %s %s', (suite, terms, input) => {
  expect(inputOfTerms(findSuite(suite), terms.split(' '))).toMatchObject(input);
});

test.each([
  ['ports_1=0 ports_3=2', 'no gap or repeat, got ports_3'],
  ['ports_1=0 ports_2=NA ports_3=2', 'field ports: '],
  ['ports=0 portsMask=1', 'ports is given twice'],
  ['portsMask=-1', 'field portsMask: expected'],
])('query refuses %s', (terms, message) => {
  const all = [...terms.split(' '), 'dmrsType=1', 'mcs=9'];
  expect(() => inputOfTerms(findSuite('pdsch-ptrs-association'), all)).toThrow(message);
});

test('--where takes a list by its items, and by a mask in any order', () => {
  const [corpus, suite] = [openCorpus('rel15'), findSuite('pdsch-ptrs-association')];
  const picked = (terms, ports) => whereFilter(corpus, [suite], terms)({ suite: suite.name, input: { ports } });
  const lists = [
    [0, 2],
    [2, 0],
    [0, 1],
  ];
  expect(lists.map((ports) => picked(['ports_1=0', 'ports_2=2'], ports))).toEqual([true, false, false]);
  expect(lists.map((ports) => picked(['portsMask=0b101'], ports))).toEqual([true, true, false]);
});

test('query takes the same spellings, and None is a value where the field has that word', () => {
  const terms = ['ports=0', 'maxPtrsPorts=n1', 'maxRank=0b10', 'value=0x1', 'mcs=NA', 'multiTrp=None'];
  const input = inputOfTerms(findSuite('pusch-ptrs-association'), terms);
  expect(input).toMatchObject({ maxPtrsPorts: 1, maxRank: 2, value: 1, multiTrp: 'none' });
  expect(input).not.toHaveProperty('mcs');
});

test('so does --where', () => {
  const [corpus, suite] = [openCorpus('rel15'), findSuite('dmrs-port-parameters')];
  const chosen = (...terms: string[]) => corpus.vectors(suite.name).filter(whereFilter(corpus, [suite], terms));
  expect(chosen('dmrsType=type2', 'port=1011', 'frontLoadSymbols=len2').map(({ input }) => input)).toMatchObject([
    { channel: 'pdsch', dmrsType: 2, port: 11 },
  ]);
  expect(() => chosen('port=0011')).toThrow('may be binary');
  expect(() => chosen('dmrsType=pos2')).toThrow('expected one of 1, 2');
});
