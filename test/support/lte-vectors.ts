import { openCorpus } from '../../src/corpus/corpus.js';
import { answer } from '../../src/corpus/look-up.js';
import type { Values } from '../../src/reference/answer.js';

/** The frozen valid vectors of a suite, each with its input and output fields side by side. */
export const validFields = <Fields>(release: string, suite: string) =>
  openCorpus(release)
    .vectors(suite)
    .flatMap((vector) => ('output' in vector ? [{ ...vector.input, ...vector.output } as Fields] : []));

/** The model's output, or the rule that rejects the input. */
export const outcome = (release: string, suite: string, input: Values) => {
  const vector = answer(release, suite, input);
  return 'output' in vector ? vector.output : vector.rule;
};

export const pairsOf = <Item>(items: readonly Item[]) =>
  items.flatMap((left, at) => items.slice(at + 1).map((right) => [left, right] as const));

export const dot = (left: readonly number[], right: readonly number[]) =>
  left.reduce((sum, weight, at) => sum + weight * right[at], 0);
