import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@jest/globals';
import { extract } from 'tar';
import { writePack } from '../../src/pack/write-pack.js';
import { scratch } from '../support/cli.js';

/** Packs a release, or these suites of it, and unpacks again. Returns the top folder. */
export const unpacked = (release: string, ...suites: string[]) => {
  const [file, cwd] = [join(scratch(), 'pack.tar.gz'), scratch()];
  writePack({ release, suites, out: file });
  extract({ file, cwd, sync: true, strict: true });
  const [top, ...others] = readdirSync(cwd);
  expect(others).toEqual([]);
  return join(cwd, top);
};

export const smallPack = ['--release', 'rel16', '--suite', 'pdsch-antenna-ports'];
