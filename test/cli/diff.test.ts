import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { applyPatch, parsePatch } from 'diff';
import { openCorpus } from '../../src/corpus/corpus.js';
import { schemaProblem } from '../../src/corpus/schema-check.js';
import { diffReport } from '../../src/report/diff/format.js';
import { diffSchema } from '../../src/diff/result-schema.js';
import { diff } from '../../src/diff/result.js';
import { bin, cli, root, scratch } from '../support/cli.js';
import { draftWith, portColumns, portDraft, reserved } from '../support/port-draft.js';

const id = (value: number) => `pdsch-antenna-ports/type1.len1.cw1.v${value}`;
const older = portDraft(['0,1,0', '1,1,1', '2,2,0', '3,2,1', '4,2,2', reserved('5-15')], {}, 'older');
const newer = portDraft(['0,1,0', reserved('1'), '2,2,3', reserved('3-5'), '6,2,1', '7,2,0-3', reserved('8-15')]);

describe('an edited table', () => {
  test('JSON lists every vector, with moves as an extra', () => {
    const { status, stdout, stderr } = cli(['diff', older, newer, '--format', 'json']);
    const result = JSON.parse(stdout);
    expect([status, stderr, schemaProblem(diffSchema, result)]).toEqual([1, '', undefined]);
    expect(result.summary).toEqual({ added: 0, removed: 0, changed: 6 });
    expect(result.changes.map((change) => change.id)).toEqual([1, 2, 3, 4, 6, 7].map(id));
    expect(result.changes[2]).toMatchObject({
      kind: 'changed',
      suite: 'pdsch-antenna-ports',
      input: { value: 3 },
      before: { output: { cdmGroupsWithoutData: 2, ports: [1], frontLoadSymbols: 1 } },
      after: { rejected: true, rule: 'reserved-value' },
      movedTo: id(6),
    });
    expect(result.changes[4].movedFrom).toBe(id(3));
  });

  test('an edit that changes no answer is still a difference', () => {
    const withStatus = (status: string) =>
      draftWith({ 'pdsch-antenna-ports/7.3.1.2.2-1.csv': `${portColumns},status\n1,0,1,0,${status}` });
    const { status, stdout } = cli(['diff', withStatus('bracketed'), withStatus('agreed'), '--format', 'json']);
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      changes: [],
      editedTables: [
        { table: '7.3.1.2.2-1', removed: ['1 | 0 | 1 | 0 (bracketed)'], added: ['1 | 0 | 1 | 0 (agreed)'] },
      ],
    });
  });

  test('text follows each row', async () => {
    const text = await diffReport(older, newer);
    expect(text).toContain('older (non-normative) → mine (non-normative)');
    expect(text.match(/^ +[-+~>] value.*/gm)?.map((line) => line.trim().replace(/: cdm.*/, ''))).toEqual([
      '- value 1  removed, now reserved',
      '~ value 2  changed: ports [0] → [3]',
      '> value 3  moved to value 6',
      '- value 4  removed, now reserved',
      '+ value 7  new row',
    ]);
  });

  test('rows pushed down by an insertion are one line', async () => {
    const pushed = portDraft(['0,2,3', '1,1,0', '2,1,1', '3,2,0', '4,2,1', '5,2,2', reserved('6-15')]);
    expect(await diffReport(older, pushed)).toMatch(/> value 0-4 +moved to value 1-5, in order\n +\+ value 0 +new row/);
  });

  test('a dropped row that comes back is restored, not new', async () => {
    const rows = `${portColumns},status\n1,0,1,0,agreed\n1,1,2,1,dropped`;
    const text = await diffReport(draftWith({ 'pdsch-antenna-ports/7.3.1.2.2-1.csv': rows }), older);
    expect(text).toMatch(/value 1 \(dropped\) +restored as value 3/);
    expect(text).not.toMatch(/value 3 +new row/);
  });

  test('HTML sets the tables side by side and loads nothing', async () => {
    const html = await diffReport(older, newer, { format: 'html' });
    expect(html).toMatch(/<th scope="row">2<\/th>.*<del>\[0\]<\/del>.*<ins>\[3\]<\/ins>/);
    expect(html).toContain('moved from 3');
    expect(html).not.toMatch(/\bsrc=|href="[^#]/);
  });

  test.each(['text', 'markdown', 'html', 'patch'] as const)("a user's text stays text in %s", async (format) => {
    const draft = portDraft(['0-15,1,0'], { specifications: { '<b>x</b>': '\u001b[31m\n[a](b)' } }, 'a&b');
    const report = await diffReport(older, draft, { format });
    expect(report).not.toContain('\u001b');
    if (format === 'markdown' || format === 'html') expect(report).not.toMatch(/<b>x|a&b/);
  });

  test('--out writes the format that the ending names', () => {
    const out = join(scratch(), 'deep/changes.md');
    expect(cli(['diff', older, newer, '--out', out])).toMatchObject({ status: 1, stdout: '' });
    expect(readFileSync(out, 'utf8')).toMatch(/^# older.*^\| value 3 \| moved to value 6/ms);
  });
});

describe('shipped releases', () => {
  test('the report opens with the changed answers, then names the features, and ends with the counts', async () => {
    const suites = ['pusch-antenna-ports', 'dmrs-port-parameters'];
    const text = await diffReport('rel17', 'rel18', { suites });
    const [opening, features] = text.split('New features');
    expect(opening.match(/rejected \(no-table\) → cdm.*\(TS 38.212 7.3.1.1.2, Table/g)).toHaveLength(10);
    expect(features).toMatch(/Multi-panel.*\n +New tables: TS 38.212 7.3.1.1.2-10A, -14A, -18A, -22A\n/);
    expect(features).toMatch(/\nSampling: \d+ vectors.*\nVectors: [\d,]+ added, 10 changed.*\n$/);
    expect(text).not.toContain('Corrections');
  });

  test.each(['text', 'markdown', 'html', 'patch'] as const)('%s follows that order', async (format) => {
    const report = await diffReport('rel16', 'rel17', {
      suites: ['ptrs-density', 'pdsch-dmrs-symbols', 'pdcch-dmrs'],
      format,
    });
    expect(report).toMatch(
      /Changed answers[^]*New features[^]*1024QAM[^]*--feature qam1024[^]*Corrections[^]*Sampling: /,
    );
  });

  test('a new column is a column, and is removed in the other direction', async () => {
    const options = { suites: ['pusch-antenna-ports'] };
    expect(await diffReport('rel18', 'rel19', options)).toMatch(
      /New columns\n.*occIndex2, occIndex4.*\n.*7.3.1.1.2-6, -6A, -7, -7A\n/,
    );
    const { columns, features } = await diff('rel19', 'rel18', options);
    expect([...columns, ...features].map(({ kind }) => kind)).toEqual(Array(5).fill('removed'));
  });

  test("a feature's command runs its vectors and no others", async () => {
    const { features } = await diff('rel18', 'rel19', { suites: ['pusch-antenna-ports'] });
    const words = features[0].commands[0].split(' ').slice(2, -1);
    const { stdout } = cli(['run', '--format', 'json', ...words.slice(1), process.execPath, bin, 'serve']);
    const withOcc = openCorpus('rel19')
      .vectors('pusch-antenna-ports')
      .filter(({ input }) => input.occLength !== 0);
    expect(JSON.parse(stdout).summary).toMatchObject({ total: withOcc.length, passed: withOcc.length });
  });

  test('a correction names the table whose edit changes the answer, not another that the vector cites', async () => {
    const { corrections } = await diff('rel15', 'rel16', { suites: ['pdsch-grant'] });
    const names = corrections.map(({ name }) => name);
    expect(names).toContain('Other values in the text of TS 38.214 5.1.6.3');
    expect(names).not.toContain('Table 7.4.1.1.2-3 is edited');
  });

  test('a change of rule is summarised', async () => {
    const text = await diffReport('rel15', 'rel16', { suites: ['pdsch-dmrs-symbols'] });
    expect(text).toMatch(/now valid, was rejected \(invalid-length\), where .*mappingType = B/);
    expect(text.split('New features')[0].split('\n').length).toBeLessThan(30);
  });

  test('a suite that one side lacks is only named', async () => {
    const text = await diffReport('lte', 'draft-lte');
    expect(text).toMatch(/Suites that only draft-lte has/);
    expect(text.match(/.*draft-lte-port-attributes.*/g)).toHaveLength(1);
  });

  test('the LTE drafts differ from lte in none and in four cyclic shifts', async () => {
    const only = ['--suite', 'lte-pusch-cyclic-shift'];
    expect(cli(['diff', 'lte', 'draft-lte', ...only])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('no differences'),
    });
    expect(cli(['diff', 'lte', 'draft-lte', ...only, '--format', 'patch'])).toMatchObject({ status: 0, stdout: '' });
    const { summary } = await diff('lte', 'draft-lte-revised', { suites: ['lte-pusch-cyclic-shift'] });
    expect(summary).toEqual({ added: 0, removed: 0, changed: 4 });
  });

  test("a draft's rows are followed into the published table, with their status", async () => {
    const text = await diffReport('draft-rel18', 'rel18', { suites: ['pdsch-antenna-ports'] });
    const section = text.slice(text.indexOf('Table 7.3.1.2.2-1-X → 7.3.1.2.2-7')).split('codewords=2')[0];
    expect(section).toMatch(/value 0-20 \(agreed\) +kept/);
    expect(section).toMatch(/value 21 \(dropped\) +still left out: .*ports=\[8 9 10\]/);
    expect(section).toMatch(/value 23 \(bracketed\) +removed: .*ports=\[8 10\]/);
    expect(section).toMatch(/value 24-29 \(agreed\) +moved to value 21-26/);
  });

  test('the patch turns one folder of vectors into the other', async () => {
    const read = (release: string, file: string) =>
      file === '/dev/null' ? '' : readFileSync(join(root, 'vectors', release, file.slice(2)), 'utf8');
    const patches = parsePatch(await diffReport('lte', 'draft-lte-revised', { format: 'patch' }));
    expect(patches.map(({ newFileName }) => newFileName)).toEqual(
      expect.arrayContaining(['/dev/null', 'b/lte-pusch-cyclic-shift.csv']),
    );
    for (const patch of patches) {
      expect(applyPatch(read('lte', patch.oldFileName), patch)).toBe(read('draft-lte-revised', patch.newFileName));
    }
  });
});

test.each([
  [['rel15', 'rel14'], 'unknown release "rel14"'],
  [['rel15', 'rel16', '--suite', 'nope'], 'choose from pdsch-antenna-ports'],
  [['rel15', 'my.docx', '--out', './my.docx'], 'one of the two inputs'],
  [['rel15', 'missing.docx'], 'no such file'],
  [['rel15', 'rel16', '--format', 'pdf'], 'markdown'],
])('diff %j is exit 2 with one line', (args, text) => {
  const { status, stdout, stderr } = cli(['diff', ...args]);
  expect([status, stdout, stderr.trim().split('\n')]).toEqual([2, '', [expect.stringContaining(text)]]);
});
