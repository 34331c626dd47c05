import { isDeepStrictEqual } from 'node:util';
import { uses } from '../../../src/reference/switches.js';
import { publishedReleases } from '../../../src/documents/import/shipped.js';
import { counted } from '../../../src/text.js';
import type { SharedCheck } from '../main.js';
import { checkRelease, type Tally } from '../tables/check-release.js';

const cellsOf = (tallies: readonly Tally[]): number =>
  tallies.reduce((sum, { table, lost }) => sum + table.rows.length * table.columns.length - lost.length, 0);

export const check: SharedCheck = async (folder) => {
  const releases = new Map<string, Tally[]>();
  const counts: string[] = [];
  for (const release of publishedReleases()) {
    const tallies = await checkRelease(folder, release);
    releases.set(release.name, tallies);
    const skipped = uses(release, 'borrowedTs38211') ? ' (TS 38.211 skipped: it has none of its own)' : '';
    counts.push(`${release.name} ${counted(cellsOf(tallies), 'cell')} in ${tallies.length} tables${skipped}`);
  }
  // A table whose copy loses cells is often the same in a release whose Word file gives them all.
  const whole = [...releases.values()].flat().filter(({ lost }) => lost.length === 0);
  const isElsewhere = ({ table }: Tally): boolean =>
    whole.some((other) => other.table.number === table.number && isDeepStrictEqual(other.table.rows, table.rows));
  const listed = (describe: (tally: Tally) => readonly string[]): string =>
    [...releases]
      .map(([name, tallies]) => [name, [...new Set(tallies.flatMap(describe))].join(', ')])
      .flatMap(([name, list]) => (list ? [`${name} ${list}`] : []))
      .join('; ') || 'nothing';
  const elsewhere = listed((tally) => (tally.lost[0] && isElsewhere(tally) ? [tally.table.number] : []));
  const unread = listed((tally) => [
    ...(isElsewhere(tally) ? [] : tally.lost.map((cell) => `${tally.table.number} ${cell}`)),
    ...tally.unread,
  ]);
  return `equal to the release's own documents: ${counts.join(', ')}. Read in full only from another release: ${elsewhere}. Not read by program: ${unread}`;
};
