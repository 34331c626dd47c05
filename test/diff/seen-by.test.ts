import { expect, test } from '@jest/globals';
import { openCorpus } from '../../src/corpus/corpus.js';
import { memoized } from '../../src/memoized.js';
import { perChannelKinds } from '../../src/diff/seen-by.js';
import { findSuite } from '../../src/suites/registry.js';

test.each([
  ['pdsch', 'pusch'],
  ['pusch', 'pdsch'],
])('no %s suite reads a table for the %s', (channel, other) => {
  const { release, manifest, vectors } = openCorpus('rel19');
  const read = new Set();
  const tables = memoized((kind: string) =>
    release.tables(kind).map((table) => {
      if (!perChannelKinds.includes(kind) || table.appliesTo.channel !== other) return table;
      return {
        ...table,
        get rows() {
          read.add(`${kind} ${table.number}`);
          return table.rows;
        },
      };
    }),
  );
  const watched = { ...release, tables };
  for (const { name, tableKinds } of manifest.suites) {
    if (!name.startsWith(channel) || !tableKinds?.some((kind) => perChannelKinds.includes(kind))) continue;
    for (const { input } of vectors(name)) findSuite(name).answer(watched, input);
  }
  expect([...read]).toEqual([]);
});
