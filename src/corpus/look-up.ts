import type { Release } from '../reference/release.js';
import { findSuite } from '../suites/registry.js';
import { readInput } from '../suites/values.js';
import { loadRelease, releaseNames } from './load-release.js';
import type { CheckedInput, SuiteVector } from './suite-types.js';
import { modelVector } from './vector.js';

/** The reference model's answer, with its id and citation. `release` is a name or a folder; defaults are filled in. */
export const answer = <Name extends string, Given extends object>(
  release: string,
  suite: Name,
  input: Given & CheckedInput<Name, Given>,
): SuiteVector<Name> => {
  const model = loadRelease(release);
  const found = findSuite(suite, model);
  return modelVector(model, found, readInput(found, input)) as SuiteVector<Name>;
};

export const listSuites = (release: string): readonly string[] => loadRelease(release).suites;

/** The newest published release that has the suite, or else the first draft that has it. */
export const releaseForSuite = (suite: string): Release => {
  const { name } = findSuite(suite);
  const names = releaseNames();
  const published = names.filter((release) => !release.startsWith('draft'));
  const found = [...published.reverse(), ...names].find((release) => loadRelease(release).suites.includes(name));
  return loadRelease(found ?? '');
};
