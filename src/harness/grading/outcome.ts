import type { Vector } from '../../corpus/vector.js';
import { isRejected } from '../../reference/answer.js';
import { counted } from '../../text.js';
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

/** A shell reports a child's signal as 128 plus its number, and keeps 126 and 127 for programs that it cannot start. */
const firstShellCode = 126;
const abortThroughShell = 128 + 6;

/** Whether the process ended itself, as a failed assertion does. A segmentation fault or a hang is no such end. */
export const abortsOnInvalid = (vector: Vector, reply: Reply | null): boolean => {
  if (!reply || !('error' in reply) || !isRejected(vector)) return false;
  const { signal, exitCode = 0 } = reply;
  return signal === 'SIGABRT' || exitCode === abortThroughShell || (exitCode > 0 && exitCode < firstShellCode);
};

export const abortNotices = (count: number, areRejections = false): string[] => {
  const effect = areRejections ? 'counted as rejections' : '--abort-is-rejection would count these as rejections';
  return count > 0 ? [`the implementation aborted on ${counted(count, 'invalid vector')}; ${effect}`] : [];
};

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
