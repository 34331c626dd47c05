import { describe, expect, test } from '@jest/globals';
import { drawVectors } from '../../src/corpus/generate.js';
import { loadRelease, releaseNames } from '../../src/corpus/load-release.js';
import { answer } from '../../src/corpus/look-up.js';
import { schemaProblem } from '../../src/corpus/schema-check.js';
import { vectorSchema } from '../../src/corpus/suite-schemas.js';
import { vectorColumns } from '../../src/corpus/vector-file.js';
import { findSuite, suites } from '../../src/suites/registry.js';

describe.each(suites)('$name', (suite) => {
  test('no two columns share a name, even in another case', () => {
    const names = vectorColumns(suite);
    expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(names.length);
  });

  test('no two fields can write the same part of an id', () => {
    const parts = Object.values(suite.input).flatMap(({ tag, shape }) =>
      shape.type === 'string' && 'enum' in shape ? shape.enum.map((word) => `${tag}${word}`) : [tag],
    );
    expect(new Set(parts).size).toBe(parts.length);
  });

  test('says whether it is enumerated or sampled', () => {
    expect(suite.coverage).toMatch(/^(exhaustive|sampled)/);
  });
});

test.each(releaseNames())('random inputs of %s fit the schemas, stay in the release and repeat for a seed', (name) => {
  const release = loadRelease(name);
  for (const suite of release.suites.map((each) => findSuite(each))) {
    const schema = vectorSchema(suite);
    const vectors = [...drawVectors(release, suite, 60, 7)];
    expect(vectors).toHaveLength(60);
    expect(vectors.filter((vector) => schemaProblem(schema, vector) || vector.rule === 'not-in-release')).toEqual([]);
    expect([...drawVectors(release, suite, 3, 7)]).toEqual(vectors.slice(0, 3));
  }
});

test.each([
  [{ otherScramblingId: 0 }, 'not-in-release'],
  [{ perCdmGroupInit: true }, 'not-in-release'],
  [{ perCdmGroupInit: false }, undefined],
])('in rel15, a field of a later release set as in %j gives the rule %s', (field, rule) => {
  const input = { slot: 0, symbol: 2, scramblingId: 1, nScid: 0, count: 1, ...field };
  expect(answer('rel15', 'dmrs-sequence', input).rule).toBe(rule);
});

const layout = {
  mappingType: 'B',
  startSymbol: 4,
  length: 7,
  typeAPosition: 2,
  additionalPosition: 1,
  frontLoadSymbols: 1,
};

// Users' known-failures files hold ids, so these can never change.
test.each([
  [
    'pdsch-antenna-ports/type2.len1.cw1.v23',
    { value: 23, codewords: 1, maxLength: 1, dmrsType: 2, twoTciStates: false },
  ],
  [
    'pusch-antenna-ports/no-tp.type1.len2.rank3.v0.enh',
    { transformPrecoding: false, dmrsType: 1, maxLength: 2, rank: 3, value: 0, dmrsTypeEnh: true },
  ],
  ['pusch-dmrs-symbols/B.s4.l7.ta2.pos1.fl1.hop', { ...layout, intraSlotHopping: true }],
  ['pdsch-dmrs-symbols/B.s4.l7.ta2.pos1.fl1', { ...layout, lteCrsSymbols: [] }],
  ['ptrs-symbols/s0.l14.dmrs2_11.every2', { startSymbol: 0, length: 14, dmrsSymbols: [2, 11], timeDensity: 2 }],
  ['dmrs-port-parameters/pusch.type1.p3', { channel: 'pusch', dmrsType: 1, port: 3 }],
])('%s is the id of %j', (id, input) => {
  expect(answer('rel18', id.split('/')[0], input).id).toBe(id);
});
