// A name close to an input may be a slip or the user's own. It stops the job only where ignoring it changes the grading.
import { isDeepStrictEqual } from 'node:util';
import { inputValue } from '../../input/field-value.js';
import { modelVector, type Vector } from '../../corpus/vector.js';
import { UsageError } from '../../errors.js';
import { isRejected, type Value, type Values } from '../../reference/answer.js';
import type { Release } from '../../reference/release.js';
import type { Suite } from '../../suites/suite.js';
import { sameValue } from '../../suites/values.js';
import { clip } from '../../text.js';
import type { Row, Suspect } from './row.js';

export const misreadProblem = (row: Row, { noun, name, field }: Suspect): UsageError =>
  new UsageError(
    name === field
      ? `${row.place()}: ${name} stands beside "input"; move it inside`
      : `${row.place()}: unknown ${noun} ${JSON.stringify(clip(name, 80))}; the nearest field is ${field}. ` +
          'Rename it to that or, if it is your own, to something unlike it',
  );

const asInput = (suite: Suite, input: Values, { field, value }: Suspect): Value | undefined => {
  try {
    return inputValue(suite, field, { ...input, [field]: value });
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
};

const outputOf = (vector: Vector): Values | undefined => (isRejected(vector) ? undefined : vector.output);

/** Throws if a suspect holds a value of its input, under which the right answer is not the vector's. */
export const requireNoMisread = (
  row: Row,
  suspects: readonly Suspect[],
  { release, suite, vector }: { release: Release; suite: Suite; vector: Vector },
): void => {
  let { input } = vector;
  for (const suspect of suspects) {
    const value = asInput(suite, input, suspect);
    if (value === undefined || sameValue(value, input[suspect.field])) continue;
    input = { ...input, [suspect.field]: value };
    if (!isDeepStrictEqual(outputOf(modelVector(release, suite, input)), outputOf(vector))) {
      throw misreadProblem(row, suspect);
    }
  }
};
