import { isDeepStrictEqual } from 'node:util';
import type { Loose } from '../../suites/roles.js';
import { readAdapterReply } from '../answers/adapter-reply.js';
import { abridge, type AdapterHello, readMessage } from '../protocol/messages.js';
import type { Reply } from '../grading/result.js';
import type { Question } from './adapter.js';
import type { NoticeLog } from './notice-log.js';

/** What one process has written so far, matched to what it was asked. */
export interface Inbox {
  readonly inFlight: Map<number | string, Question>;
  hello?: AdapterHello;
  badHello?: string;
  /** The text of an `{"error": …}` line that answers no request. */
  refusal?: string;
  /** The last line that was ignored. It often explains why no reply came. */
  ignored?: string;
  lastReply?: Reply;
  /** Replies after the time-out are removed from `inFlight`, but are not graded. */
  isLate: boolean;
  readonly read: (line: string, whole: boolean) => void;
}

/** A duplicate reply is recognized if the first one is among this many latest replies. */
const rememberedReplies = 16_384;

export const createInbox = (noticeLog: NoticeLog): Inbox => {
  const answered = new Array<Question | undefined>(rememberedReplies);

  const ignore = (kind: string, line: string): void => {
    inbox.ignored = abridge(line);
    noticeLog.add(kind, inbox.ignored);
  };

  const readUnexpected = (id: number | string, body: Loose, line: string): void => {
    const question = typeof id === 'number' ? answered[id % rememberedReplies] : undefined;
    if (question?.id !== id) return ignore('ignored a reply with an unknown id', line);
    noticeLog.add('the adapter sent a duplicate reply', `id ${id}, ${question.vector.id}`);
    const reply = readAdapterReply(body, question.vector);
    if (isDeepStrictEqual(question.reply, reply) || (question.reply && 'error' in question.reply)) return;
    const both = [question.reply, reply].map((each) => abridge(JSON.stringify(each)));
    question.reply = { error: `duplicate replies that differ: ${both.join(' and ')}` };
  };

  const inbox: Inbox = {
    inFlight: new Map(),
    isLate: false,
    read: (line, whole) => {
      const message = readMessage(line, whole);
      if (message.kind === 'reply') {
        const question = inbox.inFlight.get(message.id);
        if (!question) return readUnexpected(message.id, message.body, line);
        inbox.inFlight.delete(message.id);
        if (inbox.isLate) return;
        question.reply = inbox.lastReply = readAdapterReply(message.body, question.vector);
        answered[question.id % rememberedReplies] = question;
      } else if (message.kind === 'hello' && !inbox.hello) inbox.hello = message.hello;
      else if (message.kind === 'bad-hello' && !inbox.hello) inbox.badHello ??= message.problem;
      else if (whole) {
        if (message.kind === 'stray') inbox.refusal = message.error ?? inbox.refusal;
        ignore('ignored a line on standard output that is not a reply (logs belong on standard error)', line);
      }
    },
  };
  return inbox;
};
