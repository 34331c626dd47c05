// A reply to each vector, right or wrong in one of the ways that a grader has to tell apart.
import type { Vector } from '../../../src/corpus/vector.js';
import { pilotPairs } from '../../../src/harness/comparison/pilots.js';
import type { Scalar, Value, Values } from '../../../src/reference/answer.js';
import type { Field } from '../../../src/suites/field.js';
import type { Suite } from '../../../src/suites/suite.js';
import { sameValue } from '../../../src/suites/values.js';

export type Reply = { output: Values } | { rejected: true } | { unsupported: true } | { error: string };

const anotherValue = (value: Scalar, { shape, tolerance = 0 }: Field): Scalar => {
  if (typeof value !== 'string') return typeof value === 'number' ? value + tolerance + 1 : !value;
  const item = shape.type === 'array' ? shape.items : shape;
  return ('enum' in item ? item.enum : [`${value}1`]).find((word) => word !== value) ?? value;
};

/** With one output changed: an item, the length, or whether it is there. */
const withWrongOutput = (suite: Suite, output: Values, variant: number): Values => {
  const names = Object.keys(output);
  const name = names[variant % names.length] ?? '';
  const [{ [name]: value, ...rest }, field] = [output, suite.output[name]];
  if (value === undefined || !field) return output;
  const isEmpty = typeof value === 'object' && value.length === 0;
  if (field.optional && variant % 5 === 0 && !isEmpty) return rest;
  if (typeof value !== 'object') return { ...output, [name]: anotherValue(value, field) };
  const items = value.map((item, at) => (at === variant % value.length ? anotherValue(item, field) : item));
  return { ...output, [name]: variant % 7 === 0 ? value.slice(1) : items };
};

/** The pilots as integers, with one gain for `re` and one for `im`. The last pilot is also multiplied by `last`. */
const scaled = (suite: Suite, output: Values, gains: readonly [number, number], last = 1): Values => {
  const changed: Record<string, Value> = { ...output };
  for (const [part, name] of pilotPairs(suite).flatMap((pair) => [...pair.entries()])) {
    const list = output[name] as readonly number[] | undefined;
    const gainAt = (at: number): number => (gains[part] ?? 1) * (at + 1 === list?.length ? last : 1);
    if (list) changed[name] = list.map((item, at) => Math.round(item * gainAt(at)) + 0);
  }
  return changed;
};

/** Each power at the edge of its tolerance. */
const shifted = (suite: Suite, output: Values, sign: number): Values =>
  Object.fromEntries(
    Object.entries(output).map(([name, value]) => {
      const step = sign * (suite.output[name]?.tolerance ?? 0);
      if (step === 0) return [name, value];
      return [name, typeof value === 'object' ? value.map((item) => Number(item) + step) : Number(value) + step];
    }),
  );

const anyValue = ({ shape }: Field): Value => {
  const item = shape.type === 'array' ? shape.items : shape;
  const value = 'enum' in item ? (item.enum.at(-1) as Scalar) : item.type === 'boolean' || 7;
  return shape.type === 'array' ? [value] : value;
};

/** Without the outputs that are at their defaults, and with a value in each that is not compared. */
const loosened = (suite: Suite, output: Values): Values =>
  Object.fromEntries(
    Object.entries(suite.output).flatMap(([name, field]) => {
      const value = output[name];
      if (value === undefined) return field.ignoredWhereAbsent ? [[name, anyValue(field)]] : [];
      return sameValue(value, field.default) ? [] : [[name, value]];
    }),
  );

const q15 = [23170, 23170] as const;

/** Always an accepted answer: the last one, with its pilots in Q15, its powers 0.05 dB off, and no defaults. */
export const rightReplies = (suite: Suite, vectors: readonly Vector[]): Reply[] =>
  vectors.map((vector, index) => {
    const answer = vector.alternatives?.at(-1) ?? vector;
    return 'output' in answer
      ? { output: loosened(suite, shifted(suite, scaled(suite, answer.output, q15), index % 2 ? 1 : -1)) }
      : { rejected: true };
  });

export const mixedReplies = (suite: Suite, vectors: readonly Vector[]): Reply[] => {
  const [any = {}] = vectors.flatMap((vector) => ('output' in vector ? [vector.output] : []));
  return vectors.map((vector, index) => {
    const answers = [vector, ...(vector.alternatives ?? [])];
    const answer = answers[index % answers.length] ?? vector;
    const output = 'output' in answer ? answer.output : any;
    const kinds: (() => Reply)[] = [
      () => ({ output }),
      () => ({ rejected: true }),
      () => ({ unsupported: true }),
      () => ({ error: 'no answer' }),
      ...[0, 1, 2, 3].map((step) => () => ({ output: withWrongOutput(suite, output, Math.floor(index / 3) + step) })),
      ...[1.005, 1.04, -1].map((last) => () => ({ output: scaled(suite, output, q15, last) })),
      () => ({ output: scaled(suite, output, [23170, 16384]) }),
      () => ({ output: scaled(suite, output, index % 2 ? [0, 0] : [-100, -100]) }),
    ];
    return (kinds[index % kinds.length] as () => Reply)();
  });
};
