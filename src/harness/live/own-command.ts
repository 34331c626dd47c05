import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { packageRoot } from '../../corpus/paths.js';

const name = 'dmrs-conformance';

const isInstalledAbove = (folder: string): boolean =>
  existsSync(join(folder, 'node_modules', '.bin', name)) ||
  (dirname(folder) !== folder && isInstalledAbove(dirname(folder)));

/**
 * The words that start this tool from `folder`, for commands that reports print. The bare name is seldom on the PATH,
 * and where the package is not installed npx would go to the registry.
 */
export const ownCommand = (folder: string = process.cwd()): string[] => {
  if (isInstalledAbove(folder)) return ['npx', name];
  const main = join(packageRoot, 'dist', 'cli', 'main.js');
  const path = relative(folder, main);
  return ['node', path.startsWith('..') || isAbsolute(path) ? main : path];
};
