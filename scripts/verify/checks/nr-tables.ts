import { isDeepStrictEqual } from 'node:util';
import { uses } from '../../../src/reference/switches.js';
import { publishedReleases } from '../../../src/documents/import/shipped.js';
import { counted } from '../../../src/text.js';
import type { SharedCheck } from '../main.js';
import { checkRelease, type TableCheck } from '../tables/check-release.js';

const cellsOf = (results: readonly TableCheck[]): number =>
  results.reduce((sum, { table, lost }) => sum + table.rows.length * table.columns.length - lost.length, 0);

export const check: SharedCheck = async (folder) => {
  const releases = new Map<string, TableCheck[]>();
  const counts: string[] = [];
  for (const release of publishedReleases()) {
    const results = await checkRelease(folder, release);
    releases.set(release.name, results);
    const skipped = uses(release, 'borrowedTs38211') ? ' (TS 38.211 skipped: it has none of its own)' : '';
    counts.push(`${release.name} ${counted(cellsOf(results), 'cell')} in ${results.length} tables${skipped}`);
  }
  // A table whose copy loses cells is often the same in a release whose Word file gives them all.
  const whole = [...releases.values()].flat().filter(({ lost }) => lost.length === 0);
  const isElsewhere = ({ table }: TableCheck): boolean =>
    whole.some((other) => other.table.number === table.number && isDeepStrictEqual(other.table.rows, table.rows));
  const listed = (describe: (result: TableCheck) => readonly string[]): string =>
    [...releases]
      .map(([name, results]) => [name, [...new Set(results.flatMap(describe))].join(', ')])
      .flatMap(([name, list]) => (list ? [`${name} ${list}`] : []))
      .join('; ') || 'nothing';
  const elsewhere = listed((result) => (result.lost[0] && isElsewhere(result) ? [result.table.number] : []));
  const unread = listed((result) => [
    ...(isElsewhere(result) ? [] : result.lost.map((cell) => `${result.table.number} ${cell}`)),
    ...result.unread,
  ]);
  return `equal to the release's own documents: ${counts.join(', ')}. Read in full only from another release: ${elsewhere}. Not read by program: ${unread}`;
};
