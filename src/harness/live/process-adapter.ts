import type { Adapter, AdapterSettings, Question } from './adapter.js';
import type { CommandLine } from './child.js';
import { createPace } from './pace.js';
import { createNoticeLog } from './notice-log.js';
import { type Fault, openSession, type Session, stderrNote } from './session.js';

const flushNotice =
  'replies came only when the input was closed; the likely cause is that the adapter does not flush standard ' +
  'output after each line, so it was restarted for each batch of requests';

/** A fault is counted against a vector only if that vector was the only request to a new process. */
export const startProcessAdapter = async (command: CommandLine, settings: AdapterSettings): Promise<Adapter> => {
  const noticeLog = createNoticeLog();
  const pace = createPace();
  let session: Session | undefined = await openSession(command, settings, noticeLog);
  let unexplained: Fault[] = [];
  let unrepeatedCrashes = 0;

  const findCause = (fault: Fault): void => {
    const cause = fault.wasOnlyRequest && !fault.wasBuffered ? fault.unanswered[0] : undefined;
    pace.faulted(fault, cause !== undefined);
    if (cause) {
      cause.reply = fault.reply;
      cause.fault = fault.kind;
      unexplained = unexplained.filter(({ unanswered }) => !unanswered.includes(cause));
    } else if (!fault.wasBuffered) unexplained.push(fault);
  };

  const reportUnrepeatedFaults = (): void => {
    const unrepeated = unexplained.filter(({ unanswered }) => unanswered.every((question) => question.reply));
    unexplained = unexplained.filter((fault) => !unrepeated.includes(fault));
    for (const { kind, reply, unanswered, wasDeliberate } of unrepeated) {
      if (kind === 'crash' && !wasDeliberate) unrepeatedCrashes++;
      if (kind === 'timeout' && unanswered.length > 1) pace.slowDown();
      const where = `first unanswered: ${unanswered[0]?.vector.id}`;
      noticeLog.add(
        'a fault did not recur when the vectors were asked again, so no vector fails for it',
        `${reply.error} (${where})${stderrNote(reply.stderr)}`,
      );
    }
  };

  const advance = async (questions: readonly Question[]): Promise<void> => {
    const step = pace.next();
    const asked = questions.slice(0, step.count);
    session ??= await openSession(command, settings, noticeLog);
    const fault = await session.exchange(asked, step);
    if (!fault && step.closesInput) await session.close();
    if (fault || step.closesInput) session = undefined;
    if (settings.signal.aborted) return;
    if (fault) findCause(fault);
    else pace.succeeded(asked.length);
    reportUnrepeatedFaults();
  };

  return {
    hello: session.hello,
    advance,
    unrepeatedCrashes: () => unrepeatedCrashes,
    close: async () => {
      await session?.close();
      session = undefined;
      return [...(pace.neverFlushes() ? [flushNotice] : []), ...noticeLog.lines()];
    },
  };
};
