import { loadVectors } from '../../src/corpus/corpus.js';
import { answer } from '../../src/corpus/look-up.js';

export const nrReleases = ['rel15', 'rel16', 'rel17', 'rel18', 'rel19'];

/** The model's output, or the rule by which it rejects the input. */
export const ask = (release: string, suite: string, input) => {
  const vector = answer(release, suite, input);
  return 'output' in vector ? vector.output : vector.rule;
};

/** The frozen valid vectors of a suite, each flattened to its id, inputs and outputs. */
export const validVectors = (release: string, suite: string) =>
  loadVectors(release, suite).flatMap((vector) =>
    'output' in vector ? [{ id: vector.id, ...vector.input, ...vector.output }] : [],
  );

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
