import { describe, expect, test } from '@jest/globals';
import { loadVectors } from '../../../../src/corpus/corpus.js';
import { loadRelease } from '../../../../src/corpus/load-release.js';
import { answer } from '../../../../src/corpus/look-up.js';
import { range } from '../../../../src/reference/cells.js';

const draft = 'draft-rel18';
const proposed = 'draft-rel18-proposed';

const pdsch = (release: string, dmrsType: number, maxLength: number, codewords: number, value: number) =>
  answer(release, 'pdsch-antenna-ports', { dmrsType, maxLength, codewords, value, dmrsTypeEnh: true });

const valuesWith = (release: string, table: number, codewords: number, status: string) =>
  loadVectors(release, 'pdsch-antenna-ports')
    .filter(({ source, input }) => source.table === `7.3.1.2.2-${table}-X` && input.codewords === codewords)
    .filter(({ source }) => source.row?.endsWith(`(${status})`))
    .map(({ input }) => input.value);

test.each([draft, proposed])('%s is not normative', (name) => {
  expect(loadRelease(name).normative).toBe(false);
});

describe('the eType tables', () => {
  test.each([
    [1, 1, 1, 29, 2, [2, 3, 10, 11], 1, 'agreed'],
    [1, 1, 1, 23, 2, [8, 10], 1, 'bracketed'],
    [1, 1, 2, 3, 2, [0, 1, 2, 3, 8, 9, 10, 11], 1, 'agreed'],
    [1, 1, 2, 5, 2, [0, 1, 8, 2, 3, 10], 1, 'bracketed'],
    [1, 2, 1, 61, 2, [8, 10, 12, 14], 2, 'agreed'],
    [1, 2, 1, 83, 2, [7, 12, 13], 2, 'bracketed'],
    [1, 2, 2, 22, 2, [0, 1, 8, 2, 3, 10, 11], 1, 'bracketed'],
    [2, 1, 1, 45, 3, [15, 16, 17], 1, 'bracketed'],
    [2, 1, 2, 6, 2, [0, 1, 2, 3, 12, 13, 14], 1, 'agreed'],
    [2, 2, 1, 158, 3, [21, 22, 23], 2, 'bracketed'],
    [2, 2, 2, 69, 3, [4, 5, 16, 17, 10, 11, 22, 23], 2, 'bracketed'],
  ])(
    'eType%i, maxLength %i, %i codewords, value %i',
    (type, length, codewords, value, groups, ports, symbols, status) => {
      expect(pdsch(draft, type, length, codewords, value)).toMatchObject({
        output: { cdmGroupsWithoutData: groups, ports, frontLoadSymbols: symbols },
        source: { row: `value ${value} (${status})` },
      });
    },
  );

  test('later agreements settle every bracket of the first table but row 23 and the added rows', () => {
    expect(valuesWith(draft, 1, 1, 'agreed')).toEqual([...range(0, 20), ...range(24, 29)]);
    expect(valuesWith(draft, 1, 1, 'dropped')).toEqual([21, 22]);
    expect(valuesWith(draft, 1, 2, 'bracketed')).toEqual(range(4, 9));
    expect(pdsch(draft, 1, 1, 1, 21)).toMatchObject({ rule: 'dropped-row' });
  });

  test('the values that the numbering skips are rejected', () => {
    expect(pdsch(draft, 1, 2, 1, 68)).toMatchObject({ rule: 'unlisted-value' });
    expect(pdsch(draft, 2, 2, 1, 128)).toMatchObject({ rule: 'unlisted-value' });
  });
});

test.each([
  [1, 1, 2, [], range(4, 9), []],
  [2, 2, 1, [...range(8, 11), ...range(24, 30), ...range(55, 60)], range(81, 83), [40, 41, 42, ...range(69, 80)]],
  [3, 2, 2, [...range(0, 3), ...range(8, 19)], range(20, 37), []],
  [4, 3, 1, [9, 10, ...range(20, 23), 33, 34, 44, 45, 46], range(60, 62), [47]],
  [5, 3, 2, [2, 3, ...range(8, 11)], range(12, 20), []],
  [
    6,
    4,
    1,
    [9, 10, ...range(20, 23), ...range(42, 47), 67, 68, 78, 79, 80, ...range(100, 105)],
    range(153, 158),
    [81, ...range(129, 152)],
  ],
  [7, 4, 2, [...range(0, 5), ...range(10, 37)], range(38, 69), []],
])('Proposal %i', (_proposal, table, codewords, supported, dropped, open) => {
  expect(valuesWith(proposed, table, codewords, 'proposed')).toEqual(supported);
  expect(valuesWith(proposed, table, codewords, 'dropped')).toEqual(dropped);
  expect(valuesWith(proposed, table, codewords, 'bracketed')).toEqual(open);
});

describe('PUSCH above rank 4', () => {
  const pusch = (release: string, dmrsType: number, maxLength: number, rank: number, value: number) =>
    answer(release, 'pusch-antenna-ports', { transformPrecoding: false, dmrsType, maxLength, rank, value });

  test('is a working assumption, which Proposal 9 confirms', () => {
    const output = { cdmGroupsWithoutData: 2, ports: [0, 1, 2, 3, 6, 8], frontLoadSymbols: 2 };
    const cited = (place: string) => ({ clause: `Rel-18 DM-RS contribution ${place}`, table: '7.3.1.1.2-21B' });
    expect(pusch(draft, 2, 2, 6, 1)).toMatchObject({ output, source: cited('3.1 (working assumption)') });
    expect(pusch(proposed, 2, 2, 6, 1)).toMatchObject({ output, source: cited('Proposal 9') });
  });

  test('rejects the values that Table 20B leaves out, and a rank that has no table', () => {
    expect(pusch(draft, 2, 2, 5, 2)).toMatchObject({ rule: 'unlisted-value' });
    expect(pusch(draft, 2, 2, 5, 12)).toMatchObject({ rule: 'reserved-value' });
    expect(pusch(draft, 2, 1, 7, 0)).toMatchObject({ rule: 'no-table' });
  });
});
