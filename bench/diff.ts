import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import { loadRelease } from '../src/corpus/load-release.js';
import { packageRoot } from '../src/corpus/paths.js';
import { requireTable } from '../src/reference/table.js';
import { groupBy } from '../src/group-by.js';
import { bin, type Figure, inMegabytes, inSeconds, type Job, medianSeconds, secondsAndMegabytes } from './measure.js';

const diffOf = (before: string, after: string): Job => ({ args: [bin, 'diff', before, after], exitCode: 1 });

/** A draft of rel18 that moves the additional DM-RS of one cell: mapping type A, pos1, at this l_d. */
const positionDraft = (folder: string, channel: string, ld: number): string => {
  const selector = { channel, frontLoadSymbols: 1, intraSlotHopping: false };
  const { kind, number, columns, rows } = requireTable(loadRelease('rel18'), 'dmrs-positions', selector);
  const edited = rows.map((row) => (row.ld === String(ld) ? { ...row, 'A-pos1': 'l0 8' } : row));
  const draft = join(folder, `${channel}-position-at-${ld}-symbols`);
  mkdirSync(join(draft, kind), { recursive: true });
  writeFileSync(join(draft, 'release.json'), JSON.stringify({ parent: 'rel18' }));
  writeFileSync(join(draft, kind, `${number}.csv`), stringify(edited, { header: true, columns }));
  return draft;
};

const draftsIn = (folder: string): [parent: string, draft: string][] => [
  ['rel16', join(packageRoot, 'docs/examples/second-pair')],
  ['rel17', 'draft-rel18'],
  ['rel18', positionDraft(folder, 'pdsch', 10)],
  // A far slower cell to edit, since many sampled transmissions fill their slot.
  ['rel18', positionDraft(folder, 'pusch', 14)],
];

export const benchDraftDiff = (folder: string): Figure[] =>
  draftsIn(folder).map(([parent, draft]) => {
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
