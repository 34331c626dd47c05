import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { loadRelease } from '../../../src/corpus/load-release.js';
import { lintRelease } from '../../../src/documents/lint/lint-release.js';
import { root, scratch } from '../../support/cli.js';

const findingsOf = (release: string) => lintRelease(loadRelease(release)).findings;

/** `table rule` to the values that its findings name. */
const summary = (release: string) => {
  const places: Record<string, number[]> = {};
  for (const { table, rule, message } of findingsOf(release)) {
    (places[`${table} ${rule}`] ??= []).push(...(/^value (\d+)/.exec(message)?.slice(1).map(Number) ?? []));
  }
  return places;
};

test('lte is clean', () => {
  expect(lintRelease(loadRelease('lte'))).toMatchObject({ tables: 9, findings: [], knownSlips: [] });
});

test.each(['draft-lte', 'draft-lte-revised'])('%s has a lost bracket and a wrong count', (release) => {
  expect(summary(release)).toEqual({ '6 malformed-assignment': [], '12 case-count': [] });
});

test('the slips of draft-rel15', () => {
  expect(summary('draft-rel15')).toEqual({
    '1 mu-port-limit': [17],
    '2 missing-value': [],
    '2 too-many-rows': [],
    '3 mu-port-limit': [1],
    '4 no-such-cdm-group': [18],
    '5 duplicate-row': [54],
    '6 mu-port-limit': [1, 3, 5, 7],
    '7 mu-port-limit': [2, 3, 6, 7, 10, 11, 14, 17, 20, 23],
    '7 su-port-limit': [15, 16, 18, 19, 21, 22, 24],
    '7 rank-mismatch': [15, 16, 17, 18, 19, 20, 21, 22, 23, 24],
    '7 no-room-for-data': [16, 19, 22],
  });
});

test.each(['draft-lte', 'draft-rel15'])('every slip of %s has a resolution', (release) => {
  expect(findingsOf(release).filter(({ resolution }) => !resolution)).toEqual([]);
});

const shifts = 'lte/lte-pusch-cyclic-shift/5.5.2.1.1-1.csv';
const ports = 'lte/lte-pdsch-antenna-ports/5.3.3.1.5C-2.csv';
const codes = 'lte/lte-dmrs-port-parameters/6.10.3.2-1.csv';
const signalling = 'draft-lte/draft-lte-signalling/7.csv';
const attributes = 'draft-lte/draft-lte-port-attributes/1.csv';
const mapping = 'draft-rel15/draft-rel15-port-mapping/1.csv';

test.each([
  ['value-overlap', shifts, '011,4', '010,4'],
  ['unreadable-cell', shifts, '011,4', '3,4'],
  ['unreadable-cell', shifts, '011,4', '011,12'],
  ['unreadable-cell', shifts, '[1 -1]', '[1 0]'],
  ['repeated-cyclic-shift', shifts, '011,4,10', '011,4,4'],
  ['value-gap', ports, '1,9,11,1,4\n', ''],
  ['duplicate-row', ports, '1,9,11,1,4', '1,9,11,0,4'],
  ['no-such-port', ports, '2,11,7-14', '2,11,8-15'],
  ['repeated-port', ports, '"7,8,11"', '"7,8,8"'],
  ['rank-mismatch', ports, '1,14,7-10', '1,14,7-11'],
  ['cover-code-too-short', ports, '1,9,11,1,4', '1,9,11,1,2'],
  ['not-orthogonal', codes, '13,[+1 -1 -1 +1]', '13,[+1 -1 -1 -1]'],
  ['repeated-port', codes, '14,', '12,'],
  ['no-such-scrambling-id', signalling, '[9,0]', '[11,1]'],
  ['port-outside-cdm-groups', signalling, '[9,0]}, Pattern 2', '[9,0]}, Pattern 1'],
  ['rank-mismatch', signalling, ',[10,0]', ''],
  ['rank-mismatch', signalling, '2,2,1,N/A,0', '2,2,3,"{[7,0],[8,0],[9,0]}",1'],
  ['duplicate-row', signalling, '{[7,1],[8,1]}', '{[7,0],[8,0]}'],
  ['bit-count', signalling, 'No,2', 'No,3'],
  ['malformed-assignment', signalling, 'Pattern 1', 'Pattern 3'],
  ['cover-code-too-short', attributes, '11,1,4', '11,1,2'],
  ['duplicate-row', attributes, '13,1,4,3', '13,1,4,2'],
  ['double-symbol-port', mapping, '9,3,', '9,4,'],
  ['uplink-port-limit', 'draft-rel15/draft-rel15-port-mapping/4.csv', '"0,1,4,5"', '"0,1,4,5,2"'],
  ['unreadable-cell', mapping, '9,3,No', '9,3,Perhaps'],
  ['repeated-port', 'draft-rel15/draft-rel15-cdm-groups/P1.csv', '6,7', '5,7'],
])('%s in a draft that edits %s', (rule, path, before, after) => {
  const [parent, ...file] = path.split('/');
  const draft = scratch({
    'release.json': JSON.stringify({ parent }),
    [file.join('/')]: readFileSync(join(root, 'tables', path), 'utf8').replace(before, after),
  });
  const inFile = (release: string) =>
    findingsOf(release).filter((each) => `${each.kind}/${each.table}.csv` === file.join('/') && each.rule === rule);
  expect(inFile(parent)).toEqual([]);
  expect(inFile(draft)).not.toEqual([]);
});
