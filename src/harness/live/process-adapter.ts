import type { Adapter, AdapterSettings, Question } from './adapter.js';
import type { CommandLine } from './child.js';
import { createPace } from './pace.js';
import { createRemarks } from './remarks.js';
import { type Fault, openSession, type Session, stderrNote } from './session.js';

const flushNotice =
  'replies came only when the input was closed; the likely cause is that the adapter does not flush standard ' +
  'output after each line, so it was restarted for each batch of requests';

/** A vector is blamed for a fault only if it was the one thing that a fresh process was asked. */
export const startProcessAdapter = async (command: CommandLine, settings: AdapterSettings): Promise<Adapter> => {
  const remarks = createRemarks();
  const pace = createPace();
  let session: Session | undefined = await openSession(command, settings, remarks);
  let unexplained: Fault[] = [];

  const investigate = (fault: Fault): void => {
    const culprit = fault.wasAlone && !fault.wasBuffered ? fault.suspects[0] : undefined;
    pace.faulted(fault, culprit !== undefined);
    if (culprit) {
      culprit.reply = fault.reply;
      culprit.fault = fault.kind;
      unexplained = unexplained.filter(({ suspects }) => !suspects.includes(culprit));
    } else if (!fault.wasBuffered) unexplained.push(fault);
  };

  const reportAcquitted = (): void => {
    const acquitted = unexplained.filter(({ suspects }) => suspects.every((question) => question.reply));
    unexplained = unexplained.filter((fault) => !acquitted.includes(fault));
    for (const { kind, reply, suspects } of acquitted) {
      if (kind === 'timeout' && suspects.length > 1) pace.slowDown();
      const where = `first unanswered: ${suspects[0]?.vector.id}`;
      remarks.add(
        'a fault did not recur when the vectors were asked again, so none is blamed',
        `${reply.error} (${where})${stderrNote(reply.stderr)}`,
      );
    }
  };

  const advance = async (questions: readonly Question[]): Promise<void> => {
    const step = pace.next();
    const asked = questions.slice(0, step.count);
    session ??= await openSession(command, settings, remarks);
    const fault = await session.exchange(asked, step);
    if (!fault && step.closesInput) await session.close();
    if (fault || step.closesInput) session = undefined;
    if (settings.signal.aborted) return;
    if (fault) investigate(fault);
    else pace.succeeded(asked.length);
    reportAcquitted();
  };

  return {
    hello: session.hello,
    advance,
    close: async () => {
      await session?.close();
      session = undefined;
      return [...(pace.neverFlushes() ? [flushNotice] : []), ...remarks.lines()];
    },
  };
};
