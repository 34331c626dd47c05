// Runs the commands of each page of the manual, in order, in a project that has the package installed.
// A command in an `sh` block must exit 0, or as its comment says ("# exits 1"). One in a `console` block must print what is shown.
// Usage: npx tsx test/end-to-end/manual.ts FOLDER [PAGE…]   FOLDER holds specs/.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { packageRoot } from '../../src/corpus/paths.js';
import { stepsOf } from './support/page-commands.js';
import { exec, step } from './support/steps.js';

const [documents = '../shared', ...named] = process.argv.slice(2);
const specs = resolve(documents, 'specs');

/** These are not run: CI has a step for them, or they are too slow, like the benchmark and mutation. */
const maintainerCommands = /^npm (ci|install|test|run)\b|^npx tsx /;

/** What the pages assume: the package, an `./adapter`, the specifications and the examples. */
const prepareProject = (folder: string): void => {
  writeFileSync(join(folder, 'package.json'), '{}');
  mkdirSync(join(folder, 'node_modules/.bin'), { recursive: true });
  symlinkSync(packageRoot, join(folder, 'node_modules/dmrs-conformance'));
  symlinkSync(join(packageRoot, 'dist/cli/main.js'), join(folder, 'node_modules/.bin/dmrs-conformance'));
  exec(folder, ['cc', '-o', 'adapter', join(packageRoot, 'adapters/c/adapter.c')]);
  for (const file of readdirSync(specs)) if (file.endsWith('.docx')) symlinkSync(join(specs, file), join(folder, file));
  for (const examples of ['examples', 'docs/examples']) {
    cpSync(join(packageRoot, examples), join(folder, examples), { recursive: true });
  }
};

/** The first shown line that the output lacks, in order. A line that ends in `…` matches by its start. */
const missingLine = (shown: readonly string[], output: string): string | undefined => {
  const lines = output.split('\n').map((line) => line.trimEnd());
  let next = 0;
  return shown.find((line) => {
    if (line.trim() === '…') return false;
    const fits = (each: string): boolean => (line.endsWith('…') ? each.startsWith(line.slice(0, -1)) : each === line);
    next = lines.findIndex((each, index) => index >= next && fits(each)) + 1;
    return next === 0;
  });
};

/** Returns a PATH with an `npx` that starts the project's command at once. The real one takes half a second to find it. */
const pathWithFastNpx = (project: string): string => {
  const folder = join(project, 'node_modules/.fast-npx');
  mkdirSync(folder);
  const script = `#!/bin/sh\nname=$1\nshift\nexec "${project}/node_modules/.bin/$name" "$@"\n`;
  writeFileSync(join(folder, 'npx'), script, { mode: 0o755 });
  return `${folder}${delimiter}${process.env.PATH}`;
};

const runCommand = (cwd: string, PATH: string | undefined, command: string, shown?: readonly string[]): void => {
  const env = { ...process.env, PATH, CI_NODE_INDEX: '1', CI_NODE_TOTAL: '1', npm_config_offline: 'true' };
  const { status, stdout, stderr } = spawnSync('bash', ['-o', 'pipefail', '-c', command], {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 1 << 29,
  });
  const stated = /#.*\bexits (\d)/.exec(command)?.[1];
  const allowed = stated ? [Number(stated)] : shown?.length ? [0, 1] : [0];
  assert(allowed.includes(status ?? -1), `${command}: exit ${status}\n${stdout.slice(-800)}${stderr.slice(-800)}`);
  const missing = missingLine(shown ?? [], stdout + stderr);
  assert(missing === undefined, `${command}: the output lacks "${missing}"`);
};

const checkPage = (page: string, project: string): string => {
  prepareProject(project);
  const path = page === 'README.md' ? process.env.PATH : pathWithFastNpx(project);
  let folder = project;
  let count = 0;
  for (const each of stepsOf(readFileSync(join(packageRoot, page), 'utf8'))) {
    if ('file' in each) writeFileSync(join(folder, each.file), each.content);
    else if (/^cd \S+$/.test(each.command)) folder = resolve(folder, each.command.slice('cd '.length));
    else if (!maintainerCommands.test(each.command)) {
      runCommand(each.command.startsWith('npm start') ? packageRoot : folder, path, each.command, each.shown);
      count++;
    }
  }
  return `${count} commands`;
};

const pages = ['README.md', ...readdirSync(join(packageRoot, 'docs')).map((name) => `docs/${name}`)].filter(
  (page) => page.endsWith('.md') && stepsOf(readFileSync(join(packageRoot, page), 'utf8')).length > 0,
);
for (const page of named.length > 0 ? named : pages) step(page, (project) => checkPage(page, project));
