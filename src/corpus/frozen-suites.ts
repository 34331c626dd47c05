// A suite's vectors follow from the switches and from the tables that it reads. Where those are a shipped release's,
// so are the vectors, and they need not be generated.
import { join } from 'node:path';
import type { Release } from '../reference/release.js';
import { loadRelease, releaseNames } from './load-release.js';
import { readManifest, type SuiteEntry } from './manifest.js';
import { vectorsRoot } from './paths.js';
import { hasSameRules, hasSameSwitches } from './same-release.js';

interface FrozenSuite {
  /** The shipped release that has it. */
  readonly release: string;
  readonly entry: SuiteEntry;
  readonly path: string;
}

/** The suites of a draft or an import, by name, whose vectors some published release has frozen. */
export const frozenSuites = (release: Release): Map<string, FrozenSuite> => {
  const found = new Map<string, FrozenSuite>();
  for (const shipped of releaseNames().map(loadRelease)) {
    if (!shipped.normative || !hasSameSwitches(shipped, release)) continue;
    const folder = join(vectorsRoot, shipped.name);
    for (const entry of readManifest(folder).suites) {
      if (release.suites.includes(entry.name) && entry.tableKinds && hasSameRules(release, shipped, entry.tableKinds)) {
        found.set(entry.name, { release: shipped.name, entry, path: join(folder, entry.file) });
      }
    }
  }
  return found;
};
