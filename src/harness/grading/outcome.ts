import type { Vector } from '../../corpus/vector.js';
import { isRejected } from '../../reference/answer.js';
import { normalizeReply, compareReply, type Comparison } from '../comparison/compare.js';
import type { RecordExtra } from './options.js';
import type { Failure, Reply } from './result.js';

/** One reply, judged. */
export interface Outcome {
  /** The reply as graded, which may differ from the reply as given. */
  readonly reply: Reply | null;
  readonly comparison: Comparison;
  /** It is an output or a rejection, right or wrong. */
  readonly isAnswer: boolean;
}

export const judge = (vector: Vector, given: Reply | null, fields: readonly string[]): Outcome => {
  // With no output to compare, any answer would pass.
  const isEmpty = fields.length === 0 && given !== null && 'output' in given && !isRejected(vector);
  const reply = isEmpty ? ({ unsupported: true } as const) : given;
  const comparison = compareReply(vector, reply, fields);
  return {
    reply: comparison.status === 'failed' ? normalizeReply(vector, reply) : reply,
    comparison,
    isAnswer: reply !== null && ('output' in reply || 'rejected' in reply),
  };
};

export const failureOf = (
  vector: Vector,
  actual: Reply | null,
  { kind, fields }: Pick<Failure, 'kind' | 'fields'>,
  compared?: readonly string[],
  extra?: RecordExtra,
): Failure => ({
  id: vector.id,
  suite: vector.suite,
  kind,
  input: vector.input,
  expected: isRejected(vector) ? { rejected: true, rule: vector.rule } : { output: vector.output },
  alternatives: vector.alternatives,
  actual,
  fields,
  compared,
  source: vector.source,
  sources: vector.sources,
  related: vector.related,
  flags: vector.flags,
  location: extra?.location,
  replay: extra?.replay,
  grid: extra?.grid,
});
