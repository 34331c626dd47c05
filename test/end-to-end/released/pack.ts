// A released pack opens in this version, and what was written against it builds against a new pack.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageRoot } from '../../../src/corpus/paths.js';
import { once } from '../../../src/memoized.js';
import { dmrs, exec } from '../support/steps.js';
import { commandAt, type Released } from './build.js';
import { requireProgramsBuild, requireSameDeclarations } from './pack-programs.js';
import { requireAllPass } from './stored-files.js';

/** The folder of the rel18 pack that the package at `root` writes. */
const unpackedFrom = (root: string, folder: string): string => {
  mkdirSync(folder);
  exec(folder, commandAt(root, 'pack', '--release', 'rel18', '--out', '../pack.tar.gz'));
  exec(folder, ['tar', '-xzf', '../pack.tar.gz', '--strip-components=1']);
  return folder;
};

const currentPack = once(() => {
  const folder = mkdtempSync(join(tmpdir(), 'dmrs-pack-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return unpackedFrom(packageRoot, join(folder, 'current'));
});

export const checkPack = (released: Released, folder: string): string => {
  const old = unpackedFrom(released.root, join(folder, 'old'));
  const input = ['dmrsType=1', 'maxLength=1', 'codewords=1', 'value=11'];
  exec(folder, dmrs('validate', old));
  exec(folder, dmrs('query', 'pdsch-antenna-ports', ...input, '--release', old));
  exec(folder, dmrs('pack', '--release', old, '--out', 'again.zip'));
  const passed = requireAllPass(released, folder, old);

  const current = currentPack();
  const declarations = requireSameDeclarations(old, current);
  requireProgramsBuild(released, old, current);
  return `it validates, packs again, and its ${passed} vectors run; a new pack keeps its files and ${declarations} declarations, and builds its programs`;
};
