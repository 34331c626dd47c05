import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { loadRelease } from '../../src/corpus/load-release.js';
import type { Vector } from '../../src/corpus/vector.js';
import { pairVectors } from '../../src/diff/pairs.js';
import { rowChanges } from '../../src/diff/row-changes.js';
import { groupByTable } from '../../src/diff/table-groups.js';
import { findSuite } from '../../src/suites/registry.js';

const suite = findSuite('pdsch-antenna-ports');

/** At each codepoint of two configurations: a port, a rejection, or no vector. */
type Cell = number | 'reserved' | 'absent';
const cell = fc.constantFrom<Cell>(0, 1, 2, 3, 'reserved', 'absent');
const cells = fc.array(cell, { minLength: 12, maxLength: 12 });

const vectorsOf = (row: Cell[], table = 'T', rule = 'reserved-value') =>
  row.flatMap((port, at): Vector[] => {
    if (port === 'absent') return [];
    const input = { codewords: at < 6 ? 1 : 2, value: at % 6 };
    const answer = port === 'reserved' ? { rejected: true as const, rule } : { output: { ports: [port] } };
    return [{ id: String(at), suite: suite.name, input, source: { clause: 'c', table }, ...answer }];
  });

const pairsOf = (left: Cell[], right: Cell[]) => pairVectors(suite, vectorsOf(left), vectorsOf(right, 'U', 'other'));
const kindsOf = (left: Cell[], right: Cell[]) =>
  Object.fromEntries(pairsOf(left, right).flatMap(({ id, kind }) => (kind ? [[id, kind]] : [])));
const holds = (property: (left: Cell[], right: Cell[]) => void) =>
  fc.assert(fc.property(cells, cells, property), { seed: 38212, numRuns: 300 });

test('another citation, rule or order is no difference', () =>
  holds((row) => {
    const pairs = pairVectors(suite, vectorsOf(row), vectorsOf(row, 'U', 'other').reverse());
    expect(pairs.filter(({ kind }) => kind)).toEqual([]);
  }));

test('exactly the cells that differ are reported, and applying the changes gives the other side', () =>
  holds((left, right) => {
    const patched = [...left];
    const changes = pairsOf(left, right).filter(({ kind }) => kind);
    for (const { id, after } of changes) {
      patched[Number(id)] = !after ? 'absent' : 'output' in after ? (after.output.ports as number[])[0] : 'reserved';
    }
    expect(patched).toEqual(right);
    expect(changes).toHaveLength(left.filter((each, at) => each !== right[at]).length);
  }));

test('swapping the sides swaps added and removed', () =>
  holds((left, right) => {
    const opposite = { added: 'removed', removed: 'added', changed: 'changed' };
    const swapped = Object.entries(kindsOf(left, right)).map(([id, kind]) => [id, opposite[kind]]);
    expect(kindsOf(right, left)).toEqual(Object.fromEntries(swapped));
  }));

test('a move keeps its output and its configuration, and both ends agree', () =>
  holds((left, right) => {
    const pairs = pairsOf(left, right);
    const outward = pairs.flatMap(({ id, movedTo }) => (movedTo ? [[Number(id), Number(movedTo.id)]] : []));
    const inward = pairs.flatMap(({ id, movedFrom }) => (movedFrom ? [[Number(movedFrom.id), Number(id)]] : []));
    expect(outward.toSorted()).toEqual(inward.toSorted());
    for (const [from, to] of outward) {
      expect([right[to], to < 6, to === from]).toEqual([left[from], from < 6, false]);
      expect(typeof left[from]).toBe('number');
    }
  }));

test('a shuffle of the rows is nothing but moves', () => {
  const rows = [0, 1, 2, 3, 4, 5];
  const property = fc.property(fc.shuffledSubarray(rows, { minLength: 6 }), (shuffled) => {
    const changes = rowChanges(suite, pairsOf(rows, shuffled), loadRelease('rel15'));
    expect(changes.map(({ change, before, after }) => [Number(before?.id), change, Number(after?.id)]).sort()).toEqual(
      rows.map((row) => [row, shuffled[row] === row ? 'kept' : 'moved', shuffled.indexOf(row)]),
    );
  });
  fc.assert(property, { seed: 38212 });
});

test('every row of either side has exactly one change', () =>
  holds((left, right) => {
    const changes = groupByTable(suite, pairsOf(left, right))
      .flatMap(({ configurations }) => configurations)
      .flatMap(({ pairs }) => rowChanges(suite, pairs, loadRelease('rel15')));
    const rowsOf = (row: Cell[]) => row.flatMap((each, at) => (typeof each === 'number' ? [String(at)] : [])).sort();
    const named = (side: 'before' | 'after') =>
      changes.flatMap(({ [side]: vector }) => (vector && 'output' in vector ? [vector.id] : [])).sort();
    expect([named('before'), named('after')]).toEqual([rowsOf(left), rowsOf(right)]);
  }));
