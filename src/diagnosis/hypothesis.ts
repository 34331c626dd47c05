import type { Case, FailedCase } from './cases.js';
import type { Hint } from './finding.js';

/** A guess at what the implementation does. Both failures and passes are used to test it. */
export interface Hypothesis {
  /** Equal hypotheses have one key. */
  readonly key: string;
  /** The score for explaining one failure, from 0 to 1. A more exact prediction scores higher. */
  readonly weight: number;
  /** Pieces of one family are merged if together they cover a region in which nothing passes. */
  readonly family?: string;
  /** What to tell the user, given the outputs that it accounts for. */
  readonly hint?: (outputs: readonly string[]) => Pick<Hint, 'name' | 'message'>;
  readonly fits: (failed: FailedCase) => boolean;
  /** Whether it would make one of these outputs wrong. A right answer then counts against it. */
  readonly wouldMakeWrong: (each: Case, outputs: readonly string[]) => boolean;
  /**
   * The hypothesis is accepted only if this value differs among the failures that it fits. Otherwise a simpler one fits
   * as well.
   */
  readonly mustVary?: (failed: FailedCase) => unknown;
}

/** Enough of these outputs to tell one answer from another. */
export const fingerprintOf = ({ actual = {} }: FailedCase, outputs: readonly string[]): string =>
  JSON.stringify(
    outputs.map((name) => actual[name]).map((value) => (Array.isArray(value) ? value.slice(0, 48) : value)),
  );
