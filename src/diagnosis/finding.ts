import type { Failure, FailureKind } from '../harness/result.js';
import type { Citation, Scalar } from '../reference/answer.js';

/** The value of an input field or a trait: a list is its text, and null is an absent field. */
export type Setting = Scalar | null;

/** Something that holds for the input of every failure in a finding or a group. */
export type Condition =
  | { readonly name: string; readonly values: readonly Setting[] }
  | { readonly name: string; readonly except: readonly Setting[] }
  | { readonly name: string; readonly minimum: number; readonly maximum: number };

/**
 * The failures of a finding that cite one table or clause or, for invalid vectors, break one rule. The citation is as
 * much of theirs as they have in common.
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

/** The failures of one suite that are of one kind and look alike. */
export interface Finding {
  readonly suite: string;
  readonly kind: FailureKind;
  readonly count: number;
  readonly valid: number;
  readonly invalid: number;
  /** For errors: the signal, the exit code or the message. */
  readonly cause?: string;
  /** The output fields that differ in any of its failures. */
  readonly fields: readonly string[];
  readonly shared: readonly Condition[];
  readonly hints: readonly Hint[];
  readonly groups: readonly FindingGroup[];
}

export interface Diagnosis {
  readonly findings: readonly Finding[];
  /** The group in which a failure of the run was counted. */
  readonly groupOf: (failure: Failure) => FindingGroup | undefined;
}
