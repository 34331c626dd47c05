// An unknown name close to an input's may be a typing error or the user's own column. It is an error only if ignoring
// it changes the expected answer.
import { isDeepStrictEqual } from 'node:util';
import { inputValue } from '../../input/field-value.js';
import { modelVector, type Vector } from '../../corpus/vector.js';
import { UsageError } from '../../errors.js';
import { isRejected, type Value, type Values } from '../../reference/answer.js';
import type { Release } from '../../reference/release.js';
import type { Suite } from '../../suites/suite.js';
import { sameValue } from '../../suites/values.js';
import { clip } from '../../text.js';
import type { Row, PossibleInput } from './row.js';

export const misspeltInputError = (row: Row, { noun, name, field }: PossibleInput): UsageError =>
  new UsageError(
    name === field
      ? `${row.place()}: ${name} is outside "input"; move it inside`
      : `${row.place()}: unknown ${noun} ${JSON.stringify(clip(name, 80))}; the nearest field is ${field}. ` +
          'Rename it to that or, if it is your own, to a clearly different name',
  );

const asInput = (suite: Suite, input: Values, { field, value }: PossibleInput): Value | undefined => {
  try {
    return inputValue(suite, field, { ...input, [field]: value });
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
};

const outputOf = (vector: Vector): Values | undefined => (isRejected(vector) ? undefined : vector.output);

/** Throws if the expected answer would change, were the unknown names read as the inputs that they resemble. */
export const requireNoMisspeltInput = (
  row: Row,
  possibleInputs: readonly PossibleInput[],
  { release, suite, vector }: { release: Release; suite: Suite; vector: Vector },
): void => {
  let { input } = vector;
  for (const candidate of possibleInputs) {
    const value = asInput(suite, input, candidate);
    if (value === undefined || sameValue(value, input[candidate.field])) continue;
    input = { ...input, [candidate.field]: value };
    if (!isDeepStrictEqual(outputOf(modelVector(release, suite, input)), outputOf(vector))) {
      throw misspeltInputError(row, candidate);
    }
  }
};
