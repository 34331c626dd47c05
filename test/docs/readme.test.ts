import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { cli, root, scratch } from '../support/cli.js';

const readme = readFileSync(join(root, 'README.md'), 'utf8');

test('npm start ends with the line that the README shows', () => {
  const { status, stdout } = cli(
    ['run', '--release', 'rel18', '--', process.execPath, 'adapters/javascript/example-process.js'],
    { cwd: root },
  );
  expect(status).toBe(0);
  expect(readme).toContain(`\n${stdout.trimEnd().split('\n').at(-1)}\n`);
});

test.each(
  [...readme.matchAll(/^npx dmrs-conformance ((?:list|query|diff|lint|pack)[^#\n]*)/gm)].map(([, line]) => line.trim()),
)('%s works', (line) => {
  const { status, stderr } = cli(line.split(' '), { cwd: scratch() });
  expect({ status, stderr }).toEqual({ status: line.startsWith('diff') ? 1 : 0, stderr: '' });
});
