// A transmission is its PDU handed to its mapper, through the suites as a user calls them.
import { isDeepStrictEqual } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import { answer } from '../../src/corpus/look-up.js';
import { memoized } from '../../src/memoized.js';
import { findSuite } from '../../src/suites/registry.js';
import { corpusOf, nrReleases, validVectors } from '../support/model.js';

/** The outputs that pass, with 'rejected' for a rejection. */
const passing = (vector) => [vector, ...(vector.alternatives ?? [])].map(({ output }) => output ?? 'rejected');
const isWithin = (part, whole) => part.every((one) => whole.some((other) => isDeepStrictEqual(one, other)));

describe.each(['pdsch', 'pusch'])('%s', (channel) => {
  const mapperOutputs = Object.keys(findSuite(`${channel}-mapper`).output);
  const pilotsOf = (output) =>
    output === 'rejected' ? output : Object.fromEntries(mapperOutputs.map((name) => [name, output[name]]));

  test.each(nrReleases)('every frozen transmission of %s, under every reading', (release) => {
    const vectors = corpusOf(release).vectors(`${channel}-transmission`);
    const differs = (vector) => {
      const composed = passing(answer(release, `${channel}-pdu`, vector.input)).flatMap((pdu) =>
        pdu === 'rejected' ? pdu : passing(answer(release, `${channel}-mapper`, pdu)),
      );
      const frozen = passing(vector).map(pilotsOf);
      return !(isDeepStrictEqual(composed[0], frozen[0]) && isWithin(frozen, composed) && isWithin(composed, frozen));
    };
    expect(vectors.filter(({ alternatives }) => alternatives).length).toBeGreaterThan(10);
    expect(vectors.filter(differs).map(({ id }) => id)).toEqual([]);
  });

  /** A valid vector of Release 15, with type 1, one or two layers and no PT-RS. */
  const validInRel15 = memoized((suite: string) => new Set(validVectors('rel15', suite).map(({ id }) => id)));
  const suitsSmallStack = (suite, { id, input, output }) => {
    const { ports, typeBDmrsType, cgDmrsType, phaseTrackingRs, ptrsDmrsPorts = [] } = { ...input, ...output };
    return (
      validInRel15(suite).has(id) &&
      output !== undefined &&
      ![input.dmrsType, typeBDmrsType, cgDmrsType].includes(2) &&
      ports.length <= 2 &&
      !phaseTrackingRs &&
      ptrsDmrsPorts.length === 0
    );
  };

  test.each(nrReleases)('a small stack can answer much of %s', (release) => {
    const counts = (suite) => {
      const vectors = corpusOf(release).vectors(suite);
      return [vectors.filter((vector) => suitsSmallStack(suite, vector)).length, vectors.length];
    };
    expect(counts(`${channel}-transmission`)[0]).toBeGreaterThanOrEqual(200);
    for (const [answered, all] of [counts(`${channel}-pdu`), counts(`${channel}-mapper`)]) {
      expect(answered / all).toBeGreaterThanOrEqual(0.4);
    }
  });
});
