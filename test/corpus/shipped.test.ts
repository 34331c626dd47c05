import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { loadVectors } from '../../src/corpus/corpus.js';
import { releaseNames } from '../../src/corpus/load-release.js';
import { root } from '../support/cli.js';

test.each(releaseNames())('%s is within its size, and explains every flag', (release) => {
  const vectors = loadVectors(release);
  const folder = join(root, 'vectors', release);
  expect(vectors.length).toBeLessThan(45_000);
  expect(readdirSync(folder).reduce((sum, file) => sum + statSync(join(folder, file)).size, 0)).toBeLessThan(20e6);

  const page = readFileSync(join(root, 'docs/interpretations.md'), 'utf8');
  const flags = new Set(vectors.flatMap(({ flags = [] }) => flags));
  expect([...flags].filter((flag) => !page.includes(`\n### ${flag}\n`))).toEqual([]);

  const lacksAnswer = ({ flags = [], alternatives = [] }) =>
    !flags.includes('orthogonal-coscheduling') &&
    flags.some((flag) => !alternatives.some(({ readings }) => readings.includes(flag)));
  expect(vectors.filter(lacksAnswer).map(({ id }) => id)).toEqual([]);
});

test('a later release keeps the sampled vectors of the one before', () => {
  for (const suite of ['dmrs-resource-elements', 'pdsch-coscheduling', 'pdsch-grant', 'pusch-grant']) {
    const later = new Set(loadVectors('rel19', suite).map(({ id }) => id));
    expect(loadVectors('rel16', suite).filter(({ id }) => !later.has(id))).toEqual([]);
  }
});

test('rel17 has the CORESET rules of rel18', () => {
  const answersOf = (release) =>
    loadVectors(release, 'pdsch-dmrs-symbols').map(({ id, output, alternatives }) => [id, output, alternatives]);
  expect(answersOf('rel17')).toEqual(answersOf('rel18'));
});
