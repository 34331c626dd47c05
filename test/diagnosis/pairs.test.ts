// Two known mistakes in one adapter must give a finding for each.
import { isDeepStrictEqual } from 'node:util';
import { expect, test } from '@jest/globals';
import { scoreFindings } from '../../scripts/verify/findings/score.js';
import { loadRelease } from '../../src/corpus/load-release.js';
import { isInShare } from '../../src/diagnosis/samples.js';
import { findSuite } from '../../src/suites/registry.js';
import { readInput } from '../../src/suites/values.js';
import { graded } from '../support/graded.js';
import { mistakes } from '../support/known-mistakes.js';

const release = loadRelease('rel16');

/** A model gives an output, or the rule by which it rejects the input. Each mistake builds on the one before it. */
const modelWith = (suite, some) =>
  some.reduce(
    (model, { wrong, wrongWhenInvalid = (_, rule) => rule }) =>
      (input) => {
        const output = model(input);
        return (typeof output === 'string' ? wrongWhenInvalid : wrong)(input, output, model);
      },
    (input) => {
      const answer = findSuite(suite).answer(release, readInput(findSuite(suite), input));
      return 'output' in answer ? answer.output : answer.rule;
    },
  );

const pairs = mistakes.flatMap((one, at) =>
  mistakes.slice(at + 1).flatMap((other) => (one.suite === other.suite ? [[one.name, other.name, [one, other]]] : [])),
);

test.each(pairs)('%s, with %s', (_, __, pair) => {
  const { suite } = pair[0];
  const [right, both] = [modelWith(suite, []), modelWith(suite, pair)];
  const alone = pair.map((mistake) => modelWith(suite, [mistake]));
  let place = 0;
  const reply = ({ input }) => {
    // An even third of a large suite takes a third of the time, and gives the diagnosis less to go on.
    if (suite.endsWith('symbols') && !isInShare(place++, 1 / 3)) return undefined;
    const output = both(input);
    return typeof output === 'string' ? { rejected: true } : { output };
  };
  const result = graded(suite, reply, { only: pair.some((each) => each.wrongWhenInvalid) ? undefined : 'valid' });
  // A mistake has a part in a failure if it fails the vector by itself, or changes what the other one answers.
  const hasPart = (input, at) =>
    !isDeepStrictEqual(alone[at](input), right(input)) || !isDeepStrictEqual(alone[1 - at](input), both(input));
  const { faults, missed, findings } = scoreFindings(result, ({ input }) =>
    pair.flatMap(({ name }, at) => (hasPart(input, at) ? name : [])),
  );
  expect(faults).toHaveLength(2);
  expect(missed).toEqual([]);
  // A mistake that also rejects valid inputs has a second finding for those.
  expect(findings).toBeLessThanOrEqual(5);
});
