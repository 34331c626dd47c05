import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { formatVectorFile, parseVectorFile } from '../../src/corpus/vector-file.js';
import { findSuite } from '../../src/suites/registry.js';

const suite = findSuite('lte-pusch-cyclic-shift');
const text = fc.string({ unit: fc.constantFrom('a', 'π', ' ', ',', '"', '\n', '\r'), minLength: 1 });
const answer = fc.oneof(
  fc.record({ output: fc.record({ nDmrs2: fc.nat(11), occ: fc.array(fc.constantFrom(1, -1)) }) }),
  fc.record({ rejected: fc.constant(true), rule: text }),
);
const rest = fc.record({
  id: text,
  input: fc.record({ field: fc.nat(7), layer: fc.nat(3) }),
  source: fc.record({ clause: text, table: text, row: text }, { requiredKeys: ['clause'] }),
});
const vectors = fc.array(fc.tuple(answer, rest).map(([one, other]) => ({ suite: suite.name, ...one, ...other })));

test('vectors come back from their file as they were, whatever their text holds', () => {
  const survives = (list) => void expect(parseVectorFile(suite, formatVectorFile(suite, list), 'file')).toEqual(list);
  fc.assert(fc.property(vectors, survives), { seed: 1, numRuns: 500 });
});

test('a short line is named', () => {
  expect(() => parseVectorFile(suite, 'id,field,layer\nx,1\n', 'file')).toThrow(
    'file, line 2: expected 3 cells, got 2',
  );
});
