import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../../src/corpus/paths.js';
import { exec } from '../support/steps.js';

/** Version 1.0.0, which users' programs and files were written against. */
export const releasedCommit = 'fc45e8753336';

/** Builds the released commit from git history, with this checkout's dependencies, and returns its root. */
export const buildReleased = (folder: string): string => {
  const root = join(folder, 'released');
  mkdirSync(root);
  exec(packageRoot, ['git', 'archive', '--output', join(folder, 'released.tar'), releasedCommit]);
  exec(root, ['tar', '-xf', '../released.tar']);
  symlinkSync(join(packageRoot, 'node_modules'), join(root, 'node_modules'));
  exec(root, [process.execPath, 'node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json', '--noCheck']);
  return root;
};

/** The command of the package built at `root`. */
export const commandAt = (root: string, ...args: string[]): string[] => [
  process.execPath,
  join(root, 'dist/cli/main.js'),
  ...args,
];
