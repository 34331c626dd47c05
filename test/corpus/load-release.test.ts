import { expect, test } from '@jest/globals';
import { openCorpus } from '../../src/corpus/corpus.js';
import { loadRelease } from '../../src/corpus/load-release.js';
import { scratch } from '../support/cli.js';
import { ask } from '../support/model.js';

const header = 'codewords,value,cdmGroupsWithoutData,ports\n';
const table = 'pdsch-antenna-ports/7.3.1.2.2-1.csv';
const child = (more = {}) => JSON.stringify({ parent: 'rel15', ...more });
const at = (folder, value, dmrsType = 1) =>
  ask(folder, 'pdsch-antenna-ports', { dmrsType, maxLength: 1, codewords: 1, value });

test('a folder replaces one table, inherits the rest, and is not normative', () => {
  const folder = scratch({ 'release.json': child(), [table]: `${header}1,0,2,3\n1,1,2,Reserved\n` });
  expect([at(folder, 0).ports, at(folder, 1), at(folder, 2)]).toEqual([[3], 'partly-reserved-row', 'unlisted-value']);
  expect(at(folder, 23, 2).ports).toEqual([0, 2]);
  expect(loadRelease(folder).normative).toBe(false);
});

test('where an import missed tables, the lack of one is an error and no rejection', () => {
  const files = { 'pdsch-antenna-ports/index.json': '{"removed":["7.3.1.2.2-1"]}' };
  expect(at(scratch({ ...files, 'release.json': child() }), 0)).toBe('no-table');
  const incomplete = scratch({ ...files, 'release.json': child({ switches: { incompleteTables: true } }) });
  expect(() => at(incomplete, 0)).toThrow(/not every table of its document was read/);
});

test.each([
  [{ 'release.json': '{' }, /release.json is not JSON/],
  [{ 'release.json': '{}' }, /expected a "parent" or a list of "suites"/],
  [{ 'release.json': child({ parent: 'rel14' }) }, /unknown release "rel14"; choose from rel15/],
  [{ 'release.json': child({ parent: '.' }) }, /its own ancestor/],
  [{ 'release.json': child({ parnet: 1 }) }, /unknown key "parnet"; choose from/],
  [{ 'release.json': child({ formatVersion: 2 }) }, /upgrade dmrs-conformance/],
  [{ 'release.json': child(), '7.3.1.2.2-1.csv': header }, /move it into the folder of its kind: pdsch-antenna-ports/],
  [{ 'release.json': child(), 'pdsch-ports/7.3.1.2.2-1.csv': header }, /"pdsch-ports"; choose from/],
  [{ 'release.json': child(), 'pdsch-antenna-ports/new.csv': header }, /replaces no table/],
  [{ 'release.json': child(), [table]: `${header}1,0,two,0\n` }, /7.3.1.2.2-1.csv.*cdmGroupsWithoutData.*"two"/],
])('%j is refused with its cause', (files, message) => {
  expect(() => at(scratch(files), 0)).toThrow(message);
});

test('a row with more CDM groups than its type has stops no suite', () => {
  const folder = scratch({ 'release.json': child(), [table]: `${header}1,0,3,0\n1,1-15,Reserved,Reserved\n` });
  const grant = { dciFormat: '1_1', mappingType: 'A', startSymbol: 0, length: 14, typeAPosition: 2, antennaPorts: 0 };
  expect(ask(folder, 'pdsch-grant', grant)).toBe('no-such-cdm-group');
  expect(openCorpus(folder).vectors('pdsch-antenna-ports')[0].output.cdmGroupsWithoutData).toBe(3);
});
