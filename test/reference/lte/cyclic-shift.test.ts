import { describe, expect, test } from '@jest/globals';
import { answer } from '../../../src/corpus/look-up.js';
import { outcome, pairsOf, validFields } from '../../support/lte-vectors.js';

const suite = 'lte-pusch-cyclic-shift';
const vectorsOf = (release: string) =>
  validFields<{ field: number; layer: number; nDmrs2: number; occ: number[] }>(release, suite);

test.each([
  [0b000, 0, 0, [1, 1]],
  [0b001, 1, 0, [1, -1]],
  [0b010, 2, 6, [1, 1]],
  [0b100, 3, 11, [1, 1]],
  [0b110, 2, 1, [1, -1]],
  [0b111, 3, 6, [1, -1]],
])('TS 36.211 Table 5.5.2.1.1-1: field %i, layer %i', (field, layer, nDmrs2, occ) => {
  expect(outcome('lte', suite, { field, layer })).toEqual({ nDmrs2, occ });
});

describe.each(['lte', 'draft-lte', 'draft-lte-revised'])('%s', (release) => {
  const vectors = vectorsOf(release);

  test('the layers of one grant are at least a quarter of the 12 shifts apart', () => {
    const pairs = pairsOf(vectors).filter(([left, right]) => left.field === right.field);
    expect(pairs).toHaveLength(8 * 6);
    for (const [left, right] of pairs) expect([3, 6, 9]).toContain(Math.abs(left.nDmrs2 - right.nDmrs2));
  });

  test('two fields never give one layer the same shift', () => {
    expect(new Set(vectors.map(({ layer, nDmrs2 }) => `${layer} ${nDmrs2}`)).size).toBe(32);
  });

  // The rules that section 2.1 of the uplink OCC proposal states in words, apart from its tables.
  test('cover codes follow from that of layer 0', () => {
    const flippedLayers = (field: number) => {
      if ([0b000, 0b001, 0b010, 0b111].includes(field)) return [2, 3];
      return release === 'draft-lte-revised' && [0b011, 0b110].includes(field) ? [1, 3] : [];
    };
    for (const { field, layer, occ } of vectors) {
      const first = vectors.find((each) => each.field === field && each.layer === 0)?.occ[1] ?? 0;
      expect(occ).toEqual([1, flippedLayers(field).includes(layer) ? -first : first]);
    }
  });
});

test('draft-lte equals lte', () => {
  expect(vectorsOf('draft-lte')).toEqual(vectorsOf('lte'));
});

test('draft-lte-revised differs in exactly four vectors', () => {
  const published = vectorsOf('lte').map((vector) => JSON.stringify(vector));
  expect(vectorsOf('draft-lte-revised').filter((vector) => !published.includes(JSON.stringify(vector)))).toEqual([
    { field: 3, layer: 1, nDmrs2: 10, occ: [1, -1] },
    { field: 3, layer: 3, nDmrs2: 1, occ: [1, -1] },
    { field: 6, layer: 1, nDmrs2: 4, occ: [1, 1] },
    { field: 6, layer: 3, nDmrs2: 7, occ: [1, 1] },
  ]);
});

test('a draft cites the published table for the shifts that it does not print', () => {
  expect(answer('draft-lte', suite, { field: 3, layer: 0 })).not.toHaveProperty('related');
  expect(answer('draft-lte-revised', suite, { field: 3, layer: 1 })).toMatchObject({
    source: { table: '2', row: 'field 011' },
    related: ['TS 36.211 5.5.2.1.1, Table 5.5.2.1.1-1'],
  });
});
