// Installs the package into empty folders, from the tarball of `npm pack` and from a git URL, and uses it there.
// Usage: npx tsx test/end-to-end/install.ts [tarball|git]
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeFileAtomically } from '../../src/corpus/files.js';
import { packageRoot } from '../../src/corpus/paths.js';
import type { Counts } from '../../src/harness/result.js';
import { jestTypesUse, jestUse, libraryUse } from './support/consumer-files.js';
import { exec, step } from './support/steps.js';

const tool = (path: string): string => join(packageRoot, 'node_modules', path);

/** The working tree as a fresh clone has it. With no dist/ there, only `prepare` can make an installation work. */
const copySource = (folder: string): string => {
  const source = join(folder, 'source');
  const { stdout } = exec(packageRoot, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of stdout.split('\0')) {
    if (file && existsSync(join(packageRoot, file))) cpSync(join(packageRoot, file), join(source, file));
  }
  assert(!existsSync(join(source, 'dist')), 'dist/ is under version control');
  return source;
};

/** Each gives what to pass to `npm install`. */
const origins: Readonly<Record<string, (source: string) => string>> = {
  tarball: (source) => {
    symlinkSync(tool(''), join(source, 'node_modules'));
    exec(source, ['npm', 'pack']);
    return join(source, readdirSync(source).find((file) => file.endsWith('.tgz')) ?? 'no tarball');
  },
  git: (source) => {
    exec(source, ['git', 'init']);
    exec(source, ['git', 'add', '.']);
    exec(source, [
      'git',
      '-c',
      'user.name=CI',
      '-c',
      'user.email=ci@example.org',
      'commit',
      '--no-gpg-sign',
      '-qm',
      '-',
    ]);
    return `git+${pathToFileURL(source).href}`;
  },
};

const checkCommand = (project: string): number => {
  const bin = join(project, 'node_modules/.bin/dmrs-conformance');
  const adapter = 'node_modules/dmrs-conformance/adapters/javascript/example-process.js';
  const { stdout } = exec(project, [bin, 'run', '--release', 'rel18', '--format', 'json', '--', 'node', adapter]);
  const { passed } = (JSON.parse(stdout) as { summary: Counts }).summary;
  assert(passed > 1000, `only ${passed} vectors passed`);
  exec(project, [bin, 'pack', '--release', 'lte', '--out', 'lte.zip']);
  return passed;
};

/** Strict, with the package's declarations checked too, and with no @types/node to lean on. */
const checkLibrary = (project: string): void => {
  const files = { 'library.mts': libraryUse, 'jest-types.mts': jestTypesUse, 'jest-types.cts': jestTypesUse };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
  const options = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--outDir', 'out'];
  exec(project, [process.execPath, tool('typescript/bin/tsc'), ...options, ...Object.keys(files)]);
  assert.deepEqual(JSON.parse(exec(project, [process.execPath, 'out/library.mjs']).stdout), {
    ports: [0, 2],
    clause: 'TS 38.212 7.3.1.2.2',
    id: 'pdsch-antenna-ports/type1.len1.cw1.v0',
    verdict: 'conforms',
  });
};

interface JestReport {
  readonly testResults: { message: string; assertionResults: { status: string; failureMessages: string[] }[] }[];
}

/** A project with no jest configuration at all. */
const checkJest = (project: string, type: keyof typeof jestUse): void => {
  writeFileAtomically(join(project, type, 'package.json'), JSON.stringify({ type }));
  writeFileAtomically(join(project, type, 'dmrs.test.js'), jestUse[type]);
  const flags = type === 'module' ? ['--experimental-vm-modules'] : [];
  const { stdout } = exec(join(project, type), [process.execPath, ...flags, tool('jest/bin/jest.js'), '--json'], 1);
  const { assertionResults: tests = [], message } = (JSON.parse(stdout) as JestReport).testResults[0] ?? {};
  assert.equal(tests.map(({ status }) => status).join(), 'passed,failed,failed', `jest, ${type}: ${message}`);
  assert.match(tests[1]?.failureMessages[0] ?? '', /value=11.*ports=\[0 2\].*ports=\[0 3\].*Table 7\.3\.1\.2\.2-1/s);
  assert.match(tests[2]?.failureMessages[0] ?? '', /1 unsupported/);
};

const named = process.argv.slice(2);
for (const name of named.length > 0 ? named : Object.keys(origins)) {
  step(`install from ${name}`, (folder) => {
    const origin = origins[name]?.(copySource(folder));
    assert(origin, `expected one of ${Object.keys(origins).join(', ')}`);
    const project = join(folder, 'project');
    mkdirSync(project);
    exec(project, ['npm', 'install', '--prefix', '.', '--prefer-offline', '--no-audit', '--no-fund', origin]);
    const passed = checkCommand(project);
    checkLibrary(project);
    checkJest(project, 'commonjs');
    checkJest(project, 'module');
    return `the command passed ${passed} vectors; the library type-checks and runs; jest works in CommonJS and ESM`;
  });
}
