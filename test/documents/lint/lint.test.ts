import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { schemaProblem } from '../../../src/corpus/schema-check.js';
import { lint } from '../../../src/documents/lint/lint.js';
import { lintSchema } from '../../../src/documents/lint/result-schema.js';
import { cli, root, scratch } from '../../support/cli.js';
import { draftWith, portColumns, portDraft, reserved } from '../../support/port-draft.js';
import { bareRelease } from '../import/read.js';
import { cell, cover, docx, downlinkCaption, header, object, saved, table } from '../../support/word.js';

const faults = async (source: string) =>
  (await lint(source)).findings.map(({ rule, message }) => `${rule}: ${message}`);
const rules = async (source: string) => (await lint(source)).findings.map(({ rule }) => rule);
const shipped = (path: string) => readFileSync(join(root, 'tables', path), 'utf8');

describe('one fault gives one finding', () => {
  const rest = reserved('2-15');
  test.each([
    ['value-gap', 'value 2-4:', ['1,1,1', reserved('5-15')]],
    ['value-gap', 'value 15:', ['1,1,1', reserved('2-14')]],
    ['value-overlap', 'value 1:', ['1,1,1', reserved('1-15')]],
    ['value-overlap', 'value 1:', ['1,1,1', '1,2,1', rest]],
    ['missing-value', 'row 2:', [',1,1', reserved('1-15')]],
    ['too-many-rows', 'value 16: a field of 4 bits ends at 15', ['1,1,1', rest, '16,2,0']],
    ['duplicate-row', 'value 2: the same as value 1', ['1,2,0-2', '2,2,"0,1,2"', reserved('3-15')]],
    ['port-outside-cdm-groups', 'port 2 in CDM group 1', ['1,1,"0,2"', rest]],
    ['double-symbol-port', 'port 4 with one', ['1,1,4', rest]],
    ['no-such-cdm-group', '3 CDM groups', ['1,3,0', rest]],
    ['no-such-cdm-group', '0 CDM groups', ['1,0,0', rest]],
    ['no-such-port', 'port 8', ['1,1,8', rest]],
    ['repeated-port', 'port 1', ['1,1,"1,1"', rest]],
    ['unreadable-cell', 'row 2, column ports', ['1,1,one', rest]],
    ['unreadable-cell', 'row 2, column value', ['x,1,1', rest]],
    ['unreadable-cell', 'row 2, column cdmGroupsWithoutData', ['1,Reserved,1', rest]],
    ['unreadable-table', 'line 3', ['1,1,"1', rest]],
  ])('%s, %s', async (rule, text, rows) => {
    const { findings } = await lint(portDraft(['0,1,0', ...rows]));
    expect(findings).toMatchObject([{ rule, table: '7.3.1.2.2-1', message: expect.stringContaining(text) }]);
  });

  test.each([
    [
      'pusch-antenna-ports/7.3.1.1.2-9',
      'value,cdmGroupsWithoutData,ports\n0,2,0-2\n1-7,Reserved,Reserved',
      'rank-mismatch',
    ],
    ['pdsch-antenna-ports/7.3.1.2.2-3', `${portColumns}\n1,0,3,0-4\n1,1-31,Reserved,Reserved`, 'rank-mismatch'],
    ['pdsch-antenna-ports/7.3.1.2.2-3', `${portColumns}\n2,0,3,0-3\n2,1-31,Reserved,Reserved`, 'rank-mismatch'],
    ['pdsch-antenna-ports/7.3.1.2.2-3', `${portColumns}\n1,0,2,4\n1,1-31,Reserved,Reserved`, 'port-outside-cdm-groups'],
    ['pdsch-antenna-ports/7.3.1.2.2-3', `${portColumns}\n1,0,2,6\n1,1-31,Reserved,Reserved`, 'double-symbol-port'],
    ['pdsch-antenna-ports/7.3.1.2.2-1', `${portColumns},frontLoadSymbols\n1,0-15,1,0,2`, 'too-many-symbols'],
    ['pdsch-antenna-ports/7.3.1.2.2-1', `${portColumns}\nn/a,0,1,0\n1,1-15,1,1`, 'unreadable-cell'],
    ['pdsch-antenna-ports/7.3.1.2.2-1', 'codewords,value,ports\n1,0,0\n1,1,1', 'missing-column'],
  ])('%s, case %#', async (file, content, rule) => {
    expect(await rules(draftWith({ [`${file}.csv`]: content }))).toEqual([rule]);
  });
});

test('the same ports in another order are another row', async () => {
  expect(await faults(portDraft(['0,1,"0,1"', '1,1,"1,0"', reserved('2-15')]))).toEqual([]);
});

test('an unreadable cell hides no fault in another row', async () => {
  expect(await rules(portDraft(['0,1,?', '1,1,3', reserved('2-15')]))).toEqual([
    'unreadable-cell',
    'port-outside-cdm-groups',
  ]);
});

test('a new table that an inherited one shadows is a finding', async () => {
  const entry = JSON.parse(shipped('rel15/pdsch-antenna-ports/index.json')).tables['7.3.1.2.2-1'];
  const draft = draftWith({
    'pdsch-antenna-ports/index.json': JSON.stringify({ tables: { '7.3.1.2.2-1X': entry } }),
    'pdsch-antenna-ports/7.3.1.2.2-1X.csv': shipped('rel15/pdsch-antenna-ports/7.3.1.2.2-1.csv'),
  });
  expect((await lint(draft)).findings).toMatchObject([{ rule: 'shadowed-table', table: '7.3.1.2.2-1X' }]);
});

test('a cell that stops the model is one finding', async () => {
  const file = 'dmrs-port-parameters/7.4.1.1.2-1.csv';
  const broken = shipped(`rel15/${file}`).replace(/(\n[^,]*),0,/, '$1,zero,');
  const { findings } = await lint(draftWith({ [file]: broken }, { suites: ['dmrs-port-parameters'] }));
  expect(findings).toMatchObject([{ rule: 'unreadable-cell', table: '7.4.1.1.2-1' }]);
});

describe('known slips', () => {
  const isOfPorts = ({ kind }: { kind?: string }) => kind === 'pusch-antenna-ports';
  const listing = (rows: string, release = {}) => {
    const knownSlips = [{ rule: 'value-gap', resolution: 'They are reserved.' }];
    const entry = { clause: 'c', source: 's', bits: 1, appliesTo: { dmrsType: 1, maxLength: 1 }, knownSlips };
    const index = JSON.stringify({ tables: { '7.3.1.2.2-1': entry } });
    return draftWith(
      { 'pdsch-antenna-ports/index.json': index, 'pdsch-antenna-ports/7.3.1.2.2-1.csv': `${portColumns}\n${rows}` },
      release,
    );
  };

  test.each(['rel15', 'rel16', 'rel17', 'rel18', 'rel19', 'lte'])('%s is clean apart from them', async (release) => {
    expect(await faults(release)).toEqual([]);
  });

  test('the command prints them with their resolution, beside the findings, and exits 0', () => {
    const { status, stdout } = cli(['lint', 'rel19', '--format', 'json']);
    const result = JSON.parse(stdout);
    expect(schemaProblem(lintSchema, result)).toBeUndefined();
    expect([status, result.findings]).toEqual([0, []]);
    expect(result.knownSlips.filter(isOfPorts)).toMatchObject([
      { table: '7.3.1.1.2-18A', rule: 'value-overlap', resolution: expect.any(String) },
      { table: '7.3.1.1.2-23A', rule: 'value-gap', resolution: expect.any(String) },
    ]);
    expect(cli(['lint', 'rel19']).stdout).toMatch(/-18A.*\n.*value-overlap.*\n +Resolution: /);
  });

  test('a draft inherits them, but not for a table that it replaces', async () => {
    const file = 'pusch-antenna-ports/7.3.1.1.2-23A.csv';
    const edited = shipped(`rel18/${file}`).replace('12-31', '11-31');
    const { findings, knownSlips } = await lint(draftWith({ [file]: edited }, { parent: 'rel18' }));
    expect(findings).toMatchObject([{ table: '7.3.1.1.2-23A', rule: 'value-gap' }]);
    expect(knownSlips.filter(isOfPorts)).toMatchObject([{ table: '7.3.1.1.2-18A' }]);
  });

  test("a draft's own stay findings, with their resolution", () => {
    const { status, stdout } = cli(['lint', listing('1,0,1,0')]);
    expect(status).toBe(1);
    expect(stdout).toContain('Resolution: They are reserved.');
    expect(stdout).toContain('mine (non-normative): 1 fault in');
  });

  test('one that is no longer found is a finding', async () => {
    expect(await rules(listing('1,0,1,0\n1,1,1,1', { normative: true }))).toEqual(['stale-known-slip']);
  });
});

test("a document's unreadable cell is one finding, and the same after import", async () => {
  const cells = table(header, '0|1|0', [cell('1'), cell('1'), cell([object])], '2|1|2', '3|Reserved|Reserved');
  const document = saved(docx(cover(), downlinkCaption('1'), cells));
  const folder = join(scratch(), 'imported');
  cli(['import', document, '--out', folder, '--release', bareRelease()]);
  for (const source of [document, folder]) {
    expect(await rules(source)).toEqual(['unreadable-cell', 'port-outside-cdm-groups']);
  }
});

test('an unknown release is exit 2 with the choices', () => {
  expect(cli(['lint', 'rel14'])).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('rel15') });
});

test('an input that only a later release has a rule for is no finding', async () => {
  const folder = scratch({
    'release.json': JSON.stringify({ parent: 'rel15', specifications: { 'Our proposal': 'r1' } }),
  });
  expect((await lint(folder)).findings).toEqual([]);
});

test('a table that only the model reads is still a finding when it cannot be read', async () => {
  const folder = scratch({ 'release.json': '{"parent":"rel15"}', 'epre-ratio/4.1-1.csv': '' });
  expect((await lint(folder)).findings).toContainEqual(expect.objectContaining({ table: '4.1-1' }));
});
