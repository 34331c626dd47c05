import { openCorpus } from '../../src/corpus/corpus.js';
import { answer } from '../../src/corpus/look-up.js';
import { memoized } from '../../src/memoized.js';

export const nrReleases = ['rel15', 'rel16', 'rel17', 'rel18', 'rel19'];

/** The model's output, or the rule by which it rejects the input. */
export const ask = (release: string, suite: string, input) => {
  const vector = answer(release, suite, input);
  return 'output' in vector ? vector.output : vector.rule;
};

/** Each of its files is read once for all the tests of a test file. */
export const corpusOf = memoized(openCorpus);

const flattened = memoized((vectors) =>
  vectors.flatMap((vector) => ('output' in vector ? [{ id: vector.id, ...vector.input, ...vector.output }] : [])),
);

/** The frozen valid vectors of a suite, each flattened to its id, inputs and outputs. */
export const validVectors = (release: string, suite: string) => flattened(corpusOf(release).vectors(suite));

export const slot = (
  mappingType: string,
  startSymbol: number,
  length: number,
  additionalPosition: number,
  more = {},
) => ({
  mappingType,
  startSymbol,
  length,
  typeAPosition: 2,
  additionalPosition,
  frontLoadSymbols: 1,
  ...more,
});
