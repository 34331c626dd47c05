import { releaseLabel } from '../corpus/load-release.js';
import type { Vector } from '../corpus/vector.js';
import { formatCitation, isRejected } from '../reference/answer.js';
import type { Release } from '../reference/release.js';
import type { Suite } from '../suites/suite.js';
import { formatValue } from '../suites/values.js';
import { plainText } from '../escape.js';
import { slotPicture } from './slot-picture.js';

/** One answer of the model, with where it comes from. */
export const formatAnswer = (release: Release, suite: Suite, vector: Vector): string => {
  const output = isRejected(vector) ? undefined : vector.output;
  const answer: string[][] = isRejected(vector)
    ? [['rejected', vector.rule]]
    : Object.entries(vector.output).map(([name, value]) => [name, formatValue(value)]);
  const provenance = [
    ['source', formatCitation(vector.source)],
    ...(vector.related ?? []).map((citation) => ['also', citation]),
    ...(vector.flags ?? []).map((flag) => ['flag', `${flag} (see docs/interpretations.md)`]),
    ['release', releaseLabel(release)],
    ['id', vector.id],
  ];
  const width = Math.max(...[...answer, ...provenance].map(([label = '']) => label.length));
  const aligned = (rows: string[][]): string[] => rows.map(([label = '', text]) => `${label.padEnd(width)}  ${text}`);
  return [aligned(answer), slotPicture(suite, vector.input, output), aligned(provenance)]
    .filter((block) => block.length > 0)
    .map((block) => block.map((line) => `${plainText(line)}\n`).join(''))
    .join('\n');
};
