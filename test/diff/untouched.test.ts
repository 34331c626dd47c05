import { expect, test } from '@jest/globals';
import { openCorpus } from '../../src/corpus/corpus.js';
import { modelVector } from '../../src/corpus/vector.js';
import { sameOutcome } from '../../src/diff/pairs.js';
import { fullyCitedKinds, untouchedBy } from '../../src/diff/untouched.js';
import { seededRandom } from '../../src/suites/random.js';
import { findSuite } from '../../src/suites/registry.js';

const { release, manifest, vectors } = openCorpus('rel19');

/** The tables of the kind get another answer in half their rows. */
const scrambled = (kind: string) => {
  const random = seededRandom(38212);
  const spoil = (row: Record<string, string>) => ({ ...row, cdmGroupsWithoutData: 'Reserved', ports: 'Reserved' });
  const edited = release
    .tables(kind)
    .map((table) =>
      table.columns.includes('ports')
        ? { ...table, rows: table.rows.map((row) => (random.integer(0, 1) ? spoil(row) : row)) }
        : table,
    );
  return { ...release, tables: (each: string) => (each === kind ? edited : release.tables(each)) };
};

test.each(fullyCitedKinds)('a vector that is passed over after an edit to %s keeps its answer', (kind) => {
  const edited = scrambled(kind);
  const isUntouched = untouchedBy(release, edited, [kind]);
  const passedOver = manifest.suites
    .filter(({ coverage, tableKinds }) => coverage.startsWith('sampled') && tableKinds?.includes(kind))
    .flatMap(({ name }) => vectors(name).filter(isUntouched));
  const changed = passedOver.filter(
    (each) => !sameOutcome(each, modelVector(edited, findSuite(each.suite), each.input)),
  );
  expect(passedOver.length).toBeGreaterThan(100);
  expect(changed.map(({ id }) => id)).toEqual([]);
});
