import { expect, test } from '@jest/globals';
import { drawVectors } from '../../src/corpus/generate.js';
import { loadRelease } from '../../src/corpus/load-release.js';
import { findSuite } from '../../src/suites/registry.js';
import { readInput } from '../../src/suites/values.js';

const rel15 = loadRelease('rel15');

const withTable = (number: string, change, switches = {}) => {
  const changed = new Map(
    rel15
      .kinds()
      .map((kind) => [kind, rel15.tables(kind).flatMap((table) => (table.number === number ? change(table) : table))]),
  );
  return { ...rel15, switches: { ...rel15.switches, ...switches }, tables: (kind) => changed.get(kind) ?? [] };
};

const withUnreadRow = (table) => ({
  ...table,
  rows: table.rows.map((row) => (row.value === '2' ? { ...row, ports: 'Unreadable' } : row)),
});

test.each([
  ['pdsch-transmission', '7.3.1.2.2-1'],
  ['pusch-transmission', '7.3.1.1.2-8'],
])('%s asks nothing on a row of Table %s that an import could not read', (name, number) => {
  const [suite, release] = [findSuite(name), withTable(number, withUnreadRow)];
  const rows = [...suite.domain(release)]
    .filter(({ prbs }) => prbs < 4)
    .map((input) => suite.answer(release, input).source)
    .flatMap(({ table, row }) => (table === number ? [row] : []));
  expect(rows).toContain('value 3');
  expect(rows).not.toContain('value 2');
  expect([...drawVectors(release, suite, 50, 1)]).toHaveLength(50);
});

test('a table that an import may have missed gives no rejected transmission', () => {
  const suite = findSuite('pdsch-transmission');
  const release = withTable('7.3.1.2.2-1', () => [], { incompleteTables: true });
  const rules = [...suite.domain(release)].map((input) => suite.answer(release, input).rule);
  expect(rules).toContain(undefined);
  expect(rules).not.toContain('no-table');
});

test('a grant on such a row is neither answered nor rejected', () => {
  const input = { dciFormat: '1_1', antennaPorts: 2, mappingType: 'A', startSymbol: 0, length: 14, typeAPosition: 2 };
  const suite = findSuite('pdsch-grant');
  expect(() => suite.answer(withTable('7.3.1.2.2-1', withUnreadRow), readInput(suite, input))).toThrow(
    'Table 7.3.1.2.2-1, value 2 could not be read from its document',
  );
});
