import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { openCorpus } from '../../src/corpus/corpus.js';
import { schemaProblem } from '../../src/corpus/schema-check.js';
import { protocolSchema } from '../../src/harness/protocol/schema.js';
import { entry, fake, suite, trigger } from '../harness/live-support.js';
import { bin, cli, root, scratch } from '../support/cli.js';

const ports = ['run', '--release', 'rel15', '--suite', suite];
const serve = ['--', process.execPath, bin, 'serve'];

const json = ([command, ...args]) => {
  const { status, stdout } = cli([command, '--format', 'json', ...args]);
  return { status, ...JSON.parse(stdout) };
};

describe('run', () => {
  test('the example adapter passes a tenth of rel18, with no progress bar in a log', () => {
    const example = join(root, 'adapters/javascript/example-process.js');
    const { count } = openCorpus('rel18').manifest;
    const { status, stdout, stderr } = cli([
      'run',
      '--release',
      'rel18',
      '--shard',
      '1/10',
      '--format',
      'json',
      '--',
      process.execPath,
      example,
    ]);
    const { total, passed } = JSON.parse(stdout).summary;
    expect(passed).toBe(total);
    expect(total / count).toBeCloseTo(0.1, 1);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  });

  test('suites that the hello leaves out are unsupported, and alone they never exit 0', () => {
    const { status, summary } = json([
      'run',
      '--release',
      'lte',
      '--suite',
      'lte-pusch-cyclic-shift',
      '--',
      ...fake('correct'),
    ]);
    expect(summary).toMatchObject({ total: 32, unsupported: 32 });
    expect(status).toBe(2);
  });

  test('serve follows a run into a folder', () => {
    const draft = scratch({ 'release.json': '{"name":"my-draft","parent":"lte"}' });
    expect(json(['run', '--release', draft, ...serve])).toMatchObject({ status: 0, summary: { unsupported: 0 } });
  });

  test('--trace shows the wire, which carries defaults and no answer', () => {
    const { stderr } = cli([...ports, '--id', trigger, '--trace', ...serve]);
    const wire = (mark) =>
      stderr.split('\n').flatMap((line) => (line.startsWith(mark) ? JSON.parse(line.slice(1)) : []));
    const input = { dmrsType: 1, maxLength: 2, codewords: 1, value: 7, dmrsTypeEnh: false, twoTciStates: false };
    expect(wire('→')).toEqual([{ hello: { protocol: 1, release: 'rel15' } }, { id: 1, suite, input }]);
    // TS 38.212 Table 7.3.1.2.2-2, value 7.
    expect(wire('←')[1]).toEqual({ id: 1, output: { cdmGroupsWithoutData: 2, ports: [0, 1], frontLoadSymbols: 1 } });
    for (const message of [...wire('→'), ...wire('←')]) expect(schemaProblem(protocolSchema, message)).toBeUndefined();
  });

  test('a random failure carries a command that a shell replays', () => {
    const name = "it's a $module.mjs";
    const folder = scratch({ [name]: `export default { name: 'm', suites: { '${suite}': () => ({ ports: [99] }) } }` });
    const { summary, failures } = json([...ports, '--random', '500', '--seed', '7', '--module', join(folder, name)]);
    expect(summary).toMatchObject({ total: 500, failed: 500 });
    const failure = failures.at(-1);
    const script = `${failure.replay} --format json`;
    const replayed = JSON.parse(spawnSync('sh', ['-c', script], { encoding: 'utf8' }).stdout);
    expect(replayed.failures).toEqual([{ ...failure, finding: 0 }]);
  });

  test.each([
    [['run', ...serve], /--release.*rel15, rel16/],
    [ports, /COMMAND.*--module FILE, got neither/],
    [[...ports, '--module', 'm.js', ...serve], /got both/],
    [[...ports, '--shard', '0/2', ...serve], /from 1 to 2, got 0/],
    [[...ports, '--shard', '2', ...serve], /Expected I\/N/],
    [[...ports, '--timeout', '0', ...serve], /--timeout: expected an integer from 1/],
    [[...ports, '--seed', '1', ...serve], /needs --random/],
    [[...ports, '--changed-since', 'rel14', ...serve], /unknown release "rel14"/],
    [[...ports, '--', 'no-such-adapter'], /cannot start no-such-adapter/],
  ])('bad usage gets exit 2 and one line (%#)', (args, message) => {
    const { status, stdout, stderr } = cli(args);
    expect(stderr).toMatch(message);
    expect({ status, stdout, lines: stderr.split('\n').length - 1 }).toEqual({ status: 2, stdout: '', lines: 1 });
  });
});

describe('no process is left', () => {
  // A killed orphan stays listed until init collects it, which in a container may be never.
  const isAlive = (pid) => {
    try {
      process.kill(pid, 0);
      return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
    } catch {
      return false;
    }
  };
  const survivors = async (file) => {
    const pids = JSON.parse(readFileSync(file, 'utf8'));
    for (let tries = 0; tries < 50 && pids.some(isAlive); tries++) await sleep(100);
    return pids.filter(isAlive);
  };

  test.each(['SIGINT', 'SIGTERM'])('after %s, and the partial report is written', async (signal) => {
    const folder = scratch();
    const pids = join(folder, 'pids');
    const options = ['--timeout', '100000', '--format', 'json', '--out', join(folder, 'out')];
    const harness = spawn(process.execPath, [bin, ...ports, ...options, '--', ...fake('hangs-with-a-child', pids)]);
    const printed = harness.stdout.toArray();
    while (!existsSync(pids) && harness.exitCode === null) await sleep(50);
    harness.kill(signal);
    const [status] = await once(harness, 'close');
    const { summary, stopped } = JSON.parse((await printed).join(''));
    expect(status).toBe(2);
    expect(summary.passed).toBeGreaterThan(0);
    expect(summary.errors).toBe(0);
    expect(stopped).toEqual({ reason: 'interrupted', notRun: entry.count - summary.passed });
    expect(existsSync(join(folder, 'out/report.json'))).toBe(true);
    expect(await survivors(pids)).toEqual([]);
  });

  test('after a hang', async () => {
    const pids = join(scratch(), 'pids');
    const { summary } = json([
      ...ports,
      '--timeout',
      '500',
      '--id',
      trigger,
      '--',
      ...fake('hangs-with-a-child', pids),
    ]);
    expect(summary.errors).toBe(1);
    expect(await survivors(pids)).toEqual([]);
  });
});
