import type { Vector } from '../../corpus/vector.js';
import { isRejected } from '../../reference/answer.js';
import type { Suite } from '../../suites/suite.js';
import { formatValue } from '../../suites/values.js';

/** An input, `table` or `invalid` has one of these values, as text. Empty text is an absent field. */
export type Condition = readonly [name: string, texts: readonly string[]];

export const conditionNames = (suite: Suite): string[] => [...Object.keys(suite.input), 'table', 'invalid'];

export const textOf = (vector: Vector, name: string): string => {
  if (Object.hasOwn(vector.input, name)) return formatValue(vector.input[name] ?? '');
  if (name === 'invalid') return String(isRejected(vector));
  return name === 'table' ? (vector.source.table ?? '') : '';
};

export const meets = (vector: Vector, conditions: readonly Condition[]): boolean =>
  conditions.every(([name, texts]) => texts.includes(textOf(vector, name)));
