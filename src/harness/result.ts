import type { Manifest } from '../corpus/manifest.js';
import type { Provenance, Scalar, Values } from '../reference/answer.js';
import type { Release } from '../reference/release.js';

/** What an implementation said to one request. Its output is outside data: any JSON may stand in it. */
export type Reply =
  | { readonly output: Readonly<Record<string, unknown>> }
  | { readonly rejected: true }
  | { readonly unsupported: true }
  | { readonly error: string; readonly signal?: string; readonly exitCode?: number; readonly stderr?: string };

export type Expected = { readonly output: Values } | { readonly rejected: true; readonly rule: string };

/** `error` counts under errors and the rest under failed. `missing` is a vector with no row under `--complete`. */
export type FailureKind = 'wrong-output' | 'rejected-valid' | 'accepted-invalid' | 'missing' | 'error';

export interface Failure extends Provenance {
  readonly id: string;
  readonly suite: string;
  readonly kind: FailureKind;
  readonly input: Values;
  readonly expected: Expected;
  /** Null when `missing`. */
  readonly actual: Reply | null;
  /** The output fields that differ. */
  readonly fields: readonly string[];
  /** The outputs that were compared, where that is not all of them. */
  readonly compared?: readonly string[];
  /** Where an answer file gave the answer: `answers.csv:12`. */
  readonly location?: string;
  /** For a random input, the command that runs it again. */
  readonly replay?: string;
}

export interface Counts {
  readonly total: number;
  readonly passed: number;
  readonly failed: number;
  readonly errors: number;
  readonly unsupported: number;
  readonly known: number;
}

/** A vector that did not fail the run. */
export interface Settled {
  readonly id: string;
  readonly suite: string;
  readonly table?: string;
  readonly status: 'passed' | 'unsupported' | 'known';
  /** For a pass with one of the vector's alternatives, the readings that give it. */
  readonly readings?: readonly string[];
}

/** The counts for the vectors of one suite that cite one table, or one clause and no table. */
export interface TableTally {
  readonly suite: string;
  readonly clause: string;
  readonly table?: string;
  readonly valid: Counts;
  readonly invalid: Counts;
  /** For each input field and trait, the values among the compared vectors (lists as text); left out past 64. */
  readonly seen: Readonly<Record<string, readonly Scalar[]>>;
}

export interface Implementation {
  readonly name: string;
  readonly version?: string;
}

/** A known-failures entry that fails the run. */
export interface StaleEntry {
  readonly entry: string;
  readonly line: number;
  readonly reason: 'now-passes' | 'matches-nothing' | 'fails-differently';
}

export interface RunResult {
  /** `inconclusive`: nothing was compared. Exit codes 0, 1 and 2, in this order. A run cut short never conforms. */
  readonly verdict: 'conforms' | 'fails' | 'inconclusive';
  readonly implementation: Implementation;
  readonly corpus: Pick<Manifest, 'release' | 'normative' | 'corpusVersion' | 'sha256' | 'specifications'>;
  /** The options that narrowed the run, as typed: `--only valid`. */
  readonly selection: readonly string[];
  readonly summary: Counts;
  readonly tables: readonly TableTally[];
  /** Failed vectors and errors, known ones excluded. There may be millions: iterate, as often as needed. */
  readonly failures: Iterable<Failure>;
  /** Every other vector, likewise. */
  readonly settled: Iterable<Settled>;
  /** The model behind the vectors, by which the diagnosis explains failures. */
  readonly release?: Release;
  readonly staleEntries: readonly StaleEntry[];
  /** Why the run ended before its last vector, and how many were never asked. Those are not in `summary`. */
  readonly stopped?: { readonly reason: string; readonly notRun: number };
  /** One-line remarks for the user: stray lines from the adapter, a command that mends a list. */
  readonly notices: readonly string[];
  readonly durationMs: number;
}
