// The small changes to an input that are tried to explain a wrong answer.
import type { Value, Values } from '../reference/answer.js';
import { range } from '../reference/cells.js';
import type { Field, FieldSet, Shape } from '../suites/field.js';
import { formatValue, sameValue } from '../suites/values.js';

export interface Edit {
  readonly field: string;
  /** `startSymbol = 0`. */
  readonly text: string;
  /** Whether the field is taken as if it had not been given. */
  readonly ignores?: true;
  /** The simpler of two edits that fit alike has the lower rank. */
  readonly rank: number;
  readonly valueFor: (input: Values) => Value | undefined;
}

const mostChoices = 16;
/** With more values than this, some swap would fit by chance. */
const mostChoicesToSwap = 5;

const isWide = (shape: Shape): boolean => 'maximum' in shape && shape.maximum - shape.minimum >= mostChoices;

const choicesOf = (shape: Shape): readonly Value[] => {
  if ('enum' in shape) return shape.enum;
  if (shape.type === 'boolean') return [false, true];
  if (shape.type === 'array') return shape.minItems === 0 ? [[]] : [];
  return shape.type === 'integer' ? range(shape.minimum, isWide(shape) ? shape.minimum : shape.maximum) : [];
};

const fixedValues = (field: string, { shape, optional, default: usual }: Field): Edit[] => {
  const to = (value: Value | undefined): Edit => ({
    field,
    text: `${field} = ${value === undefined ? 'absent' : formatValue(value)}`,
    ...(sameValue(value, usual) ? { ignores: true, rank: 0 } : { rank: 1 }),
    valueFor: () => value,
  });
  const others = choicesOf(shape).filter((value) => !sameValue(value, usual));
  return [...(optional || usual !== undefined ? [usual] : []), ...others].map(to);
};

const swaps = (field: string, { shape }: Field): Edit[] => {
  const choices = choicesOf(shape);
  if (choices.length > mostChoicesToSwap) return [];
  return choices.flatMap((one, at) =>
    choices.slice(at + 1).map((other) => ({
      field,
      text: `${field} = ${String(other)} in place of ${String(one)}, ${String(one)} in place of ${String(other)}`,
      rank: 2,
      valueFor: ({ [field]: value }) => (value === one ? other : value === other ? one : value),
    })),
  );
};

const steps = (field: string, { shape }: Field): Edit[] =>
  ('maximum' in shape ? [-1, 1] : []).map((step) => ({
    field,
    text: `${field} ${step < 0 ? '-' : '+'} 1`,
    rank: 3,
    valueFor: ({ [field]: value }) => (typeof value === 'number' ? value + step : value),
  }));

/** One identity or position taken for another. */
const copies = (field: string, { shape }: Field, fields: FieldSet): Edit[] =>
  Object.entries(isWide(shape) ? fields : {}).flatMap(([other, each]) =>
    other !== field && isWide(each.shape)
      ? { field, text: `${field} = ${other}`, rank: 4, valueFor: (input: Values) => input[other] ?? input[field] }
      : [],
  );

/** Resource blocks counted from the start of the bandwidth part or of the allocation, in place of CRB 0. */
const origins = (fields: FieldSet): Edit[][] => {
  if (!('startPrb' in fields && 'bwpStartPrb' in fields)) return [];
  const zero = (field: string): Edit => ({ field, text: `${field} = 0`, rank: 1, valueFor: () => 0 });
  const inBwp: Edit = {
    field: 'startPrb',
    text: 'startPrb - bwpStartPrb',
    rank: 1,
    valueFor: ({ startPrb, bwpStartPrb = 0 }) => Number(startPrb) - Number(bwpStartPrb),
  };
  return [inBwp, zero('startPrb')].map((edit) => [edit, zero('bwpStartPrb')]);
};

/** Each misreading, as the edits that make it up. */
export const misreadingsOf = (fields: FieldSet): Edit[][] => [
  ...origins(fields),
  ...Object.entries(fields).flatMap(([name, field]) =>
    [fixedValues, swaps, steps, copies].flatMap((edits) => edits(name, field, fields).map((edit) => [edit])),
  ),
];
