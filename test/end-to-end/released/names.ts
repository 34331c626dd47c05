// Every name that a program could use in the released version is still there.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import ts from 'typescript';
import { packageRoot } from '../../../src/corpus/paths.js';
import { isObject } from '../../../src/suites/values.js';
import { exec } from '../support/steps.js';
import { commandAt } from './build.js';
import { wrongAnswers } from './stored-files.js';

/** Lists the names in both versions, and returns how many the released one has. */
const requireKept = (released: string, namesAt: (root: string) => readonly string[]): number => {
  const [before, now] = [new Set(namesAt(released)), new Set(namesAt(packageRoot))];
  const lost = [...before].filter((name) => !now.has(name));
  assert(before.size > 0, 'found no name in the released version');
  assert(lost.length === 0, `${lost.length} are gone: ${lost.slice(0, 20).join(', ')}`);
  return before.size;
};

const filesUnder = (folder: string): string[] => readdirSync(folder, { recursive: true, encoding: 'utf8' });

export const checkIds = (released: string): string => {
  const files = filesUnder(join(released, 'vectors')).filter((file) => file.endsWith('.csv'));
  const count = requireKept(released, (root) =>
    files.flatMap((file) => {
      const [header = [], ...rows] = parse(readFileSync(join(root, 'vectors', file))) as string[][];
      return [...header, ...rows.map(([id]) => id)].map((name) => `${file} ${name}`);
    }),
  );
  return `${count} ids and columns remain`;
};

const exportsAt = (root: string): string[] => {
  const entries = ['index.ts', 'jest.ts'];
  const program = ts.createProgram(
    entries.map((entry) => join(root, 'src', entry)),
    { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, types: [] },
  );
  const checker = program.getTypeChecker();
  return entries.flatMap((entry) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(join(root, 'src', entry)) as ts.SourceFile);
    return checker.getExportsOfModule(module as ts.Symbol).flatMap((symbol) => {
      const declared = checker.getDeclaredTypeOfSymbol(symbol);
      const members = declared.getProperties().filter(({ name }) => !name.startsWith('__@'));
      return [symbol.name, ...members.map(({ name }) => `${symbol.name}.${name}`)].map((name) => `${entry} ${name}`);
    });
  });
};

export const checkExports = (released: string): string => {
  const count = requireKept(released, (root) => [
    ...exportsAt(root),
    ...Object.keys((JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as { exports: object }).exports),
    ...filesUnder(join(root, 'schemas')),
  ]);
  return `${count} exports, members of exported types and schema files remain`;
};

export const checkFlags = (released: string): string => {
  const helpAt = (root: string, ...command: string[]): string => exec(root, commandAt(root, ...command, '-h')).stdout;
  const commands = helpAt(released).match(/(?<=^ {2})(?!help)[a-z]+/gm) ?? [];
  const count = requireKept(released, (root) =>
    commands.flatMap((command) =>
      (helpAt(root, command).match(/(?<=^ {2})--[\w-]+/gm) ?? []).map((flag) => `${command} ${flag}`),
    ),
  );
  return `${commands.length} commands keep their ${count} flags`;
};

/** `failures[].id: string`, for each value in a document. */
const keyPaths = (value: unknown, path: string): string[] => {
  // A group lists conditions only where they set it apart from the rest of its finding. They have the finding's form.
  const listed = path.replace('.groups[].shared', '.shared');
  if (Array.isArray(value)) return [`${path}: list`, ...value.flatMap((item) => keyPaths(item, `${listed}[]`))];
  if (isObject(value)) return Object.entries(value).flatMap(([key, item]) => keyPaths(item, `${path}.${key}`));
  return [`${path}: ${typeof value}`];
};

export const checkJsonKeys = (released: string, folder: string, document: string): string => {
  writeFileSync(join(folder, 'answers.jsonl'), wrongAnswers);
  const ports = ['--release', 'rel16', '--suite', 'pdsch-antenna-ports'];
  const count = requireKept(released, (root) => {
    const out = join(folder, root === released ? 'before' : 'now');
    const calls: [status: number, ...args: string[]][] = [
      [0, 'run', ...ports, '--module', join(released, 'adapters/javascript/module.js')],
      [1, 'check', ...ports, 'answers.jsonl'],
      [0, 'query', 'pdsch-antenna-ports', 'dmrsType=1', 'maxLength=1', 'codewords=1', 'value=11'],
      [0, 'query', 'pdsch-antenna-ports', 'dmrsType=1', 'maxLength=1', 'codewords=1', 'value=12'],
      [0, 'list'],
      [0, 'list', '--suite', 'pdsch-grant'],
      [0, 'validate', join(root, 'vectors/lte')],
      [1, 'diff', 'rel15', 'rel16'],
      [1, 'lint', 'draft-rel15'],
      [0, 'import', document, '--out', `${out}-import`],
      [0, 'pack', '--release', 'lte', '--out', `${out}.zip`],
    ];
    return calls.flatMap(([status, ...args]) => {
      const { stdout } = exec(folder, commandAt(root, ...args, '--format', 'json'), status);
      return keyPaths(JSON.parse(stdout), args[0] ?? '');
    });
  });
  return `${count} keys keep their place and type`;
};
