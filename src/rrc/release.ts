import { loadRelease } from '../corpus/load-release.js';
import { releaseForSuite } from '../corpus/look-up.js';
import type { Release } from '../reference/release.js';
import { findSuite } from '../suites/registry.js';

/** The named release, which must have the suites that a configuration goes through, or else the newest. */
export const rrcRelease = (name: string | undefined): Release => {
  const release = name === undefined ? releaseForSuite('pdsch-grant') : loadRelease(name);
  for (const suite of ['pdsch-grant', 'pusch-grant']) findSuite(suite, release);
  return release;
};
