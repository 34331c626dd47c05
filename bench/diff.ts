import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import { loadRelease } from '../src/corpus/load-release.js';
import { requireTable } from '../src/reference/table.js';
import { groupBy } from '../src/group-by.js';
import { bin, type Figure, inMegabytes, inSeconds, type Job, medianSeconds, secondsAndMegabytes } from './measure.js';

const diffOf = (before: string, after: string): Job => ({ args: [bin, 'diff', before, after], exitCode: 1 });

/** A draft of rel18 that edits one cell: PUSCH mapping type A, pos1, l_d 14. Many transmissions read it, so it is slow. */
const positionDraft = (folder: string): string => {
  const selector = { channel: 'pusch', frontLoadSymbols: 1, intraSlotHopping: false };
  const { kind, number, columns, rows } = requireTable(loadRelease('rel18'), 'dmrs-positions', selector);
  const edited = rows.map((row) => (row.ld === '14' ? { ...row, 'A-pos1': 'l0 8' } : row));
  const draft = join(folder, 'draft');
  mkdirSync(join(draft, kind), { recursive: true });
  writeFileSync(join(draft, 'release.json'), JSON.stringify({ parent: 'rel18' }));
  writeFileSync(join(draft, kind, `${number}.csv`), stringify(edited, { header: true, columns }));
  return draft;
};

export const benchDraftDiff = (folder: string): Figure[] =>
  [
    { what: '`diff rel17 draft-rel18`', job: diffOf('rel17', 'draft-rel18') },
    { what: '`diff` of a draft that moves one PUSCH DM-RS position', job: diffOf('rel18', positionDraft(folder)) },
  ].map(({ what, job }) => {
    const [seconds] = medianSeconds([job], 3);
    return { what, measured: inSeconds(seconds), target: 'under 15 s', isMet: seconds < 15 };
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
