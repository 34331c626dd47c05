// Two known mistakes in one adapter must give a finding for each.
import { expect, test } from '@jest/globals';
import { isSampled } from '../../src/diagnosis/samples.js';
import { mistakes } from '../support/known-mistakes.js';
import { pairsOf, scorePair } from '../support/pairs.js';

test.each(pairsOf(mistakes).map((pair) => [pair[0].name, pair[1].name, pair]))('%s, with %s', (_, __, pair) => {
  let place = 0;
  // An even third of a large suite takes a third of the time, and gives the diagnosis less evidence.
  const isAnswered = ({ suite }) => !suite.endsWith('symbols') || isSampled(place++, 1 / 3);
  const { faults, missed, findings } = scorePair(pair, isAnswered);
  expect(faults).toHaveLength(2);
  expect(missed).toEqual([]);
  // A mistake that also rejects valid inputs has a second finding for those.
  expect(findings).toBeLessThanOrEqual(5);
});
