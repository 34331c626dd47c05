import { maxWireLine } from './messages.js';

export interface LineListener {
  /** `whole` is false for a last line without a newline. */
  readonly line: (text: string, whole: boolean) => void;
  /** Called as soon as a line passes the limit. The rest of that line is dropped unread. */
  readonly tooLong: () => void;
}

export interface LineSplitter {
  readonly push: (chunk: string) => void;
  readonly end: () => void;
}

/** Splits a stream into lines in bounded memory, which `node:readline` does not. Blank lines are skipped. */
export const splitLines = (listener: LineListener, limit = maxWireLine): LineSplitter => {
  // Undefined while the rest of an overlong line goes by.
  let pending: string | undefined = '';

  const extend = (text: string): void => {
    if (pending === undefined) return;
    pending += text;
    if (pending.length <= limit) return;
    pending = undefined;
    listener.tooLong();
  };

  const finish = (whole: boolean): void => {
    const text = pending?.trim();
    pending = '';
    if (text) listener.line(text, whole);
  };

  return {
    push: (chunk) => {
      let start = 0;
      for (let end = chunk.indexOf('\n'); end >= 0; end = chunk.indexOf('\n', start)) {
        extend(chunk.slice(start, end));
        finish(true);
        start = end + 1;
      }
      extend(chunk.slice(start));
    },
    end: () => finish(false),
  };
};
