import { memoized } from '../memoized.js';
import type { Provenance, Value, Values } from '../reference/answer.js';
import { isIntegerList } from '../suites/roles.js';
import type { Suite } from '../suites/suite.js';
import { formatValue } from '../suites/values.js';
import type { Setting } from './finding.js';

/** What a condition can name. Earlier names win a tie: traits, then inputs, then what is derived from a vector. */
export type Settings = Readonly<Record<string, Setting>>;

const mostItems = 16;
const mostCharacters = 32;

export const settingOf = (value: Value | undefined): Setting => {
  if (typeof value === 'object') return value.length > mostItems ? `[${value.length} items]` : formatValue(value);
  return value ?? null;
};

/** The traits and the fields of one input. */
export const settingsOf = (suite: Suite, input: Values): Record<string, Setting> => {
  // Not a spread: V8 adds properties to a spread copy many times more slowly.
  const settings: Record<string, Setting> = Object.assign({}, suite.traits?.(input));
  for (const name in suite.input) settings[name] = settingOf(input[name]);
  return settings;
};

type Derivation = readonly [name: string, of: (input: Values, output: Values, cited: Provenance) => Setting];

const countOf = (list: Value | undefined): Setting => (Array.isArray(list) ? list.length : null);
const largestOf = (list: Value | undefined): Setting =>
  isIntegerList(list) && list.length > 0 ? Math.max(...list) : null;
const shortSettingOf = (value: Value | undefined): Setting =>
  typeof value === 'string' && value.length > mostCharacters ? `${value.length} characters` : settingOf(value);

const derivationsOf = (suite: Suite): Derivation[] => [
  ...Object.entries(suite.input).flatMap(([name, { shape }]): Derivation[] =>
    shape.type === 'array'
      ? [
          [`count(${name})`, (input) => countOf(input[name])],
          [`max(${name})`, (input) => largestOf(input[name])],
        ]
      : [],
  ),
  ...Object.entries(suite.output).flatMap(([name, { shape }]): Derivation[] => {
    const value: Derivation = [`expected.${name}`, (_, output) => shortSettingOf(output[name])];
    if (shape.type !== 'array') return [value];
    const count: Derivation = [`count(expected.${name})`, (_, output) => countOf(output[name])];
    return shape.maxItems > mostItems ? [count] : [value, count];
  }),
  ['source.table', (_, __, { source }) => source.table ?? null],
];

const derivations = memoized(derivationsOf);

/** The input's settings, plus the sizes of its lists, the right outputs and the table that gives them. */
export const vectorSettings = (suite: Suite, input: Values, output: Values, cited: Provenance): Settings => {
  const settings = settingsOf(suite, input);
  for (const [name, of] of derivations(suite)) settings[name] = of(input, output, cited);
  return settings;
};

/** Whether the setting is derived, such as `count(ports)`. Descriptions prefer inputs and traits. */
export const isDerived = (name: string): boolean => /[.(]/.test(name);
