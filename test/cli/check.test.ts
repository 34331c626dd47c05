import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { cli, scratch } from '../support/cli.js';
import { idOf, jsonLines, right, wrong } from '../support/type1-answers.js';

const good = jsonLines([{ id: idOf(0), ...right[0] }]);
const bad = jsonLines([{ id: idOf(0), ...wrong }]);
const check = (input: string, args: string[] = [], options = {}) =>
  cli(['check', '--release', 'rel16', ...args, '-'], { input, ...options });

test('standard input is graded, and the exit code is the verdict', () => {
  expect(check(good).status).toBe(0);
  expect(check(bad)).toMatchObject({ status: 1, stdout: expect.stringContaining('Table 7.3.1.2.2-1'), stderr: '' });
});

test('--format json prints one document, also beside --out', () => {
  const out = scratch();
  const report = JSON.parse(check(bad, ['--format', 'json', '--out', out]).stdout);
  expect(report).toMatchObject({ summary: { total: 1, failed: 1 }, failures: [{ id: idOf(0), actual: wrong }] });
  expect(readdirSync(out).sort()).toEqual(['junit.xml', 'report.html', 'report.json', 'summary.md']);
});

test('NO_COLOR wins over FORCE_COLOR', () => {
  expect(check(bad, [], { env: { FORCE_COLOR: '1' } }).stdout).toContain('\x1b[');
  expect(check(bad, [], { env: { FORCE_COLOR: '1', NO_COLOR: '1' } }).stdout).not.toContain('\x1b[');
});

test.each([
  [good, ['--only', 'invalid'], 'nothing was compared: no vector is selected by --only invalid'],
  [jsonLines([{ id: idOf(0), unsupported: true }]), [], 'nothing was compared: the implementation supports no'],
  [good, ['--fields', 'prots'], 'unknown --fields output "prots"'],
])('%j with %j exits 2 with one line', (input, args, message) => {
  const { status, stderr } = check(input, args);
  expect(status).toBe(2);
  expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(message)]);
});

test('a missing release or file is named', () => {
  expect(cli(['check', 'x.csv'])).toMatchObject({ status: 2, stderr: expect.stringContaining('choose from rel15') });
  expect(cli(['check', '--release', 'rel16', 'x.csv']).stderr).toBe(
    'error: cannot read x.csv: no such file or folder\n',
  );
});

test('a stale list prints the command that updates it', () => {
  const cwd = scratch({ known: `${idOf(0)} # was wrong\n` });
  const stale = check(good, ['--known-failures', 'known'], { cwd });
  expect(stale.status).toBe(1);
  const [, command] = /run: node \S+ (.*)/.exec(stale.stdout) ?? [];
  expect(cli(command.split(' '), { cwd, input: good }).status).toBe(0);
  expect(readFileSync(join(cwd, 'known'), 'utf8')).toMatch(
    /version 2\n# was wrong\n(?:\S+ unsupported.*\n)+# covers corpus .*\n$/,
  );
});
