import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { loadRelease } from '../../../src/corpus/load-release.js';
import { findTable } from '../../../src/reference/table.js';
import { root } from '../../support/cli.js';
import { outcome, validFields } from '../../support/lte-vectors.js';

const suite = 'draft-rel15-port-mapping';
const mappings = validFields<{
  dmrsType: number;
  frontLoadSymbols: number;
  codewords: number;
  value: number;
  subset: string;
  ports: number[];
  coScheduledGroups: number[];
}>('draft-rel15', suite);
const whole = mappings.filter(({ subset }) => subset === 'all');

test.each([
  [1, 1, 1, 13, { ports: [0, 1], fdmWithData: true, coScheduledGroups: [0] }],
  [1, 1, 1, 19, 'reserved-value'],
  [1, 1, 2, 0, 'no-table'],
  [2, 1, 1, 3, { ports: [0], fdmWithData: false, coScheduledGroups: [0, 1] }],
  [2, 1, 1, 11, { ports: [2], fdmWithData: false, coScheduledGroups: [0, 1] }],
  [2, 1, 1, 12, { ports: [3], fdmWithData: false, coScheduledGroups: [0] }],
  [2, 1, 2, 2, { ports: [0, 1, 2, 3, 4, 5], fdmWithData: false, coScheduledGroups: [] }],
  [1, 2, 1, 18, { ports: [0, 1], fdmWithData: false, coScheduledGroups: [1, 2] }],
  [2, 2, 1, 56, { ports: [2, 3, 8, 9], fdmWithData: false, coScheduledGroups: [0, 2] }],
  [1, 2, 2, 1, { ports: [0, 1, 4, 5, 2], fdmWithData: false, coScheduledGroups: [1] }],
  [2, 2, 2, 16, { ports: [0, 1, 6, 7, 2, 3, 8, 9, 4], fdmWithData: true, coScheduledGroups: [] }],
])('type %i, %i symbols, %i codewords, index %i', (dmrsType, frontLoadSymbols, codewords, value, expected) => {
  expect(outcome('draft-rel15', suite, { dmrsType, frontLoadSymbols, codewords, value })).toEqual(expected);
});

test.each([
  ['su-only', [0, 4, 10, 11, 16, 18]],
  ['mu-with-data', [2, 6, 13]],
  ['without-data', [0, 1, 3, 5, 7, 8, 9, 10, 12, 14, 15, 16, 17, 18]],
])('the subset %s of Table 1', (subset, values) => {
  const kept = mappings.filter((each) => each.subset === subset && each.dmrsType === 1 && each.frontLoadSymbols === 1);
  expect(kept.map(({ value }) => value)).toEqual(values);
});

test('a row has co-scheduled groups exactly when its printed note does not say SU-MIMO', () => {
  expect(whole).toHaveLength(19 + 32 + 3 + 32 + 62 + 8 + 25);
  for (const mapping of whole) {
    const row = findTable(loadRelease('draft-rel15'), suite, mapping)?.rows.find(
      ({ value }) => value === `${mapping.value}`,
    );
    expect(mapping.coScheduledGroups.length === 0).toBe(row?.note === 'SU-MIMO');
  }
});

test('the port numbering is that of Proposals 1 and 2', () => {
  const ports = validFields<{ dmrsType: number; cdmGroup: number }>('draft-rel15', 'draft-rel15-cdm-groups');
  const groupsOf = (type: number) => ports.filter(({ dmrsType }) => dmrsType === type).map(({ cdmGroup }) => cdmGroup);
  expect(groupsOf(1)).toEqual([0, 0, 1, 1, 0, 0, 1, 1]);
  expect(groupsOf(2)).toEqual([0, 0, 1, 1, 2, 2, 0, 0, 1, 1, 2, 2]);
});

test('every row fills a CDM group before it takes the next, as agreed', () => {
  for (const { dmrsType, frontLoadSymbols, ports } of whole) {
    const groups = ports.map((port) => outcome('draft-rel15', 'draft-rel15-cdm-groups', { dmrsType, port }));
    const first = (groups[0] as { cdmGroup: number }).cdmGroup;
    expect(groups).toEqual(ports.map((_, at) => ({ cdmGroup: first + Math.floor(at / (2 * frontLoadSymbols)) })));
  }
});

test('the report finds the port sets that TS 38.212 Table 7.3.1.2.2-2 kept for two codewords', () => {
  const report = readFileSync(join(root, 'reports/draft-rel15-port-sets.md'), 'utf8');
  expect(report).toContain('| Table 6: type 1, 2-symbol, two codewords | 4 | 2 | 2 | 2 |');
  expect(report).toContain('| 0, 1, 2, 4, 5 | 0, 1 | dropped |');
  expect(report).toContain('| 0, 1, 2, 3, 4, 5, 6 | 4, 5 | 7.3.1.2.2-2: 2 |');
});
