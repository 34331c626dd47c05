import { UsageError } from '../errors.js';
import type { Scalar, Value } from '../reference/answer.js';
import type { Shape } from '../suites/field.js';

/** Reads text that a person typed as a value of the shape's type. Ranges are not checked here. */
export const parseCellText = (shape: Shape, text: string): Value => {
  if (shape.type === 'array') {
    return (text.match(/[^\s,[\]]+/g) ?? []).map((item) => parseCellText(shape.items, item) as Scalar);
  }
  if (shape.type === 'string') return text;
  if (shape.type === 'integer' && /^-?\d+$/.test(text)) return Number(text);
  if (shape.type === 'boolean' && /^(true|false)$/.test(text)) return text === 'true';
  throw new UsageError(`expected ${shape.type}, got ${JSON.stringify(text)}`);
};
