import { openCorpus } from '../../src/corpus/corpus.js';
import { runImplementation } from '../../src/harness/live/run.js';
import { vectorId } from '../../src/suites/id.js';
import { findSuite } from '../../src/suites/registry.js';

export const [downlink, uplink] = ['pdsch-antenna-ports', 'pusch-antenna-ports'];
export const unsupported = { unsupported: true };

const corpus = openCorpus('rel15');
export const vectorsOf = (suite) => corpus.vectors(suite);

/** A stack that gives the frozen answer wherever `instead` returns nothing. */
export const stack = (instead: (vector) => unknown = () => undefined, suites = [downlink], hello = {}) => {
  const answerer = (suite) => {
    const byId = new Map(vectorsOf(suite).map((vector) => [vector.id, vector]));
    return (input) => {
      const vector = byId.get(vectorId(findSuite(suite), input));
      return instead(vector) ?? (vector.rejected ? { rejected: true } : vector.output);
    };
  };
  return {
    name: 'acme',
    version: '1',
    suites: Object.fromEntries(suites.map((suite) => [suite, answerer(suite)])),
    ...hello,
  };
};

export const runStack = (implementation, options = {}) =>
  runImplementation({ release: 'rel15', suites: [downlink], implementation, ...options });

/** TS 38.212 Table 7.3.1.2.2-1: 12 valid values, and 4 reserved. */
export const firstTable = { where: ['table=7.3.1.2.2-1', 'codewords=1'] };
