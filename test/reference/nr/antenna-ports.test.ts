// Expected values are read from TS 38.212 7.3.1.1.2 and 7.3.1.2.2.
import { expect, test } from '@jest/globals';
import { loadVectors } from '../../../src/corpus/corpus.js';
import { ask } from '../../support/model.js';

const pusch = (more) => ({ transformPrecoding: false, dmrsType: 1, maxLength: 1, rank: 1, value: 0, ...more });
const row = (cdmGroupsWithoutData, ports, frontLoadSymbols, more = {}) => ({
  cdmGroupsWithoutData,
  ports,
  frontLoadSymbols,
  ...more,
});

test.each([
  ['rel15', { dmrsType: 1, maxLength: 1, codewords: 2, value: 0 }, 'no-table'],
  ['rel15', { dmrsType: 1, maxLength: 1, codewords: 1, value: 16 }, 'unlisted-value'],
  ['rel15', { dmrsType: 1, maxLength: 1, codewords: 1, value: 12, twoTciStates: true }, 'not-in-release'],
  ['rel16', { dmrsType: 1, maxLength: 1, codewords: 1, value: 12, twoTciStates: true }, row(2, [0, 2, 3], 1)],
  ['rel17', { dmrsType: 1, maxLength: 1, codewords: 1, value: 0, dmrsTypeEnh: true }, 'not-in-release'],
])('PDSCH %s %j gives %j', (release, input, expected) => {
  expect(ask(release, 'pdsch-antenna-ports', input)).toEqual(expected);
});

test.each([
  ['rel15', { value: 3 }, row(2, [1], 1)],
  ['rel15', { transformPrecoding: true, dmrsType: 2 }, 'no-table'],
  ['rel16', { transformPrecoding: true, pi2Bpsk: true, value: 3 }, row(2, [2], 1, { nScid: 1 })],
  ['rel18', { transformPrecoding: true, occLength: 2 }, 'not-in-release'],
  ['rel19', { transformPrecoding: true, occLength: 2, value: 3 }, row(2, [3], 1, { occIndex: 1 })],
  [
    'rel19',
    { transformPrecoding: true, maxLength: 2, pi2Bpsk: true, occLength: 4, value: 10 },
    row(2, [6], 2, { nScid: 0, occIndex: 2 }),
  ],
  ['rel19', { occLength: 2 }, 'no-table'],
  ['rel19', { dmrsType: 2, maxLength: 2, rank: 5, value: 2 }, 'unlisted-value'],
])('PUSCH %s %j gives %j', (release, input, expected) => {
  expect(ask(release, 'pusch-antenna-ports', pusch(input))).toEqual(expected);
});

test('the explicit rows of Table 7.3.1.1.2-18A win over its reserved range', () => {
  const at = (value) =>
    ask('rel19', 'pusch-antenna-ports', pusch({ dmrsType: 2, rank: 3, multipanelSdm: true, value }));
  expect([at(3), at(4), at(5)]).toEqual([
    expect.objectContaining({ frontLoadSymbols: 1 }),
    expect.objectContaining({ frontLoadSymbols: 1 }),
    'reserved-value',
  ]);
});

test.each([
  ['rel17', 28, 872],
  ['rel19', 86, 4384],
])('%s has %i tables and %i codepoints', (release, tables, codepoints) => {
  const cited = ['pdsch-antenna-ports', 'pusch-antenna-ports']
    .flatMap((suite) => loadVectors(release, suite))
    .filter(({ source }) => source.table);
  expect(new Set(cited.map(({ source }) => source.table)).size).toBe(tables);
  expect(new Set(cited.map(({ source, input }) => `${source.table} ${input.codewords} ${input.value}`)).size).toBe(
    codepoints,
  );
});
