import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { openCorpus } from '../../src/corpus/corpus.js';
import { importDocument } from '../../src/documents/import/import-document.js';
import { bareRelease } from '../documents/import/read.js';
import { cli as run, scratch } from '../support/cli.js';
import * as word from '../support/word.js';

const { cover, docx, header, saved, smallTable, table } = word;
const base = bareRelease({ incompleteTables: true });
const cli: typeof run = (args, options) => run([...args, '--release', base], options);
const document = saved(docx(cover(), word.uplinkCaption('8'), smallTable, word.downlinkCaption('1'), smallTable));
const uplinkOnly = saved(docx(cover(), word.uplinkCaption('9'), smallTable));

test('writes a corpus directory that loads', () => {
  const out = join(scratch(), 'new/corpus');
  const { status, stdout } = cli(['import', document, '--out', out]);
  expect(status).toBe(0);
  expect(stdout).toContain(`Read 2 tables and wrote 8 vectors to ${out}\n`);
  expect(readFileSync(join(out, 'pusch-antenna-ports/7.3.1.1.2-8.csv'), 'utf8')).toBe(
    'value,cdmGroupsWithoutData,ports\n0,1,0\n1,2,1\n2-3,Reserved,Reserved\n',
  );
  const { release, vectors } = openCorpus(out);
  expect(release.tables('pdsch-antenna-ports')).toMatchObject([{ bits: 2, source: 'TS 38.212 V20.1.0' }]);
  expect(vectors('pdsch-antenna-ports')[1]).toMatchObject({
    output: { cdmGroupsWithoutData: 2, ports: [1], frontLoadSymbols: 1 },
    source: { clause: 'TS 38.212 7.3.1.2.2', table: '7.3.1.2.2-1' },
  });
});

describe('a problem', () => {
  const flawed = saved(docx(cover(), word.uplinkCaption('8'), table(`${header}|A\u202Eb`, '0|1|0|x', '1|1|1|y')));

  test('is named as plain text, with exit 1, and the rest is written', () => {
    const out = scratch();
    const { status, stdout } = cli(['import', flawed, '--out', out]);
    expect(status).toBe(1);
    expect(stdout).toContain('Table 7.3.1.1.2-8\n  unknown-column: unknown column 4, headed by "A\\u202eb"');
    expect(openCorpus(out).manifest.count).toBe(2);
  });

  test('is in the JSON', () => {
    const { status, stdout } = cli(['import', flawed, '--out', scratch(), '--format', 'json']);
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      summary: { tables: 1, vectors: 2, problems: 1 },
      suites: [{ vectors: 0 }, { name: 'pusch-antenna-ports', tables: ['7.3.1.1.2-8'], vectors: 2 }],
      problems: [{ rule: 'unknown-column', table: '7.3.1.1.2-8' }],
    });
  });
});

describe('the folder', () => {
  const imported = () => {
    const out = scratch();
    cli(['import', document, '--out', out]);
    return out;
  };
  const listing = (folder: string) => readdirSync(folder, { recursive: true }).sort();

  test('is not made for a refused document', () => {
    const parent = scratch();
    const { status, stdout, stderr } = cli(['import', saved('%PDF-1.7'), '--out', join(parent, 'a/b')]);
    expect([status, stdout, listing(parent)]).toEqual([2, '', []]);
    expect(stderr).toMatch(/^error: .* is a PDF.*\n$/);
  });

  test('of an earlier import is replaced whole, from inside it too', () => {
    const out = imported();
    expect(cli(['import', uplinkOnly, '--out', '.'], { cwd: out }).status).toBe(0);
    expect(listing(out).filter((name) => /7\.3|tmp/.test(name))).toEqual([
      join('pusch-antenna-ports', '7.3.1.1.2-9.csv'),
    ]);
  });

  test.each([
    ['notes.txt', 'notes.txt was added'],
    ['pusch-antenna-ports/7.3.1.1.2-8.csv', '7.3.1.1.2-8.csv was changed'],
  ])('of an earlier import is kept after work on %s', (name, cause) => {
    const out = imported();
    appendFileSync(join(out, name), 'mine');
    const before = listing(out);
    const { status, stderr } = cli(['import', uplinkOnly, '--out', out]);
    expect([status, listing(out)]).toEqual([2, before]);
    expect(stderr).toContain(cause);
  });

  test('is kept if it is anything else', () => {
    const out = scratch({ 'release.json': '{}' });
    expect(cli(['import', document, '--out', out]).stderr).toContain('is not an earlier import');
    expect(cli(['import', document, '--out', join(out, 'release.json')]).stderr).toContain('it is a file');
    expect([listing(out), readFileSync(join(out, 'release.json'), 'utf8')]).toEqual([['release.json'], '{}']);
  });
});

test('lays the tables over the shipped release, with every suite', async () => {
  const ratios = table('Groups without data|type 1|type 2', '1|0 dB|0 dB');
  const power = saved(docx(cover('TS 38.214 V15.9.0'), word.caption('Table 4.1-1: Ratio'), ratios));
  const out = scratch();
  expect(await importDocument(power, out)).toMatchObject({ base: 'rel15', summary: { tables: 1, problems: 0 } });
  expect(openCorpus(out).manifest.suites).toEqual(openCorpus('rel15').manifest.suites);
  await expect(importDocument(power, out, { release: 'lte' })).rejects.toThrow('expected a release of NR');
});
