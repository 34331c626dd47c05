// Adapters with two known mistakes, and whether each gets a finding of its own.
import { isDeepStrictEqual } from 'node:util';
import { scoreFindings } from '../../scripts/verify/findings/score.js';
import { loadRelease } from '../../src/corpus/load-release.js';
import { memoized } from '../../src/memoized.js';
import { findSuite } from '../../src/suites/registry.js';
import { readInput } from '../../src/suites/values.js';
import { graded } from './graded.js';

const release = loadRelease('rel16');

/** A model gives an output, or the rule by which it rejects the input. Every pair asks it much the same inputs. */
const rightModel = memoized((suite: string) => {
  const answerTo = memoized((json: string) => {
    const answer = findSuite(suite).answer(release, readInput(findSuite(suite), JSON.parse(json)));
    return 'output' in answer ? answer.output : answer.rule;
  });
  return (input) => answerTo(JSON.stringify(input));
});

/** Each mistake builds on the one before it. */
const modelWith = (suite, some) =>
  some.reduce(
    (model, { wrong, wrongWhenInvalid = (_, rule) => rule }) =>
      (input) => {
        const output = model(input);
        return (typeof output === 'string' ? wrongWhenInvalid : wrong)(input, output, model);
      },
    rightModel(suite),
  );

export const pairsOf = (mistakes) =>
  mistakes.flatMap((one, at) =>
    mistakes.slice(at + 1).flatMap((other) => (one.suite === other.suite ? [[one, other]] : [])),
  );

/** `isAnswered` picks the vectors that the adapter answers. */
export const scorePair = (pair, isAnswered) => {
  const { suite } = pair[0];
  const [right, both] = [modelWith(suite, []), modelWith(suite, pair)];
  const alone = pair.map((mistake) => modelWith(suite, [mistake]));
  const reply = (vector) => {
    if (!isAnswered(vector)) return undefined;
    const output = both(vector.input);
    return typeof output === 'string' ? { rejected: true } : { output };
  };
  const result = graded(suite, reply, { only: pair.some((each) => each.wrongWhenInvalid) ? undefined : 'valid' });
  // A mistake has a part in a failure if it fails the vector by itself, or changes what the other one answers.
  const hasPart = (input, at) =>
    !isDeepStrictEqual(alone[at](input), right(input)) || !isDeepStrictEqual(alone[1 - at](input), both(input));
  return scoreFindings(result, ({ input }) => pair.flatMap(({ name }, at) => (hasPart(input, at) ? name : [])));
};
