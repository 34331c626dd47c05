import { deepStrictEqual } from 'node:assert';
import { messageOf } from '../../src/errors.js';

/** Throws with the first difference, under the name of what was compared. */
export const requireEqual = (what: string, fromDocument: unknown, committed: unknown): void => {
  try {
    deepStrictEqual(fromDocument, committed);
  } catch (error) {
    throw new Error(`${what}: the document (+) differs from what is committed (-). ${messageOf(error)}`, {
      cause: error,
    });
  }
};
