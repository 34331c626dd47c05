import type { Vector } from '../../corpus/vector.js';
import { type Alternative, isRejected, type Value, type Values } from '../../reference/answer.js';
import { findSuite } from '../../suites/registry.js';
import { asList, type Loose } from '../../suites/roles.js';
import type { Suite } from '../../suites/suite.js';
import { sameValue } from '../../suites/values.js';
import { normalizeOutput, hasMask, isAbsent } from './output-forms.js';
import { differingParts, pilotPairs } from './pilots.js';
import type { Expected, Failure, Reply } from '../grading/result.js';

export type Comparison =
  /** `alternative` is there if the reply is not the vector's own answer. */
  | { readonly status: 'passed'; readonly alternative?: Alternative }
  | { readonly status: 'unsupported' }
  | ({ readonly status: 'failed' } & Pick<Failure, 'kind' | 'fields'>);

const passed: Comparison = { status: 'passed' };
const unsupported: Comparison = { status: 'unsupported' };
const failed = (kind: Failure['kind'], fields: readonly string[] = []): Comparison => ({
  status: 'failed',
  kind,
  fields,
});

const isWithin = (tolerance: number, expected: Value, actual: unknown): boolean => {
  if (Array.isArray(actual) && !Array.isArray(expected)) return false;
  const [right, given] = [asList(expected), asList(actual)];
  return (
    right.length === given.length &&
    given.every((item, at) => typeof item === 'number' && Math.abs(item - Number(right[at])) <= tolerance)
  );
};

const agrees = (suite: Suite, name: string, { [name]: expected }: Values, { [name]: actual }: Loose): boolean => {
  const field = suite.output[name];
  // As a rule, a value where the vector has none is a difference: PT-RS that should be absent is a real fault.
  if (expected === undefined) return field?.ignoredWhereAbsent ?? isAbsent(actual);
  const tolerance = field?.tolerance;
  if (tolerance !== undefined && !isAbsent(actual)) return isWithin(tolerance, expected, actual);
  // MATLAB's jsonencode writes a one-element list as a bare number.
  return sameValue(expected, Array.isArray(expected) && typeof actual === 'number' ? [actual] : actual);
};

/** Those of `fields` in which an implementation's output, in any form that it may take, is not the expected one. */
export const differingOutputs = (
  suite: Suite,
  input: Values,
  expected: Values,
  output: Loose,
  fields: readonly string[] = Object.keys(suite.output),
): string[] => {
  if (fields.every((name) => agrees(suite, name, expected, output)) && !hasMask(output)) return [];
  const actual = normalizeOutput(suite, input, output, expected);
  let differing = fields.filter((name) => !agrees(suite, name, expected, actual));
  for (const pair of pilotPairs(suite)) {
    const parts = pair.filter((name) => fields.includes(name));
    if (!parts.some((name) => differing.includes(name) && !isAbsent(expected[name]))) continue;
    const wrong = differingParts(expected, actual, pair, parts);
    differing = fields.filter((name) => (parts.includes(name) ? wrong : differing).includes(name));
  }
  return differing;
};

/** Whether the reply is this one answer to the vector: its own, or one of its alternatives. */
export const givesAnswer = (vector: Vector, answer: Expected, reply: Reply, fields?: readonly string[]): boolean =>
  'rejected' in answer
    ? 'rejected' in reply
    : 'output' in reply &&
      differingOutputs(findSuite(vector.suite), vector.input, answer.output, reply.output, fields).length === 0;

const compareWithOwnAnswer = (vector: Vector, reply: Reply, fields?: readonly string[]): Comparison => {
  if ('error' in reply) return failed('error');
  if ('unsupported' in reply) return unsupported;
  if (isRejected(vector)) return 'rejected' in reply ? passed : failed('accepted-invalid');
  if ('rejected' in reply) return failed('rejected-valid');
  const differing = differingOutputs(findSuite(vector.suite), vector.input, vector.output, reply.output, fields);
  return differing.length === 0 ? passed : failed('wrong-output', differing);
};

/**
 * Passes the vector's answer and each of its alternatives, whole: a mixture of two fails. `fields` are the outputs to
 * compare, by default all that the suite defines; others are ignored. A null reply is a missing answer.
 */
export const compareReply = (vector: Vector, reply: Reply | null, fields?: readonly string[]): Comparison => {
  if (reply === null) return failed('missing');
  const comparison = compareWithOwnAnswer(vector, reply, fields);
  if (comparison.status !== 'failed') return comparison;
  const alternative = vector.alternatives?.find((answer) => givesAnswer(vector, answer, reply, fields));
  return alternative ? { status: 'passed', alternative } : comparison;
};

/** The reply as a failure shows it: its output in the form of the vectors, with pilots at the gain given. */
export const normalizeReply = (vector: Vector, reply: Reply | null): Reply | null =>
  reply && 'output' in reply
    ? {
        output: normalizeOutput(
          findSuite(vector.suite),
          vector.input,
          reply.output,
          isRejected(vector) ? {} : vector.output,
        ),
      }
    : reply;
