import type { Manifest } from '../../corpus/manifest.js';
import type { Provenance, Scalar, Values } from '../../reference/answer.js';
import type { Release } from '../../reference/release.js';
import type { GridDifference } from '../answers/grid/first-difference.js';
import type { Gap } from '../selection/input-gaps.js';

/** What an implementation said to one request. Its output is outside data: any JSON may stand in it. */
export type Reply =
  | { readonly output: Readonly<Record<string, unknown>> }
  | { readonly rejected: true }
  | { readonly unsupported: true }
  | { readonly error: string; readonly signal?: string; readonly exitCode?: number; readonly stderr?: string };

export type Expected = { readonly output: Values } | { readonly rejected: true; readonly rule: string };

/** `error` counts under errors and the rest under failed. `missing` is a vector that had to be answered and was not. */
export type FailureKind = 'wrong-output' | 'rejected-valid' | 'accepted-invalid' | 'missing' | 'error';

export interface Failure extends Provenance {
  readonly id: string;
  readonly suite: string;
  readonly kind: FailureKind;
  readonly input: Values;
  readonly expected: Expected;
  /** Null for a vector with no row, or a blank one. */
  readonly actual: Reply | null;
  /** The output fields that differ. */
  readonly fields: readonly string[];
  /** The outputs that were compared, where that is not all of them. */
  readonly compared?: readonly string[];
  /** Where an answer file gave the answer: `answers.csv:12`. */
  readonly location?: string;
  /** For a random input, the command that runs it again. */
  readonly replay?: string;
  /** For an answer that was a resource grid, the first cell that differs. */
  readonly grid?: GridDifference;
}

export interface Counts {
  readonly total: number;
  readonly passed: number;
  readonly failed: number;
  readonly errors: number;
  readonly unsupported: number;
  readonly known: number;
}

/** How many vectors got an output or a rejection, right or wrong, and how many of those had every output compared. */
export interface CoverageCounts {
  readonly selected: number;
  readonly answered: number;
  readonly answeredInFull: number;
}

/** `selected` here includes the vectors that are in no other count: those with no row, and those not run. */
export interface Coverage extends CoverageCounts {
  /** All that was selected was answered in full. Otherwise the run is partial. */
  readonly complete: boolean;
  readonly valid: CoverageCounts;
  readonly invalid: CoverageCounts;
  /** By suite, the selected outputs that the implementation does not compute. */
  readonly outputsNotCompared: Readonly<Record<string, readonly string[]>>;
}

/** An input or a value that the implementation does not declare. */
export interface InputGap extends Gap {
  readonly suite: string;
  /** How many vectors need it, and so were not asked. A vector counts under each of its gaps. */
  readonly vectors: number;
}

/**
 * Which reading an implementation follows where the text allows two, judged by the passed vectors on which they differ.
 */
export interface FollowedReading {
  /** A heading of docs/interpretations.md. */
  readonly reading: string;
  /** The later version of the text that gives the other answer. */
  readonly version?: string;
  readonly follows: 'main' | 'other' | 'both';
  readonly main: number;
  readonly other: number;
  /** The id of a vector for each side. */
  readonly examples: { readonly main?: string; readonly other?: string };
}

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
  /** How many vectors all the shards have together. Absent if the run ended before that was known. */
  readonly vectors?: number;
}

/** A vector that did not fail the run. */
export interface NonFailure {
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
  readonly coverage: { readonly valid: CoverageCounts; readonly invalid: CoverageCounts };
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
  readonly reason: 'now-passes' | 'matches-nothing' | 'fails-differently' | 'now-supported';
}

export interface HashedAnswers {
  /** The file as it was given. Absent for the replies of a run that did not save them. */
  readonly file?: string;
  readonly sha256: string;
}

/** What a test report needs to identify a job, beside the implementation, the corpus and the selection. */
export interface RunRecord {
  /** When the job started, in UTC: `2027-01-31T09:30:00Z`. */
  readonly date: string;
  /** As the user named it. */
  readonly device?: Implementation;
  readonly answers: readonly HashedAnswers[];
  /** The hash is of the entries as they were read, without comments and line ends. */
  readonly knownFailures?: { readonly file: string; readonly sha256: string; readonly updated: boolean };
}

export interface RunResult {
  /**
   * Exit codes 0, 1 and 2, in this order. A run cut short never conforms. A partial run in which nothing failed does:
   * see `coverage`.
   */
  readonly verdict: 'conforms' | 'fails' | 'inconclusive';
  /** Why the run proves nothing, where that is the verdict. */
  readonly inconclusive?: string;
  /** Why `--complete` fails the run, even if no vector failed. */
  readonly shortfall?: string;
  /** How often the adapter crashed on vectors that it answered when asked again. More than once fails the run. */
  readonly unrepeatedCrashes?: number;
  /** Absent only after a merge of reports that have none. */
  readonly record?: RunRecord;
  readonly implementation: Implementation;
  readonly corpus: Pick<Manifest, 'release' | 'normative' | 'corpusVersion' | 'sha256' | 'specifications'>;
  /** The options that narrowed the run, as typed: `--only valid`. */
  readonly selection: readonly string[];
  readonly summary: Counts;
  readonly coverage: Coverage;
  /** The costliest first. Absent if there is none. */
  readonly inputGaps?: readonly InputGap[];
  readonly readings: readonly FollowedReading[];
  readonly shard?: Shard;
  readonly tables: readonly TableTally[];
  /** Failed vectors and errors, known ones excluded. There may be millions: iterate, as often as needed. */
  readonly failures: Iterable<Failure>;
  /** Every other vector, likewise. */
  readonly settled: Iterable<NonFailure>;
  /** The model behind the vectors, by which the diagnosis explains failures. */
  readonly release?: Release;
  readonly staleEntries: readonly StaleEntry[];
  /** Why the run ended before its last vector, and how many were never asked. Those are not in `summary`. */
  readonly stopped?: { readonly reason: string; readonly notRun: number };
  /** One-line remarks for the user: stray lines from the adapter, a command that updates a file. */
  readonly notices: readonly string[];
  readonly durationMs: number;
}
