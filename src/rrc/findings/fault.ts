import { type Answer, formatCitation, isRejected } from '../../reference/answer.js';
import type { Place } from '../tree.js';

export type Fault = readonly [rule: string, clause: string, place: Place, message: string];
export type Faults = (Fault | false | undefined)[];

export const rrc = 'TS 38.331 6.3.2';

export const fromModel = (answer: Answer<unknown> | undefined, place: Place, message: string): Fault | undefined =>
  answer && isRejected(answer) ? [answer.rule, formatCitation(answer.source), place, message] : undefined;
