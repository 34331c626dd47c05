// Runs each command of a pack's README.md in the pack, with no Node on the PATH.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { pathsUnder } from '../../../src/pack/check-files.js';
import { stepsOf } from '../support/page-commands.js';
import { exec } from '../support/steps.js';

/** A folder with every program of the PATH but Node's own. */
const programsWithoutNode = (folder: string): string => {
  mkdirSync(folder);
  const linked = new Set(['node', 'nodejs', 'npm', 'npx', 'tsx', 'dmrs-conformance']);
  // Debian's come first: only its Python has NumPy.
  for (const from of ['/usr/bin', ...(process.env.PATH ?? '').split(delimiter)].filter(existsSync)) {
    for (const name of readdirSync(from).filter((each) => !linked.has(each))) {
      symlinkSync(join(from, name), join(folder, name));
      linked.add(name);
    }
  }
  return folder;
};

/** The C++ example takes longer to compile than all other commands together, and is the same in every pack. */
const compiled = new Map<string, Buffer>();

const compileOnce = (pack: string, shell: readonly string[], command: string, program: string): void => {
  const folder = join(pack, 'adapters/cpp');
  const key = [command, ...pathsUnder(folder).map((path) => readFileSync(join(folder, path), 'utf8'))].join();
  const known = compiled.get(key);
  if (known) return writeFileSync(join(pack, program), known, { mode: 0o755 });
  exec(pack, [...shell, command]);
  compiled.set(key, readFileSync(join(pack, program)));
};

export const checkGuideCommands = (pack: string): string => {
  const shell = ['env', `PATH=${programsWithoutNode(join(dirname(pack), 'bin'))}`, 'sh', '-c'];
  exec(pack, [...shell, '! command -v node']);
  const steps = stepsOf(readFileSync(join(pack, 'README.md'), 'utf8'));
  for (const step of steps) {
    if ('file' in step) {
      writeFileSync(join(pack, step.file), step.content);
      continue;
    }
    const program = /^c\+\+ .*-o (\S+) adapters\/cpp\//.exec(step.command)?.[1];
    if (program) compileOnce(pack, shell, step.command, program);
    else exec(pack, [...shell, step.command], Number(/# exits (\d)/.exec(step.command)?.[1] ?? 0));
  }
  assert(existsSync(join(pack, '../result/report.html')), 'the guide does not write a record');
  const forNode = pathsUnder(pack).filter(
    (path) =>
      /^(?:adapters\/|README)/.test(path) && /\.js$|\bnpx /.test(`${readFileSync(join(pack, path), 'utf8')} ${path}`),
  );
  assert.deepEqual(forNode, []);
  return `${steps.filter((step) => 'command' in step).length} commands of its guide run without Node`;
};
