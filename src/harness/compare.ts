import type { Vector } from '../corpus/vector.js';
import { isRejected, type Value } from '../reference/answer.js';
import { findSuite } from '../suites/registry.js';
import { sameValue } from '../suites/values.js';
import type { Failure, Reply } from './result.js';

export type Comparison =
  | { readonly status: 'passed' }
  | { readonly status: 'unsupported' }
  | ({ readonly status: 'failed' } & Pick<Failure, 'kind' | 'fields'>);

const passed: Comparison = { status: 'passed' };
const unsupported: Comparison = { status: 'unsupported' };
const failed = (kind: Failure['kind'], fields: readonly string[] = []): Comparison => ({
  status: 'failed',
  kind,
  fields,
});

/** Languages with fixed records cannot leave a field out, and write null or, as MATLAB does, an empty list. */
const isAbsent = (actual: unknown): boolean =>
  actual === undefined || actual === null || (Array.isArray(actual) && actual.length === 0);

const agrees = (expected: Value | undefined, actual: unknown): boolean => {
  // A value where the vector has none is a difference: PT-RS that should be absent is a real fault.
  if (expected === undefined) return isAbsent(actual);
  // MATLAB's jsonencode writes a one-element list as a bare number.
  return sameValue(expected, Array.isArray(expected) && typeof actual === 'number' ? [actual] : actual);
};

/**
 * Compares exactly. `fields` are the outputs to compare, by default all that the suite defines; others are ignored.
 * A null reply is a missing answer.
 */
export const compareReply = (vector: Vector, reply: Reply | null, fields?: readonly string[]): Comparison => {
  if (reply === null) return failed('missing');
  if ('error' in reply) return failed('error');
  if ('unsupported' in reply) return unsupported;
  if (isRejected(vector)) return 'rejected' in reply ? passed : failed('accepted-invalid');
  if ('rejected' in reply) return failed('rejected-valid');
  const compared = fields ?? Object.keys(findSuite(vector.suite).output);
  const differing = compared.filter((name) => !agrees(vector.output[name], reply.output[name]));
  return differing.length === 0 ? passed : failed('wrong-output', differing);
};
