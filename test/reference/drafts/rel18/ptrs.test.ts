import { describe, expect, test } from '@jest/globals';
import { loadRelease } from '../../../../src/corpus/load-release.js';
import { answer } from '../../../../src/corpus/look-up.js';

// Codeword 0 has ports 0 to 3. PT-RS port 0 is shared by 0, 2, 8, 10, and PT-RS port 1 by 1, 3, 9, 11.
const rank8 = { ports: [0, 1, 2, 3, 8, 9, 10, 11], ptrsPortOfLayer: [0, 1, 0, 1, 0, 1, 0, 1] };
// Codeword 0 has ports 0 and 1, which share PT-RS port 0.
const rank5 = { ports: [0, 1, 2, 3, 8], ptrsPortOfLayer: [0, 0, 1, 1, 1] };

describe('PTRS-DMRS association', () => {
  const associate = (alternative: number, value: number, more = {}, release = 'draft-rel18') =>
    answer(release, 'draft-ptrs-association', { alternative, ...rank8, value, ...more });

  test.each([
    [1, 0b1101, [9, 10], [10, 3], 4, 0],
    [2, 0b10, [10, 9], [2, 1], 2, 0],
    [2, 0b10, [10, 10], [2, 1], 2, 0],
    [2, 0b10, [9, 10], [10, 9], 2, 0],
    [3, 0b1101, [9, 10], [10, 3], 2, 2],
    [4, 0b01, [9, 10], [0, 3], 2, 0],
  ])('Alt.%i, value %i, MCS %j', (alternative, value, mcs, dmrsPorts, fieldBits, borrowedBits) => {
    const output = { ptrsPorts: [0, 1], dmrsPorts, fieldBits, borrowedBits };
    expect(associate(alternative, value, { mcs })).toHaveProperty('output', output);
  });

  test('Alt.2 sends no PT-RS port that the chosen codeword does not share', () => {
    expect(associate(2, 0b10, rank5)).toMatchObject({
      output: { ptrsPorts: [0], dmrsPorts: [1] },
      flags: ['draft-one-ptrs-port'],
    });
  });

  test('a value past the ports or the table is rejected', () => {
    expect(associate(1, 0b1000, rank5)).toMatchObject({ rule: 'past-scheduled-ports' });
    expect(associate(4, 4)).toMatchObject({ rule: 'value-wider-than-field' });
  });

  test('layers that cannot be are bad input', () => {
    expect(() => associate(1, 0, { ports: rank5.ports })).toThrow('a ptrsPortOfLayer for each of the 5 ports, got 8');
    expect(() => associate(1, 0, { ...rank5, ports: [0, 1, 2, 3, 3] })).toThrow('expected distinct ports');
  });

  test('Proposal 10 keeps Alt.1 alone, and that is the table of Release 18', () => {
    expect(associate(2, 0, {}, 'draft-rel18-proposed')).toMatchObject({ rule: 'no-table' });
    const tables = loadRelease('draft-rel18-proposed').tables('draft-ptrs-association');
    const published = loadRelease('rel18').tables('pusch-ptrs-association');
    expect(tables.map(({ rows }) => rows)).toEqual([published.find(({ number }) => number === '7.3.1.1.2-26A')?.rows]);
  });
});

describe('Proposal 11', () => {
  const present = (input: object) => answer('draft-rel18-proposed', 'draft-ptrs-presence', { ...input });

  test.each([
    [[9, 10], [1], [2]],
    [[10, 9], [0], [0]],
    [
      [10, 10],
      [0, 1],
      [0, 2],
    ],
    [[9, 9], [], []],
  ])('MCS %j against a threshold of 10', (mcs, ptrsPorts, dmrsPorts) => {
    expect(present({ ...rank5, value: 0, mcs, ptrsMcs1: 10 })).toHaveProperty('output', { ptrsPorts, dmrsPorts });
  });

  test('two PT-RS ports on one codeword come and go together', () => {
    const input = { ...rank8, mcs: [9, 10], ptrsMcs1: 10 };
    expect(present({ ...input, value: 0b0000 })).toHaveProperty('output.ptrsPorts', []);
    expect(present({ ...input, value: 0b1010 })).toHaveProperty('output.dmrsPorts', [8, 9]);
  });

  test('without a threshold, both are sent', () => {
    expect(present({ ...rank5, value: 0, mcs: [0, 0] })).toHaveProperty('output.ptrsPorts', [0, 1]);
  });
});
