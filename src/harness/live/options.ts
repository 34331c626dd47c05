import { UsageError } from '../../errors.js';
import type { GraderOptions, GradingOptions } from '../grading/options.js';
import type { ModuleImplementation } from './module-implementation.js';
import type { SuppliedVectors } from '../selection/supplied-vectors.js';
import type { Trace } from './adapter.js';

export interface RunProgress {
  readonly suite: string;
  /** From 0 to 1. */
  readonly fraction: number;
  readonly answered: number;
}

/** Give exactly one of `command`, `module` and `implementation`. */
export interface RunOptions extends GradingOptions, Pick<GraderOptions, 'defaultSuites'> {
  /** A shipped release by name, or the path of a corpus directory. */
  readonly release: string;
  /** An adapter: the program and its arguments. No shell is run. */
  readonly command?: readonly string[];
  /** The path of a JavaScript module, which runs in a process of its own. */
  readonly module?: string;
  /** An object in this process, where nothing can stop a function that never returns. */
  readonly implementation?: ModuleImplementation;
  /** Milliseconds without a reply that count as a hang. 5000 if absent. */
  readonly timeout?: number;
  /** `index` counts from 1. */
  readonly shard?: { readonly index: number; readonly count: number };
  /** In place of the frozen vectors, `count` inputs for each suite, answered by the reference model. */
  readonly random?: { readonly count: number; readonly seed: number };
  /** In place of the frozen vectors, the caller's own. */
  readonly supplied?: SuppliedVectors;
  /** Fail each unsupported vector, and a hello that leaves outputs out. */
  readonly complete?: boolean;
  /** The path of a JSON Lines file to write the replies to, which `check` can grade. */
  readonly saveAnswers?: string;
  /** Put the hash of that file into the result even if the file is not written. */
  readonly hashAnswers?: boolean;
  /** Only the vectors that this release lacks or answers differently. */
  readonly changedSince?: string;
  /** Only the vectors whose id matches one of these globs. */
  readonly ids?: readonly string[];
  /** Ends the run and its processes; the result then holds what was answered. */
  readonly signal?: AbortSignal;
  /** Called for each line on the wire. */
  readonly trace?: Trace;
  /** Called about ten times a second. */
  readonly onProgress?: (progress: RunProgress) => void;
}

export const defaultTimeout = 5000;

const longestTimeout = 2 ** 31 - 1;
export const largestSeed = 2 ** 32 - 1;

const requireInteger = (what: string, value: number, least: number, most: number): void => {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new UsageError(`${what}: expected an integer from ${least} to ${most}, got ${value}`);
};

export const requireRunOptions = (options: RunOptions): void => {
  const { command, module, implementation, timeout, shard, random, ids } = options;
  const given = [command, module, implementation].filter((subject) => subject !== undefined).length;
  if (given !== 1) throw new UsageError(`expected one of command, module and implementation, got ${given}`);
  if (command !== undefined && !(Array.isArray(command) && command[0])) {
    throw new UsageError(`expected a command as a program and its arguments, got ${JSON.stringify(command)}`);
  }
  if (random && options.supplied) throw new UsageError(`--random cannot be combined with ${options.supplied.asTyped}`);
  if (/\.(?:csv|tsv|xlsx)$/i.test(options.saveAnswers ?? '')) {
    throw new UsageError(
      `--save-answers writes JSON Lines: expected a name such as answers.jsonl, got ${options.saveAnswers}`,
    );
  }
  if (ids?.includes('')) throw new UsageError('--id: expected an id or a glob, got ""');
  if (timeout !== undefined) requireInteger('--timeout', timeout, 1, longestTimeout);
  if (shard) {
    requireInteger('N of --shard I/N', shard.count, 1, 1_000_000);
    requireInteger('I of --shard I/N', shard.index, 1, shard.count);
  }
  if (random) {
    requireInteger('--random', random.count, 1, 1_000_000_000);
    requireInteger('--seed', random.seed, 0, largestSeed);
  }
};
