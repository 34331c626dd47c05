import type { Case, FailedCase } from './cases.js';
import type { Hint } from './finding.js';

/** A guess at what the implementation does, which both failures and passes can put to the test. */
export interface Explanation {
  /** Equal explanations have one key. */
  readonly key: string;
  /** What it is worth to account for one failure in this way, from 0 to 1: the more it predicts, the more. */
  readonly weight: number;
  /** The findings of one family become one where together they fill a region in which nothing passes. */
  readonly family?: string;
  /** What to tell the user, given the outputs that it accounts for. */
  readonly hint?: (outputs: readonly string[]) => Pick<Hint, 'name' | 'message'>;
  readonly fits: (failed: FailedCase) => boolean;
  /** Whether it would make one of these outputs wrong. A right answer then counts against it. */
  readonly spoils: (each: Case, outputs: readonly string[]) => boolean;
  /** It is believed only if this differs among the failures that it fits; otherwise a simpler one fits as well. */
  readonly variety?: (failed: FailedCase) => unknown;
}

/** Enough of these outputs to tell one answer from another. */
export const fingerprintOf = ({ actual = {} }: FailedCase, outputs: readonly string[]): string =>
  JSON.stringify(
    outputs.map((name) => actual[name]).map((value) => (Array.isArray(value) ? value.slice(0, 48) : value)),
  );
