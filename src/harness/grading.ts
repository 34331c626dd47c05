import type { Vector } from '../corpus/vector.js';
import type { Counts, Failure, Implementation, Reply, RunResult } from './result.js';

/** What `run` and `check` share. */
export interface GradingOptions {
  /** Every suite of the corpus if absent or empty. */
  readonly suites?: readonly string[];
  readonly only?: 'valid' | 'invalid';
  /** `name=value` terms. Every name must hold, in any of the values given for it, in the suites that have it. */
  readonly where?: readonly string[];
  /** Compare only these outputs, in the suites that have any of them. */
  readonly fields?: readonly string[];
  /** The path of a known-failures file. */
  readonly knownFailures?: string;
  readonly updateKnownFailures?: boolean;
  /** The command that a stale known-failures file tells the user to run. */
  readonly updateCommand?: string;
}

export interface Ending {
  readonly implementation: Implementation;
  readonly stopped?: RunResult['stopped'];
  readonly notices?: readonly string[];
  /** Options of the caller's own that narrowed the run, as typed: `--shard 1/4`. */
  readonly narrowedBy?: readonly string[];
}

export interface RecordExtra extends Pick<Failure, 'location' | 'replay'> {
  /** The outputs that this one reply can be held to, in place of those chosen for its suite. */
  readonly fields?: readonly string[];
}

export interface Grader {
  /** The suites chosen, checked against the corpus. */
  readonly suites: readonly string[];
  /** Whether `only` and `where` keep the vector. */
  readonly selects: (vector: Vector) => boolean;
  /** Grades one reply; null is a missing answer. */
  readonly record: (vector: Vector, reply: Reply | null, extra?: RecordExtra) => void;
  readonly counts: () => Counts;
  /** Settles the known failures, rewriting their file if asked, and gives the result. */
  readonly finish: (ending: Ending) => RunResult;
}
