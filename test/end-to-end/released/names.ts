// Every id, export, command and flag of a released version is still there.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { memoized } from '../../../src/memoized.js';
import { exec } from '../support/steps.js';
import { commandAt, type Released } from './build.js';
import { requireKept } from './require-kept.js';

const filesUnder = (folder: string): string[] => readdirSync(folder, { recursive: true, encoding: 'utf8' });

export const checkIds = (released: Released): string => {
  const files = filesUnder(join(released.root, 'vectors')).filter((file) => file.endsWith('.csv'));
  const count = requireKept(released, (root) =>
    files.flatMap((file) => {
      // The id is the first cell. No id or column name has a comma or a quote.
      const [header = '', ...rows] = readFileSync(join(root, 'vectors', file), 'utf8')
        .trimEnd()
        .split('\n');
      return [...header.split(','), ...rows.map((row) => row.split(',', 1)[0])].map((name) => `${file} ${name}`);
    }),
  );
  return `${count} ids and columns remain`;
};

const exportsAt = memoized((root: string): string[] => {
  const entries = ['index.ts', 'jest.ts'];
  const program = ts.createProgram(
    entries.map((entry) => join(root, 'src', entry)),
    { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, lib: ['lib.es2023.d.ts'], types: [] },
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
});

export const checkExports = (released: Released): string => {
  const count = requireKept(released, (root) => [
    ...exportsAt(root),
    ...Object.keys((JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as { exports: object }).exports),
    ...filesUnder(join(root, 'schemas')),
  ]);
  return `${count} exports, members of exported types and schema files remain`;
};

export const checkFlags = (released: Released): string => {
  const helpAt = (root: string, ...command: string[]): string => exec(root, commandAt(root, ...command, '-h')).stdout;
  const commands = helpAt(released.root).match(/(?<=^ {2})(?!help)[a-z]+/gm) ?? [];
  const count = requireKept(released, (root) =>
    commands.flatMap((command) =>
      (helpAt(root, command).match(/(?<=^ {2})--[\w-]+/gm) ?? []).map((flag) => `${command} ${flag}`),
    ),
  );
  return `${commands.length} commands keep their ${count} flags`;
};
