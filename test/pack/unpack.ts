import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@jest/globals';
import { extract } from 'tar';
import { cli, scratch } from '../support/cli.js';

/** Packs with these options and unpacks again. Returns the top folder. */
export const unpacked = (...options: string[]) => {
  const [file, cwd] = [join(scratch(), 'pack.tar.gz'), scratch()];
  expect(cli(['pack', ...options, '--out', file])).toMatchObject({ status: 0, stderr: '' });
  extract({ file, cwd, sync: true, strict: true });
  const [top, ...others] = readdirSync(cwd);
  expect(others).toEqual([]);
  return join(cwd, top);
};

export const smallPack = ['--release', 'rel16', '--suite', 'pdsch-antenna-ports'];
