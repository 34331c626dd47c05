import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { packageRoot } from '../../../src/corpus/paths.js';
import { exec } from '../support/steps.js';

/** The versions that users' programs and files were written against, oldest first. */
export const releasedCommits: ReadonlyMap<string, string> = new Map([
  ['1.0.0', 'fc45e8753336'],
  ['1.1.0', '3017e25e73a2'],
]);

export interface Released {
  readonly version: string;
  /** The folder of its source and its built command. */
  readonly root: string;
}

export const isAtLeast = ({ version }: Released, least: string): boolean =>
  version.localeCompare(least, 'en', { numeric: true }) >= 0;

/** Builds a commit without its type declarations, with this checkout's dependencies, and returns its root. */
export const buildReleased = (commit: string, folder: string): string => {
  const root = join(folder, 'released');
  mkdirSync(root);
  exec(packageRoot, ['git', 'archive', '--output', join(folder, 'released.tar'), commit]);
  exec(root, ['tar', '-xf', '../released.tar']);
  symlinkSync(join(packageRoot, 'node_modules'), join(root, 'node_modules'));
  buildSync({
    entryPoints: [join(root, 'src/**/*.ts')],
    outbase: join(root, 'src'),
    outdir: join(root, 'dist'),
    target: 'node20',
  });
  return root;
};

/** The command of the package built at `root`. */
export const commandAt = (root: string, ...args: string[]): string[] => [
  process.execPath,
  join(root, 'dist/cli/main.js'),
  ...args,
];
