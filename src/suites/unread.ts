import { OutOfScopeError } from '../errors.js';
import { type Answer, isRejected } from '../reference/answer.js';
import type { Release } from '../reference/release.js';
import { uses } from '../reference/switches.js';

/** Where an import missed a table, the lack of one proves nothing, and a rejection could be a wrong answer. */
export const unlessUnread = <Output>(release: Release, answer: Answer<Output>): Answer<Output> => {
  if (isRejected(answer) && answer.rule === 'no-table' && uses(release, 'incompleteTables')) {
    throw new OutOfScopeError(
      `${release.name} has no table for this input, and not every table of its document was read`,
    );
  }
  return answer;
};
