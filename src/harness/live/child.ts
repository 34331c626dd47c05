import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { messageOf, UsageError } from '../../errors.js';
import { type LineListener, splitLines } from '../protocol/wire-lines.js';
import { settlesWithin, type Trace } from './adapter.js';

export type CommandLine = readonly [string, ...string[]];

export interface Exit {
  readonly signal?: string;
  readonly exitCode?: number;
}

export interface ChildListener extends LineListener {
  /** After the lines of each read. */
  readonly afterRead: () => void;
}

export interface Child {
  readonly send: (lines: string) => void;
  readonly closeInput: () => void;
  /** Settles when the process has ended and its output has been read. */
  readonly ended: Promise<Exit>;
  readonly stop: () => Promise<void>;
  readonly stderrTail: () => string;
}

const stderrTailLength = 2000;
const graceMs = 300;
const hasProcessGroups = process.platform !== 'win32';

export const describeExit = ({ signal, exitCode }: Exit): string =>
  signal ? `crashed with ${signal}` : `exited with code ${exitCode}`;

const startProblem = (program: string, error: unknown): string => {
  const { code } = error as NodeJS.ErrnoException;
  if (code === 'EACCES') return 'it is not executable';
  if (code !== 'ENOENT') return messageOf(error);
  if (/\s/.test(program)) return 'no such program; no shell is run, so give each argument as a word of its own';
  return /[\\/]/.test(program)
    ? 'no such program'
    : `no such program on the PATH; write ./${program} for one in this folder`;
};

/** Starts the command in a process group of its own, so that whatever it starts in turn ends with it. */
export const startChild = async (
  [program, ...args]: CommandLine,
  listener: ChildListener,
  trace?: Trace,
): Promise<Child> => {
  let child;
  try {
    child = spawn(program, args, { detached: hasProcessGroups, windowsHide: true });
    await once(child, 'spawn');
  } catch (error) {
    throw new UsageError(`cannot start ${program}: ${startProblem(program, error)}`, { cause: error });
  }
  const { stdin, stdout, stderr, pid } = child;
  trace?.('process', `started process ${pid}`);

  let isRunning = true;
  const kill = (signal: NodeJS.Signals = 'SIGKILL'): void => {
    try {
      if (isRunning && pid) process.kill(hasProcessGroups ? -pid : pid, signal);
    } catch {
      // Nothing of the group is left.
    }
  };
  const killAtExit = (): void => kill();
  process.on('exit', killAtExit);

  // A write to a dead process fails. The exit is reported instead.
  stdin.on('error', () => undefined);
  const lines = splitLines({
    line: (text, whole) => {
      trace?.('received', text);
      listener.line(text, whole);
    },
    tooLong: listener.tooLong,
  });
  stdout.setEncoding('utf8').on('data', (chunk: string) => {
    lines.push(chunk);
    listener.afterRead();
  });
  stdout.on('end', () => {
    lines.end();
    listener.afterRead();
  });

  let tail = '';
  const logLines = trace && splitLines({ line: (text) => trace('stderr', text), tooLong: () => undefined });
  stderr.setEncoding('utf8').on('data', (chunk: string) => {
    tail = (tail + chunk).slice(-stderrTailLength);
    logLines?.push(chunk);
  });

  const drained = once(child, 'close');
  const ended = once(child, 'exit').then(async ([exitCode, signal]): Promise<Exit> => {
    kill();
    isRunning = false;
    process.off('exit', killAtExit);
    // A descendant that left the group could hold the pipes open for ever.
    await settlesWithin(drained, graceMs);
    for (const stream of [stdin, stdout, stderr]) stream.destroy();
    const exit = signal ? { signal: signal as string } : { exitCode: exitCode as number };
    logLines?.end();
    trace?.('process', `process ${pid} ${signal ? `ended by ${exit.signal}` : describeExit(exit)}`);
    return exit;
  });

  return {
    send: (text) => {
      if (trace) for (const line of text.trimEnd().split('\n')) trace('sent', line);
      stdin.write(text);
    },
    closeInput: () => void stdin.end(),
    ended,
    stop: async () => {
      // A wrapper such as `docker run` needs the chance to pass the signal on.
      kill('SIGTERM');
      if (!(await settlesWithin(ended, graceMs))) kill();
      await ended;
    },
    stderrTail: () => tail.trim(),
  };
};
