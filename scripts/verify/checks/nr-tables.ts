import { uses } from '../../../src/reference/switches.js';
import { pinnedDocuments } from '../antenna-ports/extract.js';
import type { SharedCheck } from '../main.js';
import { checkRelease } from '../tables/check-release.js';

export const check: SharedCheck = async (folder) => {
  const counts: string[] = [];
  const unread = new Map<string, Set<string>>();
  for (const { release } of pinnedDocuments(folder)) {
    const tallies = await checkRelease(folder, release);
    const cells = tallies.reduce((sum, tally) => sum + tally.cells, 0);
    const skipped = uses(release, 'borrowedTs38211') ? ' (TS 38.211 skipped: it has none of its own)' : '';
    counts.push(`${release.name} ${cells} cells in ${tallies.length} tables${skipped}`);
    for (const what of tallies.flatMap((tally) => tally.unread)) {
      unread.set(what, (unread.get(what) ?? new Set<string>()).add(release.name));
    }
  }
  const gaps = [...unread].map(([what, names]) => `${what} (${[...names].join(', ')})`);
  return `equal to the release's own documents: ${counts.join(', ')}; not read by program: ${gaps.join('; ') || 'nothing'}`;
};
