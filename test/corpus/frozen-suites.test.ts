import { expect, test } from '@jest/globals';
import { frozenSuites } from '../../src/corpus/frozen-suites.js';
import { loadRelease } from '../../src/corpus/load-release.js';

const rel17 = loadRelease('rel17');

test('a suite is frozen unless a table that it reads has changed', () => {
  const tables = (kind: string) =>
    rel17
      .tables(kind)
      .map((table) => ({ ...table, source: 'another', rows: table.rows.slice(kind === 'dmrs-positions' ? 1 : 0) }));
  const frozen = frozenSuites({ ...rel17, tables });
  const suites = ['pdsch-antenna-ports', 'dmrs-sequence', 'pdsch-dmrs-symbols', 'pusch-grant'];
  expect(suites.map((suite) => frozen.get(suite)?.release)).toEqual(['rel17', 'rel17', undefined, undefined]);
});

test('none is under other switches', () => {
  expect(frozenSuites({ ...rel17, switches: { ...rel17.switches, threeTx: true } }).size).toBe(0);
});
