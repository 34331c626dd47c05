// A Stryker reporter that prints each survivor as it is found, with the code that it replaces.
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import type { MutantResult } from '@stryker-mutator/api/core';
import { declareValuePlugin, PluginKind } from '@stryker-mutator/api/plugin';

export const survives = ({ status }: MutantResult): boolean => status !== 'Killed' && status !== 'Timeout';

const brief = (code: string): string => code.replace(/\s+/g, ' ').slice(0, 100);

const describe = ({ status, fileName, location: { start, end }, replacement = '' }: MutantResult): string => {
  const lines = readFileSync(fileName, 'utf8')
    .split('\n')
    .slice(start.line - 1, end.line);
  const original = lines.map((line, at) =>
    line.slice(at === 0 ? start.column - 1 : 0, at === lines.length - 1 ? end.column - 1 : undefined),
  );
  return `${status}: ${relative('.', fileName)}:${start.line}:${start.column}  ${brief(original.join(' '))}  →  ${brief(replacement)}`;
};

export const strykerPlugins = [
  declareValuePlugin(PluginKind.Reporter, 'survivors', {
    onMutantTested: (result) => {
      if (survives(result)) console.log(describe(result));
    },
  }),
];
