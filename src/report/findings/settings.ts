import type { Settled } from '../../harness/result.js';
import type { Scalar, Value, Values } from '../../reference/answer.js';
import type { Field, ScalarShape } from '../../suites/field.js';
import { vectorId } from '../../suites/id.js';
import type { Suite } from '../../suites/suite.js';
import { formatValue } from '../../suites/values.js';
import type { Setting } from './finding.js';

/** The traits and the fields of one input. Traits come first, and so win a tie with a field. */
export type Settings = Readonly<Record<string, Setting>>;

export const settingsOf = (suite: Suite, input: Values): Settings => {
  const settings: Record<string, Setting> = { ...suite.traits?.(input) };
  for (const name in suite.input) {
    const value = input[name] ?? null;
    settings[name] = Array.isArray(value) ? formatValue(value) : (value as Setting);
  }
  return settings;
};

const literal = (text: string): string => text.replace(/[^\w]/g, '\\$&');

const partPattern = (name: string, { shape, tag = name }: Field): string => {
  if (shape.type === 'boolean') return `(?:\\.((?:no-)?)${literal(tag)})?`;
  const item = shape.type === 'array' ? shape.items : shape;
  const scalar = 'enum' in item ? item.enum.map((each) => literal(String(each))).join('|') : undefined;
  const text = scalar ?? (item.type === 'integer' ? '-?\\d+' : '[^.]*');
  return `(?:\\.${literal(tag)}(${shape.type === 'array' ? `(?:${text}|_)*` : text}))?`;
};

const scalarOf = (shape: ScalarShape, text: string): Scalar =>
  shape.type === 'integer' ? Number(text) : shape.type === 'boolean' ? text === 'true' : text;

const valueOf = ({ shape }: Field, text: string): Value => {
  if (shape.type === 'boolean') return text === '';
  if (shape.type !== 'array') return scalarOf(shape, text);
  return text === '' ? [] : text.split('_').map((item) => scalarOf(shape.items, item));
};

/** The inverse of `vectorId`: a run keeps only the ids of the vectors that passed. */
export const idReader = (suite: Suite): ((id: string) => Values | undefined) => {
  const fields = Object.entries(suite.input);
  const pattern = new RegExp(`^${fields.map(([name, field]) => partPattern(name, field)).join('')}\\.?$`);
  return (id) => {
    const parts = pattern.exec(`.${id.slice(suite.name.length + 1)}`);
    if (!parts) return undefined;
    const input: Record<string, Value> = {};
    fields.forEach(([name, field], index) => {
      const text = parts[index + 1];
      const value = text === undefined ? field.default : valueOf(field, text);
      if (value !== undefined) input[name] = value;
    });
    return vectorId(suite, input) === id ? input : undefined;
  };
};

export interface PassedInput {
  readonly table: string | undefined;
  readonly settings: Settings;
}

const maxPassed = 10_000;

/** Up to `maxPassed` passed inputs of each suite, evenly spread over the number that passed in it. */
export const passedInputs = (
  settled: Iterable<Settled>,
  wanted: readonly { readonly suite: Suite; readonly passed: number }[],
): ReadonlyMap<string, readonly PassedInput[]> => {
  const samplers = new Map(
    wanted.map(({ suite, passed }) => [
      suite.name,
      { suite, read: idReader(suite), share: maxPassed / passed, met: 0, kept: [] as PassedInput[] },
    ]),
  );
  for (const { id, suite, table, status } of wanted.length > 0 ? settled : []) {
    const sampler = status === 'passed' ? samplers.get(suite) : undefined;
    // Multiples of the golden ratio fall evenly without keeping step with a period in the rows.
    if (!sampler || (sampler.met++ * 0.618_033_988_75) % 1 >= sampler.share) continue;
    const input = sampler.read(id);
    if (input) sampler.kept.push({ table, settings: settingsOf(sampler.suite, input) });
  }
  return new Map([...samplers].map(([name, { kept }]) => [name, kept]));
};
