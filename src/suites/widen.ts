import { OutOfScopeError } from '../errors.js';
import { isRejected, type Scalar, type Value, type Values } from '../reference/answer.js';
import type { Release } from '../reference/release.js';
import type { Field, ScalarShape, Shape } from './field.js';
import type { Random } from './random.js';
import type { Suite } from './suite.js';

const oneIn = (count: number, random: Random): boolean => random.integer(1, count) === 1;

/** The ends of a range come up often, since that is where a counter overflows. */
const drawScalar = (shape: ScalarShape, random: Random): Scalar => {
  if ('enum' in shape) return random.pick<Scalar>(shape.enum);
  if (!('minimum' in shape)) return oneIn(2, random);
  return oneIn(4, random) ? random.pick([shape.minimum, shape.maximum]) : random.integer(shape.minimum, shape.maximum);
};

/** Most lists are symbols or thresholds, which ascend. */
const drawValue = (shape: Shape, random: Random): Value => {
  if (shape.type !== 'array') return drawScalar(shape, random);
  const items = Array.from({ length: random.integer(shape.minItems, shape.maxItems) }, () =>
    drawScalar(shape.items, random),
  );
  return oneIn(4, random) ? items : items.sort((left, right) => Number(left) - Number(right));
};

const drawField = ({ shape, optional }: Field, random: Random): Value | undefined =>
  optional && oneIn(4, random) ? undefined : drawValue(shape, random);

/** Draws two fields anew, on average. */
const varied = (suite: Suite, input: Values, random: Random): Values => {
  const fields = Object.entries(suite.input);
  const values = fields.map(([name, field]) => [
    name,
    random.integer(1, fields.length) <= 2 ? drawField(field, random) : input[name],
  ]);
  return Object.fromEntries(values.filter(([, value]) => value !== undefined)) as Values;
};

/** Most changes make an input invalid, and those test little, so few are kept. */
const isWorthAsking = (release: Release, suite: Suite, input: Values, random: Random): boolean => {
  try {
    const answer = suite.answer(release, input);
    if (isRejected(answer) && (answer.rule === 'not-in-release' || !oneIn(4, random))) return false;
    return suite.admits?.(release, input) === true;
  } catch (error) {
    if (error instanceof OutOfScopeError) return false;
    throw error;
  }
};

/** Half of the inputs stay as drawn. The rest get some values from anywhere in the suite's schema. */
export const widened = (release: Release, suite: Suite, input: Values, random: Random): Values => {
  if (!suite.admits || oneIn(2, random)) return input;
  for (let attempt = 0; attempt < 10; attempt++) {
    const candidate = varied(suite, input, random);
    if (isWorthAsking(release, suite, candidate, random)) return candidate;
  }
  return input;
};
