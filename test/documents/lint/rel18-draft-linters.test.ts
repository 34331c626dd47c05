import { expect, test } from '@jest/globals';
import { loadRelease } from '../../../src/corpus/load-release.js';
import { lintRelease } from '../../../src/documents/lint/lint-release.js';
import { scratch } from '../../support/cli.js';

test.each(['draft-rel18', 'draft-rel18-proposed'])('%s reports the slips of the document', (name) => {
  const { findings } = lintRelease(loadRelease(name));
  const slip = (table: string, rule: string, text: string) =>
    expect.objectContaining({ table, rule, message: expect.stringContaining(text) });
  expect(findings).toEqual(
    expect.arrayContaining([
      slip('7.3.1.2.2-1-X', 'value-overlap', 'value 23'),
      slip('7.3.1.2.2-2-X', 'value-gap', 'value 68,'),
      slip('7.3.1.2.2-4-X', 'value-gap', 'value 128,'),
      slip('7.3.1.1.2-20B', 'value-gap', 'value 2-11'),
    ]),
  );
  expect(findings.filter(({ resolution }) => !resolution)).toEqual([]);
});

const halves = 'msbValue,msbPosition,lsbValue,lsbPosition\n0,1,0,1\n';
const ports = 'codewords,value,cdmGroupsWithoutData,ports,status,basis\n';

test.each([
  ['pdsch-antenna-ports/7.3.1.2.2-3-X.csv', `${ports}1,0,1,0,droped,\n`, 'unknown-status', '"droped"'],
  ['draft-mu-mimo-restriction/7.3.1.2.2-1-X.csv', 'value\n9\n21\n', 'no-such-row', 'value 21'],
  ['draft-ptrs-association/2-Alt.2.csv', `${halves}1,2,2,2\n`, 'value-gap', 'lsbValue 1'],
  ['draft-ptrs-association/2-Alt.2.csv', `${halves}1,1,1,2\n`, 'duplicate-row', 'msbValue 1'],
  ['draft-ptrs-association/2-Alt.2.csv', `${halves}1,2,1,0\n`, 'unreadable-cell', 'a position from 1'],
])("a fault in a user's %s is found", (path, content, rule, text) => {
  const folder = scratch({ 'release.json': '{"parent":"draft-rel18"}', [path]: content });
  const found = lintRelease(loadRelease(folder)).findings.filter(({ kind, table }) => path === `${kind}/${table}.csv`);
  expect(found).toContainEqual(expect.objectContaining({ rule, message: expect.stringContaining(text) }));
});
