import { basename, join } from 'node:path';
import { packageRoot } from '../src/corpus/paths.js';
import { groupBy } from '../src/spec/group-by.js';
import { bin, type Figure, inMegabytes, inSeconds, type Job, medianSeconds, secondsAndMegabytes } from './measure.js';

const diffOf = (before: string, after: string): Job => ({ args: [bin, 'diff', before, after], exitCode: 1 });

const drafts = [
  ['rel16', join(packageRoot, 'docs/examples/second-pair')],
  ['rel17', 'draft-rel18'],
] as const;

export const benchDraftDiff = (): Figure[] =>
  drafts.map(([parent, draft]) => {
    const [seconds] = medianSeconds([diffOf(parent, draft)], 3);
    const what = `\`diff\` of ${basename(draft)} against its parent`;
    return { what, measured: inSeconds(seconds), target: 'under 2 s', isMet: seconds < 2 };
  });

/** The first and the last version of each specification, by the number that their names start with. */
export const benchDocumentDiff = (documents: readonly string[]): Figure[] =>
  [...groupBy(documents, (path) => /^\d*/.exec(basename(path))?.[0]).values()].flatMap(([before, ...later]) => {
    const after = later.at(-1);
    if (!before || !after) return [];
    const { seconds, megabytes } = secondsAndMegabytes(diffOf(before, after));
    return {
      what: `\`diff\` of ${basename(before)} and ${basename(after)}`,
      measured: `${inSeconds(seconds)}, ${inMegabytes(megabytes)}`,
      target: 'under 10 s and 500 MB',
      isMet: seconds < 10 && megabytes < 500,
    };
  });
