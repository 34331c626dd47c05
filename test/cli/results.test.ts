import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { fake, suite } from '../harness/live-support.js';
import { bin, cli, scratch } from '../support/cli.js';
import { inputOf, jsonLines, right } from '../support/type1-answers.js';

const ports = ['--release', 'rel15', '--suite', suite];

test.each([
  [['run', ...ports, '--out', 'out', '--', 'no-such-adapter']],
  [['check', '--only', 'neither', '--out=out', 'answers']],
])('%j exits 2 and leaves no earlier report', (args) => {
  const cwd = scratch({ 'out/report.json': '{}', 'out/junit.xml': '', 'out/notes.txt': 'mine' });
  expect(cli(args, { cwd }).status).toBe(2);
  expect(readdirSync(join(cwd, 'out'))).toEqual(['notes.txt']);
});

test('Ctrl-C on check leaves no earlier report', async () => {
  const cwd = scratch({ 'out/report.json': '{}' });
  spawnSync('mkfifo', ['answers'], { cwd });
  const child = spawn(process.execPath, [bin, 'check', ...ports, '--out', 'out', 'answers'], { cwd });
  // This returns once the command has opened the pipe.
  const pipe = await open(join(cwd, 'answers'), 'w');
  child.kill('SIGINT');
  await once(child, 'exit');
  await pipe.close();
  expect(readdirSync(join(cwd, 'out'))).toEqual([]);
});

test.each([
  [['--out', 'file/out'], 'cannot write file/out/report.json'],
  [['--out', 'out'], 'cannot write out/junit.xml: it is a folder'],
  [['--known-failures', 'file/list', '--update-known-failures'], 'cannot write file/list'],
  [['--known-failures', 'out', '--update-known-failures'], 'cannot update out'],
])('%j is refused before the adapter starts', (args, message) => {
  const cwd = scratch({ file: '', 'out/junit.xml/mine': '' });
  const { status, stderr } = cli(['run', ...ports, ...args, '--', 'touch', 'started'], { cwd });
  expect([status, existsSync(join(cwd, 'started'))]).toEqual([2, false]);
  expect(stderr).toMatch(new RegExp(`^error: ${message}.*\n$`));
});

test('merge reads the folders of the shards, and removes none of its inputs when it fails', () => {
  const cwd = scratch();
  for (const index of [1, 2])
    cli(['run', ...ports, '--shard', `${index}/2`, '--out', `s${index}`, '--', ...fake('correct')], { cwd });
  expect(cli(['merge', '--out', 's1', 's1'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('missing: 2/2'),
  });
  const { status, stdout } = cli(['merge', '--out', 'all', 's1', 's2/report.json'], { cwd });
  expect(stdout).toMatch(/^CONFORMS .*\nPASSES /m);
  expect([status, readdirSync(join(cwd, 'all')).length]).toEqual([0, 4]);
});

test('check grades several files as one', () => {
  const rowOf = (value) => jsonLines([{ input: inputOf(value), ...right[value] }]);
  const cwd = scratch({ a: rowOf(0), b: rowOf(11) });
  const { status, stdout } = cli(['check', ...ports, '--format', 'json', 'a', 'b'], { cwd });
  expect({ status, ...JSON.parse(stdout) }).toMatchObject({
    status: 0,
    summary: { passed: 2 },
    verdicts: { required: 'partial' },
  });
});
