import type { Answer, Values } from '../reference/answer.js';
import type { Release } from '../reference/release.js';
import { vectorId } from '../suites/id.js';
import type { Suite } from '../suites/suite.js';

/** An input, complete with its defaults, and the answer that it must get. */
export type Vector = { readonly id: string; readonly suite: string; readonly input: Values } & Answer;

/** The live model's vector for an input that `readInput` has completed. */
export const modelVector = (release: Release, suite: Suite, input: Values): Vector => ({
  id: vectorId(suite, input),
  suite: suite.name,
  input,
  ...suite.answer(release, input),
});
