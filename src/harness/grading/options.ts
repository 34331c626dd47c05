import type { Vector } from '../../corpus/vector.js';
import type { InputLimits } from '../../suites/input-limits.js';
import type { AdapterHello } from '../protocol/messages.js';
import type { DeclaredInputs, InputsOption } from '../selection/declared-inputs.js';
import type { AbortCheck } from './aborts.js';
import type { Counts, Failure, HashedAnswers, Implementation, Reply, RunResult } from './result.js';

/** What `run` and `check` share. */
export interface GradingOptions {
  /** Every suite of the corpus if absent or empty. */
  readonly suites?: readonly string[];
  readonly only?: 'valid' | 'invalid';
  /** `name=value` terms. Every name must hold, in any of the values given for it, in the suites that have it. */
  readonly where?: readonly string[];
  /** Compare only these outputs, in the suites that have any of them. */
  readonly fields?: readonly string[];
  /** The inputs that the implementation reads, and their values. In its suites it replaces the hello's `inputs`. */
  readonly inputs?: InputsOption;
  /** Count an abort of the implementation on an invalid vector as its rejection. */
  readonly abortIsRejection?: boolean;
  /** The path of a known-failures file. */
  readonly knownFailures?: string;
  readonly updateKnownFailures?: boolean;
  /** The command that a stale known-failures file tells the user to run. */
  readonly updateCommand?: string;
  /** The device under test and its version, for the reports. */
  readonly device?: string;
  readonly deviceVersion?: string;
}

export interface GraderOptions extends GradingOptions {
  /** The suites to choose where `suites` names none, in place of all. Unlike named ones, they may go unanswered. */
  readonly defaultSuites?: readonly string[];
  /** `run --complete`: whatever is unsupported fails. */
  readonly needsSupport?: boolean;
  /** `--complete`: a vector fails if it needs an input or value that is not declared. */
  readonly complete?: boolean;
  /** Each vector is graded once. Keeping the outcomes as objects then saves time; on a long stream it costs memory. */
  readonly isVectorCountBounded?: boolean;
}

/** What an implementation says of itself in its hello. */
export type Declaration = Partial<Pick<AdapterHello, 'suites' | 'fields' | 'inputs'>>;

export interface RunEnd {
  readonly implementation: Implementation;
  readonly stopped?: RunResult['stopped'];
  readonly notices?: readonly string[];
  /** Options of the caller's own that narrowed the run, as typed: `--shard 1/4`. */
  readonly narrowedBy?: readonly string[];
  readonly shard?: RunResult['shard'];
  readonly unrepeatedCrashes?: number;
  readonly answers?: readonly HashedAnswers[];
}

export interface RecordExtra extends Pick<Failure, 'location' | 'replay' | 'grid'> {
  /** The outputs that can be compared for this reply. */
  readonly fields?: readonly string[];
}

export interface Grader {
  /** The suites chosen, checked against the corpus. */
  readonly suites: readonly string[];
  /** Whether `only` and `where` keep the vector. */
  readonly selects: (vector: Vector) => boolean;
  /** Takes note of a hello, for the replies that follow. */
  readonly declare: (declaration: Declaration) => void;
  /** The outputs of the suite that are compared, after `fields`, the hello and the known failures. */
  readonly fieldsOf: (suite: string) => readonly string[];
  /** The `inputs` in force, from the hello and the options. */
  readonly inputs: () => DeclaredInputs | undefined;
  readonly limitsOf: (suite: string) => InputLimits | undefined;
  /** Whether the declared inputs are enough for the vector. If not, it is unsupported whatever the reply. */
  readonly canAsk: (vector: Vector) => boolean;
  /** Grades one reply; null is a missing answer. */
  readonly record: (vector: Vector, reply: Reply | null, extra?: RecordExtra) => void;
  /** Takes note of a selected vector that has no row, and of a chosen suite that has none at all. */
  readonly leaveOut: (vector: Vector) => void;
  readonly leaveOutSuite: (suite: string) => void;
  /** Records a vector that was not asked because the run stopped. */
  readonly leaveUnasked: (vector: Vector) => void;
  /** Takes note of the reply to another shard's vector, which counts only towards whether the run proves anything. */
  readonly noteOtherShardReply: (vector: Vector, reply: Reply) => void;
  /** For the replies that are not graded, or not yet. */
  readonly aborts: AbortCheck;
  readonly isConclusive: () => boolean;
  readonly counts: () => Counts;
  /** Checks the known-failures file, rewrites it if asked, and gives the result. */
  readonly finish: (end: RunEnd) => RunResult;
}
