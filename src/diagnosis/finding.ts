import type { FailureKind } from '../harness/grading/result.js';
import type { Citation, Scalar } from '../reference/answer.js';

/** The value of an input, a trait or a right output: a list is its text, and null is an absent field. */
export type Setting = Scalar | null;

/** Something that holds for every failure in a finding or a group. */
export type Condition =
  | { readonly name: string; readonly values: readonly Setting[] }
  | { readonly name: string; readonly except: readonly Setting[] }
  | { readonly name: string; readonly minimum: number; readonly maximum: number };

/**
 * The failures of a finding whose first wrong output cites one table or clause or, for invalid vectors, that break one
 * rule. The citation is the part that they all share.
 */
export interface FindingGroup extends Partial<Citation> {
  readonly rule?: string;
  readonly count: number;
  /** For valid vectors, how many of the table's were compared. */
  readonly compared?: number;
  readonly shared: readonly Condition[];
}

export interface Hint {
  readonly name: string;
  readonly message: string;
  /** It describes `count` of the `of` failures examined: all of the finding's, or a sample. */
  readonly count: number;
  readonly of: number;
}

/** The failures of one suite that are taken to come from one mistake. */
export interface Finding {
  readonly suite: string;
  readonly kind: FailureKind;
  readonly count: number;
  readonly valid: number;
  readonly invalid: number;
  /** For errors: the signal, the exit code or the message. For missing answers: `unsupported`, if they said so. */
  readonly cause?: string;
  /** The output fields that differ in any of its failures. */
  readonly fields: readonly string[];
  readonly shared: readonly Condition[];
  /** How many of the right answers examined fit `shared`, though the mistake should have made them wrong. */
  readonly passing?: number;
  /** How many fit `shared` and are right because the mistake that the hint names makes no difference to them. */
  readonly unaffected?: number;
  readonly hints: readonly Hint[];
  readonly groups: readonly FindingGroup[];
}

export interface Diagnosis {
  readonly findings: readonly Finding[];
  /** The group in which a failure was counted, by its place among the run's failures. */
  readonly groupAt: (index: number) => FindingGroup | undefined;
}
