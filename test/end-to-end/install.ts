// Installs the package into empty folders, from the tarball of `npm pack` and from a git URL, and uses it there.
// Usage: npx tsx test/end-to-end/install.ts
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeFileAtomically } from '../../src/corpus/files.js';
import { packageRoot } from '../../src/corpus/paths.js';
import type { Counts } from '../../src/harness/grading/result.js';
import { deadLinks } from '../pack/links.js';
import { jestTypesUse, jestUse, libraryUse, tsJestUse } from './support/consumer-files.js';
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

const tarballOf = (source: string): string => {
  symlinkSync(tool(''), join(source, 'node_modules'));
  exec(source, ['npm', 'pack']);
  return join(source, readdirSync(source).find((file) => file.endsWith('.tgz')) ?? 'no tarball');
};

/** npm compresses the package at its slowest level for each installation from git. So there these files are empty. */
const emptyLargeVectorFiles = (root: string): void => {
  for (const file of readdirSync(join(root, 'vectors'), { recursive: true, encoding: 'utf8' })) {
    if (/^rel\d+\/(?!pdsch-antenna-ports).*\.csv$/.test(file)) truncateSync(join(root, 'vectors', file));
  }
};

const gitUrlOf = (source: string): string => {
  emptyLargeVectorFiles(source);
  const author = ['-c', 'user.name=CI', '-c', 'user.email=ci@example.org'];
  exec(source, ['git', 'init']);
  exec(source, ['git', 'add', '.']);
  exec(source, ['git', ...author, 'commit', '--no-gpg-sign', '-qm', '-']);
  return `git+${pathToFileURL(source).href}`;
};

const oneSuite = ['--suite', 'pdsch-antenna-ports'];

const checkCommand = (project: string, options: readonly string[]): number => {
  const bin = join(project, 'node_modules/.bin/dmrs-conformance');
  const adapter = 'node_modules/dmrs-conformance/adapters/javascript/example-process.js';
  const { stdout } = exec(project, [
    bin,
    'run',
    '--release',
    'rel18',
    ...options,
    '--format',
    'json',
    '--',
    'node',
    adapter,
  ]);
  const { passed, total } = (JSON.parse(stdout) as { summary: Counts }).summary;
  assert(passed > 1000 && passed === total, `only ${passed} of ${total} vectors passed`);
  exec(project, [bin, 'pack', '--release', 'lte', '--out', 'lte.zip']);
  return passed;
};

/** Strict, with the package's declarations checked too, and without @types/node. */
const checkLibrary = (project: string): void => {
  const files = { 'library.mts': libraryUse, 'jest-types.mts': jestTypesUse, 'jest-types.cts': jestTypesUse };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
  const options = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--outDir', 'out'];
  exec(project, ['node', tool('typescript/bin/tsc'), ...options, ...Object.keys(files)]);
  assert.deepEqual(JSON.parse(exec(project, ['node', 'out/library.mjs']).stdout), {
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
  const { stdout } = exec(join(project, type), ['node', ...flags, tool('jest/bin/jest.js'), '--json'], 1);
  const { assertionResults: tests = [], message } = (JSON.parse(stdout) as JestReport).testResults[0] ?? {};
  assert.equal(tests.map(({ status }) => status).join(), 'passed,failed,failed', `jest, ${type}: ${message}`);
  assert.match(tests[1]?.failureMessages[0] ?? '', /value=11.*ports=\[0 2\].*ports=\[0 3\].*Table 7\.3\.1\.2\.2-1/s);
  assert.match(tests[2]?.failureMessages[0] ?? '', /1 unsupported/);
};

/** ts-jest resolves a CommonJS project's imports without the package's `exports`. */
const checkTsJest = (project: string): void => {
  const root = join(project, 'ts-jest');
  const config = { transform: { '\\.ts$': tool('ts-jest') } };
  const compilerOptions = { module: 'commonjs', target: 'es2022', rootDir: '.', types: [] };
  writeFileAtomically(join(root, 'package.json'), JSON.stringify({ jest: config }));
  writeFileAtomically(join(root, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  writeFileAtomically(join(root, 'dmrs.test.ts'), tsJestUse);
  assert.match(exec(root, ['node', tool('jest/bin/jest.js')]).stderr, /Tests: +1 passed, 1 total/);
};

/** Puts Node 24 and npm 12, both from the registry, first on the PATH. */
const useNewestTools = (folder: string): void => {
  const node = `node-${process.platform}-${process.arch}@24`;
  exec(folder, ['npm', 'install', '--prefix', 'tools', '--prefer-offline', '--no-audit', node, 'npm@12']);
  process.env.PATH = `${join(folder, 'tools/node_modules/.bin')}${delimiter}${process.env.PATH}`;
  assert.match(exec(folder, ['npm', '--version']).stdout, /^12\./);
};

/** Returns the folder of the installed package. */
const install = (project: string, ...args: string[]): string => {
  mkdirSync(project);
  exec(project, ['npm', 'install', '--prefix', '.', '--prefer-offline', '--no-audit', '--no-fund', ...args]);
  return join(project, 'node_modules/dmrs-conformance');
};

/** Both installations must have the same files, so the library and jest are tried in one of them. */
const checkInstall = (folder: string, tarball: string, gitUrl: string, runOptions: readonly string[]): string => {
  const [project, gitProject] = [join(folder, 'project'), join(folder, 'git-project')];
  const installed = install(project, tarball);
  const fromGit = install(gitProject, '--allow-git=all', gitUrl);
  assert.deepEqual(deadLinks(installed), []);
  const passed = checkCommand(project, runOptions);
  checkCommand(gitProject, oneSuite);
  checkLibrary(project);
  checkJest(project, 'commonjs');
  checkJest(project, 'module');
  checkTsJest(project);
  emptyLargeVectorFiles(installed);
  exec(folder, ['diff', '-r', installed, fromGit]);
  const version = exec(project, ['node', '--version']).stdout.trim();
  return `on ${version}, the tarball and git give the same files, with no dead link; the command passed ${passed} vectors; the library, jest and ts-jest work`;
};

step('source', (home) => {
  const [tarball, gitUrl] = [tarballOf(copySource(join(home, 'tarball'))), gitUrlOf(copySource(join(home, 'git')))];
  step('install', (folder) => checkInstall(folder, tarball, gitUrl, oneSuite));
  useNewestTools(home);
  // No other step runs on this Node, so here the example adapter answers the whole release.
  step('install with npm 12', (folder) => checkInstall(folder, tarball, gitUrl, []));
  return 'packed, and committed to git';
});
