import { UsageError } from '../../errors.js';
import { abridge, type AdapterHello, formatRequest, maxWireLine } from '../protocol/messages.js';
import { isAbort } from '../grading/aborts.js';
import type { Reply } from '../grading/result.js';
import { type AdapterSettings, type FaultKind, type Question, settlesWithin, timedOut } from './adapter.js';
import { type CommandLine, describeExit, type Exit, startChild } from './child.js';
import { createInbox, type Inbox } from './inbox.js';
import type { NoticeLog } from './notice-log.js';

export interface Step {
  /** The most requests in flight at once. */
  readonly window: number;
  /** End the input after the last request, which makes any adapter flush. */
  readonly closesInput: boolean;
  /** At a time-out, find out whether the replies were sitting in the adapter's buffer. */
  readonly checksForUnflushed: boolean;
}

export interface Fault {
  readonly kind: FaultKind;
  readonly reply: Extract<Reply, { error: string }>;
  readonly unanswered: readonly Question[];
  /** The unanswered request was the only one that this process got. */
  readonly wasOnlyRequest: boolean;
  /** Every missing reply came once the input was closed. */
  readonly wasBuffered: boolean;
  /** The process chose to end: with code 0, or by an abort right after it had refused a request. */
  readonly wasDeliberate: boolean;
}

/** One process, from its hello to its end. After a fault it is gone. */
export interface Session {
  readonly hello: AdapterHello;
  readonly exchange: (questions: readonly Question[], step: Step) => Promise<Fault | undefined>;
  readonly close: () => Promise<void>;
}

/** A short time-out is meant for answers; an interpreter may still need this long to start. */
const leastStartMs = 3000;
const flushMs = 500;
const exitMs = 2000;

const overlongLine = `wrote a line longer than the limit of ${maxWireLine} characters`;
const flushAdvice =
  'it did once its input was closed, so the likely cause is that it does not flush standard output after each line';
const startAdvice = 'if it needs longer to start, raise --timeout';

/** The end of standard error, as part of a one-line message. */
export const stderrNote = (tail = ''): string =>
  tail && `; standard error ends: ${tail.replace(/\s+/g, ' ').slice(-400)}`;

const whyNoHello = (inbox: Inbox, problem: string | undefined, silence: string): string => {
  if (inbox.badHello) return `sent a bad hello: ${inbox.badHello}`;
  if (inbox.refusal) return `could not start: ${abridge(inbox.refusal, 1000)}`;
  const printed = inbox.ignored ? `; it printed: ${inbox.ignored}` : '';
  return `${problem ? `${problem} before it said hello` : silence}${printed}`;
};

export const openSession = async (
  command: CommandLine,
  settings: AdapterSettings,
  noticeLog: NoticeLog,
): Promise<Session> => {
  const { timeout, signal } = settings;
  const inbox = createInbox(noticeLog);
  const { inFlight } = inbox;
  let exit: Exit | undefined;
  let problem: string | undefined;
  let asked = 0;
  let wake = (): void => undefined;

  const child = await startChild(
    command,
    { line: inbox.read, tooLong: () => void (problem ??= overlongLine), afterRead: () => wake() },
    settings.trace,
  );
  const onAbort = (): void => wake();
  signal.addEventListener('abort', onAbort);
  void child.ended.then((how) => {
    signal.removeEventListener('abort', onAbort);
    if (problem === undefined) [exit, problem] = [how, describeExit(how)];
    wake();
  });

  /** Waits for the condition, and gives up at a fault, an interruption or the deadline. */
  const waitFor = async (holds: () => boolean, milliseconds: number): Promise<boolean> => {
    const isOver = (): boolean => holds() || problem !== undefined || signal.aborted;
    if (!isOver()) {
      await settlesWithin(new Promise<void>((resolve) => (wake = () => void (isOver() && resolve()))), milliseconds);
    }
    return holds();
  };

  const endInFault = async (step: Step): Promise<Fault> => {
    const unanswered = [...inFlight.values()];
    const kind = problem === undefined ? 'timeout' : 'crash';
    const what =
      problem === undefined ? timedOut(timeout) : `the adapter ${problem}${exit ? ' before it answered' : ''}`;
    const error = inbox.ignored && !exit?.signal ? `${what}; its last line was ignored: ${inbox.ignored}` : what;
    const how = exit;
    const hasRefused = !!inbox.lastReply && !('output' in inbox.lastReply);
    const isChecked = kind === 'timeout' && step.checksForUnflushed;
    inbox.isLate = true;
    if (isChecked) child.closeInput();
    const wasBuffered = isChecked && (await waitFor(() => inFlight.size === 0, flushMs));
    await child.stop();
    const stderr = child.stderrTail();
    return {
      kind,
      reply: { error, ...how, ...(stderr && { stderr }) },
      unanswered,
      wasOnlyRequest: asked === 1,
      wasBuffered,
      wasDeliberate: how?.exitCode === 0 || (isAbort({ error, ...how }) && hasRefused),
    };
  };

  const exchange: Session['exchange'] = async (questions, step) => {
    let next = 0;
    inbox.ignored = undefined;
    while (next < questions.length || inFlight.size > 0) {
      // The window is refilled only when half empty, to keep the number of writes low.
      const room = inFlight.size > step.window / 2 ? 0 : step.window - inFlight.size;
      const fresh = questions.slice(next, next + room);
      if (fresh.length > 0) {
        for (const question of fresh) inFlight.set(question.id, question);
        child.send(fresh.map(({ id, vector }) => formatRequest(id, vector)).join(''));
        next += fresh.length;
        asked += fresh.length;
        if (step.closesInput && next === questions.length) child.closeInput();
      }
      const waiting = inFlight.size;
      if (!(await waitFor(() => inFlight.size < waiting, timeout))) return endInFault(step);
    }
    return undefined;
  };

  const close = async (): Promise<void> => {
    child.closeInput();
    if (!(await waitFor(() => problem !== undefined, exitMs))) {
      if (!signal.aborted) noticeLog.add('the adapter did not exit at the end of its input, and was stopped');
    } else if (exit?.exitCode !== 0) {
      noticeLog.add('the adapter failed after its last reply', `${problem}${stderrNote(child.stderrTail())}`);
    }
    await child.stop();
  };

  const startMs = Math.max(timeout, leastStartMs);
  child.send(`${JSON.stringify({ hello: settings.hello })}\n`);
  await waitFor(() => inbox.hello !== undefined || inbox.badHello !== undefined, startMs);
  if (inbox.hello) return { hello: inbox.hello, exchange, close };
  const problemInTime = problem;
  // A hello that sits in a buffer comes as soon as the input ends. That of a slow start does not.
  child.closeInput();
  const wasBuffered = !inbox.badHello && (await waitFor(() => inbox.hello !== undefined, flushMs));
  const silence = `said no hello within ${startMs} ms; ${wasBuffered ? flushAdvice : startAdvice}`;
  const why = whyNoHello(inbox, problemInTime, silence);
  await child.stop();
  throw new UsageError(`the adapter ${why}${stderrNote(child.stderrTail())}`);
};
