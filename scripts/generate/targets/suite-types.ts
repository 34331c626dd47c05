import type { Field, FieldSet, Shape } from '../../../src/suites/field.js';
import { suites } from '../../../src/suites/registry.js';
import type { Target } from '../main.js';

const suiteTypesPath = 'schemas/types/suites.d.ts';

/** An input also takes what `readInput` checks when it runs: any text for a word, and a bare number for a list. */
const typeOf = (shape: Shape, isInput: boolean): string => {
  if (shape.type === 'array') return `${isInput ? 'number | ' : ''}readonly ${typeOf(shape.items, false)}[]`;
  if (shape.type !== 'string' || !('enum' in shape)) return shape.type === 'integer' ? 'number' : shape.type;
  return [...shape.enum.map((word) => `'${word}'`), ...(isInput ? ['(string & {})'] : [])].join(' | ');
};

const members = (fields: FieldSet, isInput: boolean): string[] => {
  const mayBeAbsent = (field: Field): boolean => field.optional ?? (isInput && field.default !== undefined);
  return Object.entries(fields).flatMap(([name, field]) => [
    `      /** ${field.about} */`,
    `      readonly ${name}${mayBeAbsent(field) ? '?' : ''}: ${typeOf(field.shape, isInput)};`,
  ]);
};

const declarations = (): string =>
  [
    '// Generated from the fields of each suite by `npm run generate`.',
    'export interface SuiteTypes {',
    ...suites.flatMap(({ name, about, input, output }) => [
      `  /** ${about} */`,
      `  '${name}': {`,
      ...['    input: {', ...members(input, true), '    };'],
      ...['    output: {', ...members(output, false), '    };'],
      '  };',
    ]),
    '}\n',
  ].join('\n');

export const targets: readonly Target[] = [
  { path: suiteTypesPath, files: () => new Map([[suiteTypesPath, declarations()]]) },
];
