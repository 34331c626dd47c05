import type { Vector } from '../../corpus/vector.js';
import type { AdapterHello, HarnessHello } from '../protocol/messages.js';
import type { Reply } from '../grading/result.js';

export type FaultKind = 'crash' | 'timeout';

/** One vector on its way through an adapter. */
export interface Question {
  /** Its id on the wire. */
  readonly id: number;
  readonly vector: Vector;
  reply?: Reply;
  /** Set when `reply` is the error that the harness wrote for a crash or a hang. */
  fault?: FaultKind;
}

export type Trace = (channel: 'sent' | 'received' | 'stderr' | 'process', line: string) => void;

export interface AdapterSettings {
  readonly hello: HarnessHello;
  readonly timeout: number;
  readonly signal: AbortSignal;
  readonly trace?: Trace;
}

/** A live implementation that has said hello. */
export interface Adapter {
  readonly hello: AdapterHello;
  /** Gets replies to some of these questions, and returns after each fault. Every call makes progress. */
  readonly advance: (questions: readonly Question[]) => Promise<void>;
  /** How often it has crashed on vectors that it answered when asked again. */
  readonly unrepeatedCrashes?: () => number;
  /** Ends the implementation, and gives the notices about its behaviour. */
  readonly close: () => Promise<readonly string[]>;
}

export const timedOut = (timeout: number): string => `timed out: no reply within ${timeout} ms`;

/** Whether the promise settles in time. No timer is left behind. */
export const settlesWithin = (promise: Promise<unknown>, milliseconds: number): Promise<boolean> =>
  new Promise((resolve) => {
    // The harness itself may have been busy, so pending input is read before the time-out counts.
    const timer = setTimeout(() => setImmediate(resolve, false), milliseconds);
    const settled = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    promise.then(settled, settled);
  });
