import type { Fault, Step } from './session.js';

/**
 * Decides how many requests are sent at once. With many in flight, the cause of a crash or time-out is unknown: replies
 * come in any order, and a crash loses buffered ones. So the unanswered requests are sent again one by one. An adapter
 * that does not flush cannot be asked that way; it gets a new process for each batch, and the batches shrink instead.
 */
export interface Pace {
  readonly next: () => Step & { readonly count: number };
  readonly succeeded: (count: number) => void;
  readonly faulted: (fault: Fault, isCauseKnown: boolean) => void;
  /** For an adapter that is silent too long while it works through a full window. */
  readonly slowDown: () => void;
  readonly neverFlushes: () => boolean;
}

const fullWindow = 2048;
/** Faults often follow one another, and this many round trips cost about as much as one restart. */
const singleRequestsAfterFault = 256;
/** A buffer holds a few dozen replies, so the request that caused a fault is usually among this many. */
const batchAfterFault = 32;

export const createPace = (): Pace => {
  let flushing: 'unknown' | 'prompt' | 'in-doubt' | 'never' = 'unknown';
  let window = fullWindow;
  let singleRequestsLeft = 0;
  let batch = 1;
  const isBatched = (): boolean => flushing === 'in-doubt' || flushing === 'never';

  return {
    next: () => {
      if (isBatched()) return { count: batch, window: batch, closesInput: true, checksForUnflushed: false };
      const step = { closesInput: false, checksForUnflushed: flushing === 'unknown' };
      if (singleRequestsLeft === 0) return { ...step, count: Infinity, window };
      // The first reply to a single request shows whether the adapter flushes.
      return { ...step, count: flushing === 'unknown' ? 1 : singleRequestsLeft, window: 1 };
    },
    succeeded: (count) => {
      if (isBatched()) {
        flushing = 'never';
        batch = Math.min(2 * batch, window);
      } else if (singleRequestsLeft > 0) {
        flushing = 'prompt';
        singleRequestsLeft -= count;
      }
    },
    faulted: ({ unanswered, wasBuffered }, isCauseKnown) => {
      if (wasBuffered) [flushing, batch] = ['in-doubt', unanswered.length];
      else if (flushing === 'never') batch = Math.min(Math.ceil(unanswered.length / 2), batchAfterFault);
      else {
        // A reply that was merely late can look like a buffered one.
        if (flushing === 'in-doubt') flushing = 'unknown';
        singleRequestsLeft = Math.max(isCauseKnown ? 0 : unanswered.length, singleRequestsAfterFault);
      }
    },
    slowDown: () => {
      window = Math.ceil(window / 8);
    },
    neverFlushes: () => flushing === 'never',
  };
};
