import { groupBy } from '../../group-by.js';
import { gapLabel } from '../../harness/grading/gap-counts.js';
import type { RunResult } from '../../harness/grading/result.js';
import { clip, formatCount } from '../../text.js';

export const gapsHeading = 'Inputs and values that are not declared, with the vectors that need each';

/** More than any suite has inputs. Only the single values of a wide input can exceed it. */
const mostInSuite = 150;

/** A suite and its gaps as text, the costliest first. */
export const gapsBySuite = ({ inputGaps = [] }: RunResult): [string, string][] =>
  [...groupBy(inputGaps, ({ suite }) => suite)].map(([suite, gaps]) => {
    const listed = gaps.slice(0, mostInSuite).map((gap) => `${clip(gapLabel(gap), 100)} (${formatCount(gap.vectors)})`);
    const rest = gaps.length - listed.length;
    return [
      clip(suite, 100),
      listed.join(', ') + (rest > 0 ? `, and ${formatCount(rest)} more in the JSON report` : ''),
    ];
  });
