import { spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../src/corpus/paths.js';

export const bin: string = join(packageRoot, 'dist/cli/main.js');

/** One line of the table. */
export interface Figure {
  readonly what: string;
  readonly measured: string;
  readonly target: string;
  readonly isMet: boolean;
}

export interface Job {
  /** By default `node`. */
  readonly program?: string;
  readonly args: readonly string[];
  readonly stdin?: string;
  /** A job that ends with another code did not do the work, and its time means nothing. */
  readonly exitCode?: number;
}

// With this set, Node reads the certificates at every start. That would add to both sides of a ratio, and lower it.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

const runJob = ({
  program = process.execPath,
  args,
  stdin,
  exitCode = 0,
}: Job): { seconds: number; stderr: string } => {
  const input = stdin === undefined ? 'ignore' : openSync(stdin, 'r');
  const started = performance.now();
  const { status, stderr } = spawnSync(program, args, { env, stdio: [input, 'ignore', 'pipe'], encoding: 'utf8' });
  const seconds = (performance.now() - started) / 1000;
  if (input !== 'ignore') closeSync(input);
  if (status !== exitCode)
    throw new Error(`${program} ${args.join(' ')}: expected exit ${exitCode}, got ${status}\n${stderr}`);
  return { seconds, stderr };
};

const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

/** The median seconds of each job. They take turns, after a warm-up, so a change in load affects all alike. */
export const medianSeconds = <Jobs extends readonly Job[]>(
  jobs: readonly [...Jobs],
  rounds: number,
): { [At in keyof Jobs]: number } => {
  jobs.forEach(runJob);
  const times = Array.from({ length: rounds }, () => jobs.map((job) => runJob(job).seconds));
  return jobs.map((_, at) => median(times.map((round) => round[at] ?? NaN))) as { [At in keyof Jobs]: number };
};

export const secondsAndMegabytes = (job: Job): { seconds: number; megabytes: number } => {
  const probe = new URL('peak-memory.js', import.meta.url).href;
  const { seconds, stderr } = runJob({ ...job, args: ['--import', probe, ...job.args] });
  return { seconds, megabytes: (Number(/peak-kib (\d+)/.exec(stderr)?.[1]) * 1024) / 1e6 };
};

export const inSeconds = (seconds: number): string => `${seconds.toFixed(2)} s`;
export const inMegabytes = (megabytes: number): string => `${Math.round(megabytes)} MB`;
export const withCommas = (count: number): string => count.toLocaleString('en-US');

export const ratioFigure = (what: string, seconds: number, baseline: number, maxRatio: number): Figure => ({
  what,
  measured: `${(seconds / baseline).toFixed(2)} (${seconds.toFixed(3)} s ÷ ${baseline.toFixed(3)} s)`,
  target: `at most ${maxRatio}`,
  isMet: seconds <= maxRatio * baseline,
});
