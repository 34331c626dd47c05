import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { createSpool } from '../../../src/harness/grading/spool.js';
import { root, scratch } from '../../support/cli.js';

test('items come back in order, as often as asked, from memory and from the file', () => {
  const items = Array.from({ length: 8000 }, (_, at) => `${at} é\n${'x'.repeat(at === 100 ? 200_000 : 1000)}`);
  const spool = createSpool<string>();
  for (const item of items) spool.push(item);
  expect([...spool].join()).toBe(items.join());
  expect([...spool]).toHaveLength(items.length);
});

const writeSpoolAndKill = (folder: string) => {
  const script = `
    const { createSpool } = await import('${pathToFileURL(join(root, 'dist/harness/grading/spool.js'))}');
    const spool = createSpool();
    for (let at = 0; at < 10000; at++) spool.push('x'.repeat(1000));
    process.kill(process.pid, 'SIGKILL');`;
  const env = { TMPDIR: folder, TEMP: folder };
  return spawnSync(process.execPath, ['--input-type=module', '-e', script], { env, encoding: 'utf8' });
};

test('a killed process leaves no file', () => {
  const folder = scratch();
  expect(writeSpoolAndKill(folder).signal).toBe('SIGKILL');
  expect(readdirSync(folder)).toEqual([]);
});

test('a temporary folder that cannot be written is named', () => {
  expect(writeSpoolAndKill(join(scratch(), 'gone')).stderr).toMatch(/cannot write a temporary file in .*gone/);
});
