import { OutOfScopeError } from '../errors.js';
import { type Answer, reject, type Values } from '../reference/answer.js';
import type { Release } from '../reference/release.js';
import { vectorId } from '../suites/id.js';
import type { Suite } from '../suites/suite.js';
import { withAlternatives } from './alternatives.js';

/** An input, complete with its defaults, and the answer that it must get. */
export type Vector = { readonly id: string; readonly suite: string; readonly input: Values } & Answer;

/** The live model's vector for an input that `readInput` has completed. */
export const modelVector = (release: Release, suite: Suite, input: Values): Vector => ({
  id: vectorId(suite, input),
  suite: suite.name,
  input,
  ...withAlternatives(release, (reading) => suite.answer(reading, input)),
});

/** For an input from another release. If it is out of scope here, it is rejected as `not-in-release`. */
export const vectorAcrossReleases = (release: Release, suite: Suite, input: Values): Vector => {
  try {
    return modelVector(release, suite, input);
  } catch (error) {
    if (!(error instanceof OutOfScopeError)) throw error;
    return {
      id: vectorId(suite, input),
      suite: suite.name,
      input,
      ...reject('not-in-release', { clause: release.title }),
    };
  }
};
