import { parseCellText } from '../../input/cell-text.js';
import { UsageError } from '../../errors.js';
import { memoized } from '../../memoized.js';
import type { Value, Values } from '../../reference/answer.js';
import type { Field } from '../../suites/field.js';
import { vectorId } from '../../suites/id.js';
import type { Suite } from '../../suites/suite.js';
import { readInput } from '../../suites/values.js';

const literal = (text: string): string => text.replace(/[^\w]/g, '\\$&');

const partPattern = (tag: string, { shape }: Field): string => {
  if (shape.type === 'boolean') return `(no-|)${literal(tag)}`;
  if ('enum' in shape) return `${literal(tag)}(${shape.enum.map((value) => literal(String(value))).join('|')})`;
  if (shape.type === 'integer') return `${literal(tag)}(-?\\d+)`;
  return `${literal(tag)}(${shape.type === 'array' && shape.items.type === 'integer' ? '[-\\d_]' : '[^.]'}*)`;
};

const patternOf = memoized((suite: Suite): RegExp => {
  const parts = Object.entries(suite.input).map(([name, field]) => `(?:\\.${partPattern(field.tag ?? name, field)})?`);
  return new RegExp(`^${parts.join('')}$`);
});

const valueOf = ({ shape }: Field, text: string): Value => {
  if (shape.type === 'boolean') return text === '';
  return parseCellText(shape, shape.type === 'array' ? `[${text.replaceAll('_', ' ')}]` : text);
};

/** The inverse of `vectorId`, in the corpus or outside it. Undefined if no input of the suite has this id. */
export const inputOfId = (suite: Suite, id: string): Values | undefined => {
  const parts = id.slice(suite.name.length + 1);
  const texts = patternOf(suite).exec(parts && `.${parts}`);
  if (!texts) return undefined;
  try {
    const given = Object.entries(suite.input).flatMap(([name, field], at) => {
      const text = texts[at + 1];
      return text === undefined ? [] : [[name, valueOf(field, text)]];
    });
    const input = readInput(suite, Object.fromEntries(given));
    return vectorId(suite, input) === id ? input : undefined;
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
};
