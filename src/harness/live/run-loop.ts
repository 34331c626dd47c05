import { setImmediate as nextTurn } from 'node:timers/promises';
import { UsageError } from '../../errors.js';
import { isRejected } from '../../reference/answer.js';
import type { Grader } from '../grading/options.js';
import type { RunResult } from '../grading/result.js';
import type { Adapter, Question } from './adapter.js';
import type { Asker, StopReason } from './asker.js';
import type { RunOptions } from './options.js';
import { type Batch, type Plan, prepareWhile, vectorsInSlice } from './plan.js';
import { replayCommands } from './replay.js';
import type { SavedAnswers } from './saved-answers.js';

export interface Run {
  readonly options: RunOptions;
  readonly plan: Plan;
  readonly adapter: Adapter;
  readonly asker: Asker;
  readonly grader: Grader;
  readonly signal: AbortSignal;
  readonly saved?: SavedAnswers;
}

interface Round extends Pick<Batch, 'suite' | 'candidateCount'> {
  readonly questions: readonly Question[];
}

export const interrupted = 'interrupted';
const progressMs = 100;

const countAnswered = ({ questions }: Round): number => questions.filter(({ reply }) => reply).length;

const askRound = async (
  { adapter, asker, grader }: Run,
  { suite, questions }: Omit<Round, 'candidateCount'>,
): Promise<StopReason | undefined> => {
  const isOffered = adapter.hello.suites.includes(suite);
  for (const question of questions) {
    if (!isOffered || !grader.canAsk(question.vector)) question.reply = { unsupported: true };
  }
  try {
    return await asker.ask(
      suite,
      questions.filter(({ reply }) => !reply),
    );
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return { on: 'everything', reason: `could not restart: ${error.message}` };
  }
};

/**
 * A shard may by chance hold nothing that the implementation answers. To learn whether the whole run is inconclusive,
 * vectors of other shards are asked until one is answered. They are not graded.
 */
const askOtherShards = async (run: Run): Promise<void> => {
  const { plan, asker, grader, signal } = run;
  const queues = [...plan.otherShards].map(([suite, vectors]) => ({
    suite,
    vectors: vectors.toSorted((left, right) => Number(isRejected(left)) - Number(isRejected(right))),
  }));
  for (let size = 8; queues.some(({ vectors }) => vectors.length > 0); size *= 2) {
    for (const { suite, vectors } of queues) {
      if (grader.isConclusive() || signal.aborted) return;
      const questions = vectors.splice(0, size).map(asker.question);
      if (await askRound(run, { suite, questions })) vectors.length = 0;
      for (const { vector, reply } of questions) if (reply) grader.noteOtherShardReply(vector, reply);
    }
  }
};

/** Gets a valid input answered in each suite that has so far only aborted. These replies are saved, and not graded. */
const proveAborts = async ({ asker, grader, saved }: Run): Promise<void> => {
  for (const aborted of grader.aborts.unproven()) {
    const found = await asker.findOutput(aborted).catch((error: unknown) => {
      // An adapter that cannot be restarted has no answer to give.
      if (!(error instanceof UsageError)) throw error;
    });
    if (!found?.reply) continue;
    grader.aborts.add(found.vector, found.reply);
    saved?.add(found.vector, found.reply);
  }
};

/** Asks and grades the whole plan in its own order, whatever the order of the replies, and closes the adapter. */
export const runPlan = async (run: Run): Promise<Pick<RunResult, 'stopped' | 'notices'>> => {
  const { options, plan, adapter, asker, grader, signal } = run;
  const stoppedSuites = new Map<string, StopReason>();
  const finished = { candidatesDone: 0, answered: 0 };
  let ungraded: Round | undefined;
  let current: Round | undefined;
  let notRun = 0;

  const grade = async (round: Round | undefined): Promise<void> => {
    const replay = round && replayCommands(options, round.suite, grader.inputs());
    let graded = 0;
    for (const { vector, reply } of round?.questions ?? []) {
      if (++graded % vectorsInSlice === 0) await nextTurn();
      if (reply) {
        grader.record(vector, reply, replay && { replay: replay(vector) });
        run.saved?.add(vector, reply);
      } else {
        grader.leaveUnasked(vector);
        notRun++;
      }
    }
  };

  const reportProgress = (): void => {
    if (!current) return;
    const answered = countAnswered(current);
    const candidatesDone =
      finished.candidatesDone + (current.candidateCount * answered) / (current.questions.length || 1);
    options.onProgress?.({
      suite: current.suite,
      fraction: candidatesDone / plan.candidateCount,
      answered: finished.answered + answered,
    });
  };
  const ticker = options.onProgress && setInterval(reportProgress, progressMs);

  try {
    for (let batch = plan.next(); batch; batch = plan.next()) {
      current = {
        suite: batch.suite,
        candidateCount: batch.candidateCount,
        questions: batch.vectors.map(asker.question),
      };
      const asking = stoppedSuites.has(batch.suite) ? undefined : askRound(run, current);
      // Should grading throw first, its error is the one to report.
      asking?.catch(() => undefined);
      // The adapter works meanwhile. Grading a round late also lets a duplicate reply count.
      await grade(ungraded);
      await prepareWhile(asking, plan);
      const stop = await asking;
      if (stop) stoppedSuites.set(current.suite, stop);
      finished.candidatesDone += current.candidateCount;
      finished.answered += countAnswered(current);
      [ungraded, current] = [current, undefined];
      if (signal.aborted || stop?.on === 'everything') {
        notRun += plan.countRest();
        break;
      }
    }
  } finally {
    clearInterval(ticker);
  }
  if (options.shard && stoppedSuites.size === 0 && !signal.aborted) {
    // The last round is not graded yet, and may make the run conclusive.
    for (const { vector, reply } of ungraded?.questions ?? []) if (reply) grader.noteOtherShardReply(vector, reply);
    if (!grader.isConclusive()) await askOtherShards(run);
  }
  for (const { vector, reply } of ungraded?.questions ?? []) if (reply) grader.aborts.add(vector, reply);
  if (!signal.aborted) await proveAborts(run);
  const notices = await adapter.close();
  await grade(ungraded);
  const reason = signal.aborted ? interrupted : [...stoppedSuites.values()].map((each) => each.reason).join('; ');
  return { notices, ...(notRun > 0 && { stopped: { reason, notRun } }) };
};
