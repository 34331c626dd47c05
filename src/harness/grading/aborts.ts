import type { Vector } from '../../corpus/vector.js';
import { isRejected } from '../../reference/answer.js';
import { counted } from '../../text.js';
import type { Reply } from './result.js';

/** A shell reports a child's signal as 128 plus its number, and keeps 126 and 127 for programs that it cannot start. */
const firstShellCode = 126;
const abortThroughShell = 128 + 6;

/** Whether the process ended itself, as a failed assertion does. A segmentation fault or a hang is no such end. */
export const isAbort = (reply: Reply | null): boolean => {
  if (!reply || !('error' in reply)) return false;
  const { signal, exitCode = 0 } = reply;
  return signal === 'SIGABRT' || exitCode === abortThroughShell || (exitCode > 0 && exitCode < firstShellCode);
};

export const abortsOnInvalid = (vector: Vector, reply: Reply | null): boolean => isAbort(reply) && isRejected(vector);

export const abortNotices = (count: number, areRejections = false): string[] => {
  const effect = areRejections ? 'counted as rejections' : '--abort-is-rejection would count these as rejections';
  return count > 0 ? [`the implementation aborted on ${counted(count, 'invalid vector')}; ${effect}`] : [];
};

/** An abort is a rejection only if the implementation does not abort on everything: it must answer a valid input too. */
export interface AbortCheck {
  /** Takes note of a reply, graded or not. */
  readonly add: (vector: Vector, reply: Reply | null) => void;
  /** The suite has an output for a valid input, or fails on one. Either way its aborts cannot make it pass. */
  readonly settle: (suite: string) => void;
  /** The first vector that aborted in each suite that is not settled. */
  readonly unproven: () => Vector[];
  readonly whyInconclusive: () => string | undefined;
}

export const createAbortCheck = (areRejections = false): AbortCheck => {
  const firstAborts = new Map<string, Vector>();
  const settled = new Set<string>();
  const unproven = (): Vector[] => [...firstAborts.values()].filter(({ suite }) => !settled.has(suite));
  return {
    add: (vector, reply) => {
      if (!areRejections) return;
      if (abortsOnInvalid(vector, reply) && !firstAborts.has(vector.suite)) firstAborts.set(vector.suite, vector);
      if (reply && 'output' in reply && !isRejected(vector)) settled.add(vector.suite);
    },
    settle: (suite) => void settled.add(suite),
    unproven,
    whyInconclusive: () => {
      const suites = unproven().map(({ suite }) => suite);
      if (suites.length === 0) return undefined;
      return `no valid input of ${suites.join(' or ')} was answered, so an abort there proves no rejection`;
    },
  };
};
