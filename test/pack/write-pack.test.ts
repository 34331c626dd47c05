import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { unzipSync } from 'fflate';
import { list } from 'tar';
import { schemaProblem } from '../../src/corpus/schema-check.js';
import { formatRequests } from '../../src/harness/answers/requests.js';
import { archiverFor } from '../../src/pack/archive.js';
import { cli, root, scratch } from '../support/cli.js';
import { deadLinks } from './links.js';
import { smallPack, unpacked } from './unpack.js';

const text = (...path: string[]) => readFileSync(join(...path), 'utf8');
const json = (...path: string[]) => JSON.parse(text(...path));
const example = ['--module', join(root, 'adapters/javascript/module.js'), '--format', 'json'];

describe('a subset of rel16', () => {
  let pack: string;
  beforeAll(() => void (pack = unpacked('rel16', 'pdsch-antenna-ports')));

  test('holds the frozen CSV, and that suite alone', () => {
    expect(basename(pack)).toMatch(/^dmrs-conformance-rel16-[\d.]+-subset$/);
    const frozen = json(root, 'vectors/rel16/manifest.json').suites.find(({ name }) => name === 'pdsch-antenna-ports');
    expect(json(pack, 'manifest.json')).toMatchObject({
      count: frozen.count,
      suites: [{ ...frozen, file: 'csv/pdsch-antenna-ports.csv' }],
    });
    expect(text(pack, 'csv/pdsch-antenna-ports.csv')).toBe(text(root, 'vectors/rel16', frozen.file));
    expect(readdirSync(join(pack, 'c'))).toEqual([
      'dmrs_pack.h',
      'dmrs_pdsch_antenna_ports.h',
      'dmrs_pdsch_antenna_ports_run.h',
      'dmrs_runner.h',
    ]);
    expect(readdirSync(join(pack, 'schemas/suites'))).toHaveLength(3);
  });

  test('has the suite as JSON, valid by the schema beside it', () => {
    const { vectors } = json(pack, 'json/pdsch-antenna-ports.json');
    const schema = json(pack, 'schemas/suites/pdsch-antenna-ports.vector.schema.json');
    expect(vectors).toHaveLength(json(pack, 'manifest.json').count);
    expect(vectors.filter((vector) => schemaProblem(schema, vector))).toEqual([]);
    expect(vectors.find(({ id }) => id === 'pdsch-antenna-ports/type2.len1.cw1.v23')).toMatchObject({
      output: { cdmGroupsWithoutData: 2, ports: [0, 2] },
      source: { table: '7.3.1.2.2-3' },
    });
  });

  test('says that it is no certification', () => {
    expect(text(pack, 'README.md')).toMatch(/independent pack.*not a 3GPP or GCF certification/);
    expect(text(pack, 'README.md')).not.toMatch(/non-normative/i);
  });

  test('has blank sheets and request lines, as requests prints them', () => {
    for (const format of ['csv', 'jsonl'] as const) {
      const printed = formatRequests({ release: 'rel16', suites: ['pdsch-antenna-ports'], format });
      expect(text(pack, `requests/pdsch-antenna-ports.${format}`)).toBe(printed);
    }
  });

  test('has no dead link', () => expect(deadLinks(pack)).toEqual([]));

  test('validates, runs, and packs to itself', () => {
    expect(cli(['validate', pack]).status).toBe(0);
    const run = cli(['run', '--release', pack, ...example]);
    expect(JSON.parse(run.stdout).summary).toMatchObject({ passed: 16, failed: 0, errors: 0 });
    const again = unpacked(pack);
    const sums = (folder: string) => text(folder, 'SHA256SUMS').replace(/.*README.md\n/, '');
    expect(sums(again)).toBe(sums(pack));
  });

  test('has the same files as a zip', () => {
    const out = join(scratch(), 'pack.ZIP');
    const written = JSON.parse(cli(['pack', ...smallPack, '--out', out, '--format', 'json']).stdout);
    expect(written.sha256).toBe(createHash('sha256').update(readFileSync(out)).digest('hex'));
    const files = Object.entries(unzipSync(readFileSync(out))).filter(([path]) => !path.endsWith('/'));
    expect(files).toHaveLength(text(pack, 'SHA256SUMS').split('\n').length);
    for (const [path, content] of files) expect(Buffer.from(content).toString()).toBe(text(pack, '..', path));
  });
});

test.each(['pack.tar.gz', 'pack.zip'])('%s has the same bytes at another time, zone, umask and place', (name) => {
  const elsewhere = scratch({
    'clock.mjs': `process.umask(0o077);
      const now = Date.now() + 1e10;
      globalThis.Date = class extends Date {
        constructor(...given) { super(...(given.length ? given : [now])); }
        static now() { return now; }
      };`,
  });
  const here = join(scratch(), `other-${name}`);
  const suites = ['--suite', 'pusch-antenna-ports', '--suite', 'pdsch-antenna-ports'];
  cli(['pack', ...smallPack, ...suites, '--out', here], { env: { ...process.env, TZ: 'America/St_Johns' } });
  const NODE_OPTIONS = `--import ${pathToFileURL(join(elsewhere, 'clock.mjs'))}`;
  cli(['pack', '--release', 'rel16', ...suites, '--out', name], {
    cwd: elsewhere,
    env: { ...process.env, TZ: 'Pacific/Kiritimati', LC_ALL: 'tr_TR.UTF-8', USER: 'other', NODE_OPTIONS },
  });
  expect(readFileSync(here).equals(readFileSync(join(elsewhere, name)))).toBe(true);
});

test('a tar keeps long and non-ASCII names, and belongs to no user', () => {
  const name = `${'é'.repeat(90)}.csv`;
  const file = join(scratch({ 'a.tgz': archiverFor('a.tgz')('top', new Map([[name, 'x']])) }), 'a.tgz');
  const entries: object[] = [];
  list({ file, sync: true, onReadEntry: ({ path, mode, uid, gid }) => entries.push({ path, mode, uid, gid }) });
  expect(entries).toEqual([
    { path: 'top/', mode: 0o755, uid: 0, gid: 0 },
    { path: `top/${name}`, mode: 0o644, uid: 0, gid: 0 },
  ]);
});

test("a user's draft packs as non-normative, and carries its own model", () => {
  const draft = scratch({
    'release.json': JSON.stringify({ name: '../my draft', parent: 'rel15', suites: ['pdsch-antenna-ports'] }),
    'pdsch-antenna-ports/7.3.1.2.2-1.csv': 'codewords,value,cdmGroupsWithoutData,ports\n1,0,2,"1,3"\n',
  });
  const pack = unpacked(draft);
  rmSync(draft, { recursive: true });
  expect(basename(pack)).toMatch(/^dmrs-conformance-\.\._my_draft-[\d.]+$/);
  for (const file of ['README.md', 'c/dmrs_pack.h', 'readmemh/layout.md', 'readmemh/dmrs_pdsch_antenna_ports.hex']) {
    expect(text(pack, file)).toContain('non-normative');
  }
  expect(json(pack, 'tables/release.json')).not.toHaveProperty('parent');
  expect(cli(['validate', pack]).status).toBe(0);
  const input = ['dmrsType=1', 'maxLength=1', 'codewords=1', 'value=0'];
  const query = cli(['query', 'pdsch-antenna-ports', ...input, '--release', pack, '--format', 'json']);
  expect(JSON.parse(query.stdout).output.ports).toEqual([1, 3]);
});

test.each([
  [['--release', 'rel16', '--out', 'pack.rar'], /\.tar\.gz, \.tgz, \.zip, got "pack\.rar"/],
  [['--release', 'rel99', '--out', 'pack.zip'], /unknown release "rel99"; choose from rel15/],
  [['--release', 'rel16', '--suite', 'nope', '--out', 'pack.zip'], /suite "nope"; choose from .*pdsch-antenna-ports/],
  [[...smallPack, '--out', 'file/pack.zip'], /cannot write file\/pack\.zip/],
  [smallPack, /--out/],
])('pack %j is refused in one line, and writes nothing', (options, message) => {
  const cwd = scratch({ file: '' });
  const { status, stderr } = cli(['pack', ...options], { cwd });
  expect(status).toBe(2);
  expect(stderr.trimEnd().split('\n')).toEqual([expect.stringMatching(message)]);
  expect(readdirSync(cwd)).toEqual(['file']);
});
