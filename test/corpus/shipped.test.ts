import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { loadVectors } from '../../src/corpus/corpus.js';
import { releaseNames } from '../../src/corpus/load-release.js';
import { root } from '../support/cli.js';

test.each(releaseNames())('%s is within its size, and explains every flag', (release) => {
  const vectors = loadVectors(release);
  const folder = join(root, 'vectors', release);
  expect(vectors.length).toBeLessThan(30_000);
  expect(readdirSync(folder).reduce((sum, file) => sum + statSync(join(folder, file)).size, 0)).toBeLessThan(8e6);

  const page = readFileSync(join(root, 'docs/interpretations.md'), 'utf8');
  const flags = new Set(vectors.flatMap(({ flags = [] }) => flags));
  expect([...flags].filter((flag) => !page.includes(`\n### ${flag}\n`))).toEqual([]);
});

test('a later release keeps the sampled vectors of the one before', () => {
  for (const suite of ['dmrs-resource-elements', 'pdsch-coscheduling', 'pdsch-grant', 'pusch-grant']) {
    const later = new Set(loadVectors('rel19', suite).map(({ id }) => id));
    expect(loadVectors('rel16', suite).filter(({ id }) => !later.has(id))).toEqual([]);
  }
});

test('rel17 freezes nothing on which V16.4.0 and V18 of TS 38.211 differ', () => {
  const later = new Map(
    loadVectors('rel18', 'pdsch-dmrs-symbols').map((vector) => [vector.id, [vector.output, vector.flags]]),
  );
  const own = loadVectors('rel17', 'pdsch-dmrs-symbols');
  expect(own.map(({ output, flags }) => [output, flags])).toEqual(own.map(({ id }) => later.get(id)));
});
