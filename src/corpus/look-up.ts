import type { Values } from '../reference/answer.js';
import { findSuite } from '../suites/registry/index.js';
import { readInput } from '../suites/values.js';
import { loadRelease } from './load-release.js';
import { modelVector, type Vector } from './vector.js';

/** The reference model's answer, with its id and citation. `release` is a name or a folder; defaults are filled in. */
export const answer = (release: string, suite: string, input: Values): Vector => {
  const model = loadRelease(release);
  const found = findSuite(suite, model);
  return modelVector(model, found, readInput(found, input));
};

export const listSuites = (release: string): readonly string[] => loadRelease(release).suites;
