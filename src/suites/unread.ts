import { OutOfScopeError } from '../errors.js';
import { type Answer, formatCitation, isRejected } from '../reference/answer.js';
import type { Release } from '../reference/release.js';
import { uses } from '../reference/switches.js';

/** A row that an import could not read may mean anything. */
export const unlessRowUnread = <Output>(answer: Answer<Output>): Answer<Output> => {
  if (isRejected(answer) && answer.rule === 'unread-row') {
    throw new OutOfScopeError(`${formatCitation(answer.source)} could not be read from its document`);
  }
  return answer;
};

/** Where an import missed a table, the lack of one proves nothing, and a rejection could be a wrong answer. */
export const unlessUnread = <Output>(release: Release, answer: Answer<Output>): Answer<Output> => {
  if (isRejected(answer) && answer.rule === 'no-table' && uses(release, 'incompleteTables')) {
    throw new OutOfScopeError(
      `${release.name} has no table for this input, and not every table of its document was read`,
    );
  }
  return unlessRowUnread(answer);
};
