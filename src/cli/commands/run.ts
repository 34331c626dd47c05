import { randomInt } from 'node:crypto';
import { type Command, InvalidArgumentError } from 'commander';
import { UsageError } from '../../errors.js';
import { defaultTimeout, largestSeed } from '../../harness/live/options.js';
import { runImplementation, type RunOptions } from '../../harness/live/run.js';
import { featureSelection } from '../feature.js';
import { addGradingOptions, type GradingFlags, gradingOptionsOf } from '../grading.js';
import { collect } from '../output.js';
import { progressBar, traceToStderr } from '../progress.js';
import { emitResult } from '../results.js';
import { addRrcOption, type RrcFlags, vectorsFromRrc, withNotices } from '../rrc.js';

interface Flags
  extends
    GradingFlags,
    RrcFlags,
    Pick<RunOptions, 'module' | 'timeout' | 'shard' | 'changedSince' | 'complete' | 'saveAnswers'> {
  readonly random?: number;
  readonly seed?: number;
  readonly id?: readonly string[];
  readonly feature?: string;
  readonly trace?: true;
}

const wholeNumber = (text: string): number => {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Expected a whole number.');
  return Number(text);
};

const shardOf = (text: string): RunOptions['shard'] => {
  const [, index, count] = /^(\d+)\/(\d+)$/.exec(text) ?? [];
  if (!index) throw new InvalidArgumentError('Expected I/N, such as 1/4.');
  return { index: Number(index), count: Number(count) };
};

const runOptionsOf = (words: readonly string[], flags: Flags): RunOptions => {
  const { release, module, timeout, shard, changedSince, complete, saveAnswers, random, seed, id } = flags;
  if ((module === undefined) === (words.length === 0)) {
    throw new UsageError(
      `expected either -- COMMAND ARG… or --module FILE, got ${words.length > 0 ? 'both' : 'neither'}`,
    );
  }
  if (seed !== undefined && random === undefined) throw new UsageError('--seed needs --random N');
  return {
    ...gradingOptionsOf(flags),
    ...(module === undefined ? { command: words } : { module }),
    release,
    timeout,
    shard,
    changedSince,
    complete,
    saveAnswers,
    hashAnswers: flags.out !== undefined,
    ids: id,
    random: random === undefined ? undefined : { count: random, seed: seed ?? randomInt(largestSeed) },
    trace: flags.trace && traceToStderr,
  };
};

/**
 * npm forwards Ctrl-C, so one key press arrives twice. Only a signal over 2 s later exits without writing the reports.
 */
const abortOnSignals = (): AbortSignal => {
  const controller = new AbortController();
  let first: number | undefined;
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(name, () => {
      first ??= performance.now();
      if (performance.now() - first > 2000) process.exit(2);
      controller.abort();
    });
  }
  return controller.signal;
};

const run = async (words: readonly string[], flags: Flags): Promise<void> => {
  const given = { ...runOptionsOf(words, flags), supplied: await vectorsFromRrc(flags.release, flags.rrc) };
  const options = { ...given, ...(await featureSelection(given, flags.feature)) };
  const bar = flags.trace ? undefined : await progressBar();
  const signal = abortOnSignals();
  const running = runImplementation({ ...options, signal, onProgress: bar?.draw });
  const result = await running.finally(bar?.clear);
  await emitResult(withNotices(result, given.supplied), flags);
  if (result.stopped && signal.aborted) process.exitCode = 2;
};

export const define = (command: Command): void => {
  command
    .description('Test an adapter process or a JavaScript module.')
    .usage('--release <release> [options] (-- <command> [argument...] | --module <file>)')
    .argument('[command...]', 'the adapter and its arguments; no shell is run');
  addRrcOption(addGradingOptions(command))
    .option('--module <file>', 'test this JavaScript module in place of a command')
    .option('--complete', 'fail whatever is unsupported')
    .option('--save-answers <file>', 'write the replies there as JSON Lines, for check')
    .option('--timeout <ms>', `how long a reply may take (default: ${defaultTimeout})`, wholeNumber)
    .option('--id <glob>', 'only the vectors with such an id; may be repeated', collect)
    .option('--changed-since <release>', 'only the vectors that this release lacks or answers differently')
    .option('--feature <id>', 'with --changed-since, only the vectors of this new feature, as diff names it')
    .option('--shard <i/n>', 'only part I of N', shardOf)
    .option('--random <n>', 'in place of the vectors, N random inputs for each suite', wholeNumber)
    .option('--seed <s>', 'the seed for --random (default: a new one, shown in the report)', wholeNumber)
    .option('--trace', 'show the wire on standard error')
    .action(run);
};
