// What must hold of the frozen precoding, SRI and PT-RS vectors, whatever the tables say.
import { describe, expect, test } from '@jest/globals';
import { runImplementation } from '../../src/harness/live/run.js';
import { ask, nrReleases, validVectors } from '../support/model.js';

const rises = (list) => list.every((item, at) => at === 0 || list[at - 1] < item);
const choose = (n, k) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);
const portCount = (mask) => mask.toString(2).replaceAll('0', '').length;

describe.each(nrReleases)('%s', (release) => {
  const always = (title, suite, holds) =>
    test(`${suite}: ${title}`, () => {
      const vectors = validVectors(release, suite);
      expect(vectors.length).toBeGreaterThan(0);
      expect(vectors.filter((vector) => !holds(vector)).map(({ id }) => id)).toEqual([]);
    });

  always('the layers fit the ports, the rank and the waveform', 'pusch-precoding', (vector) => {
    const { layers, srsPorts, maxRank, transformPrecoding, firstLayers = layers } = vector;
    return layers <= Math.min(srsPorts, transformPrecoding ? 1 : maxRank) && layers === firstLayers;
  });
  always(
    'the value fits the field, and each layer has a PT-RS port',
    'pusch-precoding',
    ({ value, bits, layers, ptrsPortOfLayer }) => value < 2 ** bits && ptrsPortOfLayer.length === layers,
  );
  always('a UE gets no precoder that is more coherent than it is', 'pusch-precoding', (vector) => {
    const { srsPorts, transformPrecoding, codebookSubset, layers, tpmi } = vector;
    if (srsPorts === 8 || vector.ulFullPowerTransmission) return true;
    const { antennaPortMasks } = ask(release, 'pusch-precoding-matrix', { srsPorts, transformPrecoding, layers, tpmi });
    const most = { nonCoherent: 1, partialAndNonCoherent: 2 }[codebookSubset] ?? 4;
    return antennaPortMasks.every((mask) => portCount(mask) <= most);
  });
  test.each([
    ['pusch-precoding', ({ layers, tpmi }) => [layers, tpmi]],
    ['pusch-sri', ({ sri }) => sri],
  ])('%s: no two values of a field mean the same', (suite, meaning) => {
    const keys = validVectors(release, suite).map((vector) => `${vector.id.replace(/\.v\d+$/, '')} ${meaning(vector)}`);
    expect(new Set(keys).size).toBe(keys.length);
  });

  always('two layers share all their antenna ports or none', 'pusch-precoding-matrix', ({ antennaPortMasks }) =>
    antennaPortMasks.every((a) => antennaPortMasks.every((b) => a === b || (a & b) === 0)),
  );
  always('a set of antenna ports has no more layers than ports', 'pusch-precoding-matrix', ({ antennaPortMasks }) =>
    antennaPortMasks.every((a) => antennaPortMasks.filter((b) => a === b).length <= portCount(a)),
  );

  always(
    'the resources rise, and are in the set',
    'pusch-sri',
    ({ sri, srsResources, maxRank }) => rises(sri) && sri.at(-1) < srsResources && sri.length <= maxRank,
  );
  always('the width is that of the formulas of TS 38.212', 'pusch-sri', (vector) => {
    const { txConfig, srsResources, maxRank, firstLayers, bits } = vector;
    const most = txConfig === 'codebook' ? 1 : Math.min(maxRank, srsResources);
    const counts = Array.from({ length: most }, (_, k) => choose(srsResources, k + 1));
    return bits === Math.ceil(Math.log2(firstLayers ? Math.max(...counts) : counts.reduce((sum, each) => sum + each)));
  });

  // The tables round 3.01 dB to 3, and 8.451 to 8.45.
  const borrows = (layers, ptrsEpreRatio) => ptrsEpreRatio >= 0 && ptrsEpreRatio <= 1000 * Math.log10(layers) + 1.1;
  always('PT-RS takes no more than the power of all layers', 'pdsch-ptrs-power', ({ layers, ptrsEpreRatio }) =>
    borrows(layers, ptrsEpreRatio),
  );
  always('PT-RS takes no more than the muted elements leave', 'pusch-ptrs-power', (vector) =>
    borrows(vector.layers * vector.ptrsPorts, vector.ptrsEpreRatio),
  );

  always(
    'the samples are distinct, inside the symbol, and of one magnitude',
    'pusch-ptrs-samples',
    ({ m, re, im, groups, samplesPerGroup, prbs }) =>
      rises([-1, ...m, 12 * prbs]) &&
      [m, re, im].every(({ length }) => length === groups * samplesPerGroup) &&
      m.every((index, at) => re[at] * im[at] === (index % 2 === 0 ? 1 : -1)),
  );
});

test('a precoding field one bit too wide for 2 ports, maxRank 1 and nonCoherent fails the corpus', async () => {
  const isAffected = ({ srsPorts, maxRank, codebookSubset }) =>
    srsPorts === 2 && maxRank === 1 && codebookSubset === 'nonCoherent';
  const answer = (input) => {
    const output = ask('rel15', 'pusch-precoding', input);
    if (typeof output === 'string') return { rejected: true };
    return isAffected(input) ? { ...output, bits: 2 } : output;
  };
  const implementation = { name: 'one mistake', version: '1', suites: { 'pusch-precoding': answer } };
  const failures = [
    ...(await runImplementation({ release: 'rel15', suites: ['pusch-precoding'], implementation })).failures,
  ];
  expect(failures.map(({ id }) => id)).toContain('pusch-precoding/srs2.no-tp.maxrank1.nonCoherent.v0');
  expect(failures.filter(({ input }) => !isAffected(input))).toEqual([]);
});
