import type { Vector } from '../../corpus/vector.js';
import { findSuite } from '../../suites/registry.js';
import type { Loose } from '../../suites/roles.js';
import type { Reply } from '../grading/result.js';
import { maxWireDepth, nestsTooDeep } from '../protocol/messages.js';
import { jsonRowReader } from './json-rows.js';
import { malformedReply, noAnswerProblem, replyOfRow } from './row-reply.js';

const rowOf = jsonRowReader(() => undefined);

const placeInReply = (key = 'the reply'): string => key;

/** What an adapter or a module answered, read as the same object in an answer file is. It never throws. */
export const readAdapterReply = (body: Loose, vector: Vector): Reply => {
  if (nestsTooDeep(body)) return malformedReply(`nested deeper than ${maxWireDepth} levels`);
  const row = rowOf(body, '', placeInReply);
  return replyOfRow(row, findSuite(vector.suite), vector, []) ?? malformedReply(noAnswerProblem(body));
};
