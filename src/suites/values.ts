import { unknownChoice, UsageError } from '../errors.js';
import type { Value, Values } from '../reference/answer.js';
import type { FieldSet, Shape } from './field.js';

export const isObject = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const sameValue = (left: unknown, right: unknown): boolean =>
  Array.isArray(left) && Array.isArray(right)
    ? left.length === right.length && left.every((item, index) => item === right[index])
    : left === right;

/** A value as CSV files and reports write it: lists as `[0 1 4]`. */
export const formatValue = (value: Value): string => (Array.isArray(value) ? `[${value.join(' ')}]` : String(value));

/** `name=value name=value`, as `query` takes them. */
export const formatValues = (values: Values): string =>
  Object.entries(values)
    .map(([name, value]) => `${name}=${formatValue(value)}`)
    .join(' ');

export const fits = (shape: Shape, value: unknown): value is Value => {
  if ('enum' in shape) return (shape.enum as readonly unknown[]).includes(value);
  switch (shape.type) {
    case 'integer':
      return Number.isInteger(value) && (value as number) >= shape.minimum && (value as number) <= shape.maximum;
    case 'number':
      return Number.isFinite(value);
    case 'boolean':
      return typeof value === 'boolean';
    case 'string':
      return typeof value === 'string' && new RegExp(shape.pattern).test(value);
    case 'array':
      return (
        Array.isArray(value) &&
        value.length >= shape.minItems &&
        value.length <= shape.maxItems &&
        value.every((item) => fits(shape.items, item))
      );
  }
};

export const describeShape = (shape: Shape): string => {
  if ('enum' in shape) return `one of ${shape.enum.join(', ')}`;
  switch (shape.type) {
    case 'integer':
      return `an integer from ${shape.minimum} to ${shape.maximum}`;
    case 'number':
      return 'a number';
    case 'boolean':
      return 'true or false';
    case 'string':
      return `text that matches ${shape.pattern}`;
    case 'array': {
      const count = shape.minItems === shape.maxItems ? shape.maxItems : `${shape.minItems} to ${shape.maxItems}`;
      return `a list of ${count} items, each ${describeShape(shape.items)}`;
    }
  }
};

/** Enough of a user's text to know it by in an error. */
export const excerpt = (text: string): string => (text.length > 60 ? `${text.slice(0, 60)}…` : text);

const shown = (value: unknown): string => excerpt(JSON.stringify(value) ?? 'nothing');

/** Checks an input from outside, and returns it in field order with its defaults filled in. */
export const readInput = (suite: { readonly name: string; readonly input: FieldSet }, given: unknown): Values => {
  if (!isObject(given)) throw new UsageError(`${suite.name} input: expected an object, got ${shown(given)}`);
  for (const name in given) {
    if (!Object.hasOwn(suite.input, name)) throw unknownChoice(`${suite.name} field`, name, Object.keys(suite.input));
  }
  const input: Record<string, Value> = {};
  for (const name in suite.input) {
    const field = suite.input[name];
    let value = given[name] ?? field?.default;
    if (!field || (value === undefined && field.optional)) continue;
    // MATLAB's jsonencode writes a one-element list as a bare number.
    if (field.shape.type === 'array' && typeof value === 'number') value = [value];
    if (!fits(field.shape, value)) {
      throw new UsageError(`${suite.name} field ${name}: expected ${describeShape(field.shape)}, got ${shown(value)}`);
    }
    input[name] = value;
  }
  return input;
};
