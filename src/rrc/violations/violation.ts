import { type Answer, formatCitation, isRejected } from '../../reference/answer.js';
import type { Place } from '../tree.js';

export type Violation = readonly [rule: string, clause: string, place: Place, message: string];
export type Violations = (Violation | false | undefined)[];

export const rrcClause = 'TS 38.331 6.3.2';

export const violationIfRejected = (
  answer: Answer<unknown> | undefined,
  place: Place,
  message: string,
): Violation | undefined =>
  answer && isRejected(answer) ? [answer.rule, formatCitation(answer.source), place, message] : undefined;
