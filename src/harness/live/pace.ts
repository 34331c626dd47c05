import type { Fault, Step } from './session.js';

/**
 * Decides how many requests go out at once.
 *
 * With many in flight, a fault says little about its cause: replies come in any order, and a crash takes buffered
 * ones with it. So the suspects are asked again one by one. An adapter that does not flush cannot be asked that way;
 * it gets a process for each batch, and the batches shrink instead.
 */
export interface Pace {
  readonly next: () => Step & { readonly count: number };
  readonly succeeded: (count: number) => void;
  readonly faulted: (fault: Fault, wasBlamed: boolean) => void;
  /** For an adapter that is silent too long while it works through a full window. */
  readonly slowDown: () => void;
  readonly neverFlushes: () => boolean;
}

const fullWindow = 2048;
/** Faults come in runs, and this many round trips cost about as much as one restart. */
const lockStepAfterFault = 256;
/** A buffer holds a few dozen replies, so the culprit is seldom further back than this. */
const batchAfterFault = 32;

export const createPace = (): Pace => {
  let flushing: 'unknown' | 'prompt' | 'in-doubt' | 'never' = 'unknown';
  let window = fullWindow;
  let lockStep = 0;
  let batch = 1;
  const isBatched = (): boolean => flushing === 'in-doubt' || flushing === 'never';

  return {
    next: () => {
      if (isBatched()) return { count: batch, window: batch, closesInput: true, checksBuffer: false };
      const step = { closesInput: false, checksBuffer: flushing === 'unknown' };
      if (lockStep === 0) return { ...step, count: Infinity, window };
      // The first reply in lock-step settles whether the adapter flushes.
      return { ...step, count: flushing === 'unknown' ? 1 : lockStep, window: 1 };
    },
    succeeded: (count) => {
      if (isBatched()) {
        flushing = 'never';
        batch = Math.min(2 * batch, window);
      } else if (lockStep > 0) {
        flushing = 'prompt';
        lockStep -= count;
      }
    },
    faulted: ({ suspects, wasBuffered }, wasBlamed) => {
      if (wasBuffered) [flushing, batch] = ['in-doubt', suspects.length];
      else if (flushing === 'never') batch = Math.min(Math.ceil(suspects.length / 2), batchAfterFault);
      else {
        // A reply that was merely late can look like a buffered one.
        if (flushing === 'in-doubt') flushing = 'unknown';
        lockStep = Math.max(wasBlamed ? 0 : suspects.length, lockStepAfterFault);
      }
    },
    slowDown: () => {
      window = Math.ceil(window / 8);
    },
    neverFlushes: () => flushing === 'never',
  };
};
