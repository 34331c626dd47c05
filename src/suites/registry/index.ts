import { unknownChoice } from '../../errors.js';
import type { Release } from '../../reference/release.js';
import type { Suite } from '../suite.js';
import { nrSuites } from './nr.js';
import { draftRel18Suites } from './draft-rel18.js';
import { lteSuites } from './lte.js';

export const suites: readonly Suite[] = [...nrSuites, ...lteSuites, ...draftRel18Suites];

const byName = new Map(suites.map((suite) => [suite.name, suite]));

/** With a release, only the suites that it has are found. */
export const findSuite = (name: string, release?: Release): Suite => {
  const suite = byName.get(name);
  if (release && !release.suites.includes(name)) throw unknownChoice(`${release.name} suite`, name, release.suites);
  if (!suite) throw unknownChoice('suite', name, byName.keys());
  return suite;
};
