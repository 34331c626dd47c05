// The code under test. Its instrumented copy is bundled from here.
import { withAlternatives } from '../../src/corpus/alternatives.js';
import type { Vector } from '../../src/corpus/vector.js';
import type { Answer } from '../../src/reference/answer.js';
import type { Release } from '../../src/reference/release.js';
import { findSuite } from '../../src/suites/registry.js';

export type Model = (release: Release, vector: Vector) => Answer;

/** A flagged vector's main answer is computed as `serve` does, with no readings: its alternatives could hide a change. */
export const model: Model = (release, { suite, input, flags }) => {
  const { answer } = findSuite(suite);
  return { ...withAlternatives(release, (reading) => answer(reading, input)), ...(flags && answer(release, input)) };
};
