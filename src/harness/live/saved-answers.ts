import { createHash } from 'node:crypto';
import { closeSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Vector } from '../../corpus/vector.js';
import { fileError } from '../../errors.js';
import { type AdapterHello, protocolVersion } from '../protocol/messages.js';
import type { Reply } from '../grading/result.js';

/** An answer file that is written during the run, so a run that is killed keeps most of its replies. */
export interface SavedAnswers {
  readonly add: (vector: Vector, reply: Reply) => void;
  /** Of the file as it is so far. */
  readonly sha256: () => string;
  readonly close: () => void;
}

const blockLength = 65_536;

/** JSON.stringify writes an infinity, such as 1e999 in a reply, as null. That would be read as no value. */
const lineOf = (row: object): string => {
  const line = JSON.stringify(row);
  if (!line.includes('null')) return line;
  return JSON.stringify(row, (_, value: unknown) =>
    value === Infinity || value === -Infinity ? String(value) : value,
  );
};

/**
 * The hello comes first: it gives the file its version, and `check` the implementation's name and `fields`.
 * Without a path, the file is only hashed.
 */
export const saveAnswers = (path: string | undefined, hello: AdapterHello): SavedAnswers => {
  const writing = <Result>(action: () => Result): Result => {
    try {
      return action();
    } catch (error) {
      throw fileError('write', String(path), error);
    }
  };
  if (path !== undefined) writing(() => mkdirSync(dirname(path), { recursive: true }));
  const descriptor = path === undefined ? undefined : writing(() => openSync(path, 'w'));
  const hash = createHash('sha256');
  let pending = `${JSON.stringify({ hello: { protocol: protocolVersion, ...hello } })}\n`;
  const flush = (): void => {
    if (descriptor !== undefined) writing(() => writeFileSync(descriptor, pending));
    hash.update(pending);
    pending = '';
  };
  return {
    add: ({ id, suite, input }, reply) => {
      pending += `${lineOf({ id, suite, input, ...reply })}\n`;
      if (pending.length >= blockLength) flush();
    },
    sha256: () => hash.copy().update(pending).digest('hex'),
    close: () => {
      try {
        flush();
      } finally {
        if (descriptor !== undefined) closeSync(descriptor);
      }
    },
  };
};
