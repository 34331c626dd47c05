import { closeSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Vector } from '../../corpus/vector.js';
import { fileError } from '../../errors.js';
import { type AdapterHello, protocolVersion } from '../protocol/messages.js';
import type { Reply } from '../grading/result.js';

/** An answer file that is written during the run, so a run that is killed keeps most of its replies. */
export interface SavedAnswers {
  readonly add: (vector: Vector, reply: Reply) => void;
  readonly close: () => void;
}

const blockLength = 65_536;

/** The hello comes first: it gives the file its version, and `check` the implementation's name and `fields`. */
export const saveAnswers = (path: string, hello: AdapterHello): SavedAnswers => {
  const writing = <Result>(action: () => Result): Result => {
    try {
      return action();
    } catch (error) {
      throw fileError('write', path, error);
    }
  };
  writing(() => mkdirSync(dirname(path), { recursive: true }));
  const descriptor = writing(() => openSync(path, 'w'));
  let pending = `${JSON.stringify({ hello: { protocol: protocolVersion, ...hello } })}\n`;
  const flush = (): void => {
    writing(() => writeFileSync(descriptor, pending));
    pending = '';
  };
  return {
    add: ({ id, suite, input }, reply) => {
      pending += `${JSON.stringify({ id, suite, input, ...reply })}\n`;
      if (pending.length >= blockLength) flush();
    },
    close: () => {
      try {
        flush();
      } finally {
        closeSync(descriptor);
      }
    },
  };
};
