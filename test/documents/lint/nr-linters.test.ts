import { expect, test } from '@jest/globals';
import { loadRelease } from '../../../src/corpus/load-release.js';
import { lintRelease } from '../../../src/documents/lint/lint-release.js';
import { nrLinters } from '../../../src/documents/lint/nr-linters.js';

const release = loadRelease('rel18');

test.each(['rel15', 'rel16', 'rel18', 'rel19'])('the tables of %s have no fault', (name) => {
  const published = loadRelease(name);
  expect(lintRelease(published, Object.keys(nrLinters).flatMap(published.tables)).findings).toEqual([]);
});

test.each([
  ['dmrs-positions', '7.4.1.1.2-3', 6, { 'A-pos1': 'l0 8' }, 'position-outside'],
  ['dmrs-positions', '7.4.1.1.2-3', 8, { 'A-pos2': 'l0 9 6' }, 'position-order'],
  ['dmrs-positions', '7.4.1.1.2-4', 7, { 'A-pos1': 'l0 9' }, 'position-outside'],
  ['dmrs-positions', '7.4.1.1.2-3', 2, { ld: '3' }, 'value-overlap'],
  ['dmrs-positions', '7.4.1.1.2-3', 2, { 'A-pos0': 'l2' }, 'unreadable-cell'],
  ['dmrs-port-parameters', '6.4.1.1.3-1', 15, { wf: '[+1 +1 +1 +j]' }, 'cover-code-clash'],
  ['dmrs-port-parameters', '7.4.1.1.2-2', 4, { delta: '2' }, 'group-shift'],
  ['ptrs-re-offset', '7.4.1.2.2-1', 0, { 'type2-offset1': '2' }, 'offset-outside-group'],
  ['epre-ratio', '4.1-1', 1, { dB: '3' }, 'epre-ratio'],
  ['ptrs-time-density', '5.1.6.3-1', 2, { density: '4' }, 'duplicate-row'],
])('%s/%s with row %d changed to %j has a %s', (kind, number, at, change, rule) => {
  const edited = release
    .tables(kind)
    .filter((table) => table.number === number)
    .map((table) => ({ ...table, rows: table.rows.with(at, { ...table.rows[at], ...change }) }));
  expect(lintRelease(release, edited).findings.map((finding) => finding.rule)).toEqual([rule]);
});
