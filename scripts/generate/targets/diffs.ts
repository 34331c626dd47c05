import { loadRelease, releaseNames } from '../../../src/corpus/load-release.js';
import { diffReport } from '../../../src/report/diff/format.js';
import type { Target } from '../main.js';

const published = releaseNames().filter((name) => /^rel\d+$/.test(name) && loadRelease(name).normative);
const consecutive = published.slice(1).map((after, at) => [published[at] ?? '', after] as const);

const drafts = [
  ['draft-rel18', 'rel18'],
  ['draft-rel18-proposed', 'rel18'],
  ['draft-lte', 'draft-lte-revised'],
] as const;

export const targets: readonly Target[] = [...consecutive, ...drafts].map(([before, after]) => {
  const path = `reports/${before}-${after}.md`;
  return { path, files: async () => new Map([[path, await diffReport(before, after, { format: 'markdown' })]]) };
});
