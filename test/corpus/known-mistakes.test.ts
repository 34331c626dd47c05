// Mistakes that real stacks have shipped. Each adapter is right but for its one mistake, and the corpus must catch it.
import { describe, expect, test } from '@jest/globals';
import { runImplementation } from '../../src/harness/live/run.js';
import { memoized } from '../../src/memoized.js';
import { mistakes } from '../support/known-mistakes.js';
import { ask } from '../support/model.js';

const release = 'rel16';

// Many mistakes are in one suite, and each is asked all of it.
const answerTo = memoized((question: string) => ask(release, ...JSON.parse(question)));

const grade = async (suite, respond) => {
  const asReply = (result) => (typeof result === 'string' ? { rejected: true } : result);
  const implementation = { name: 'one mistake', version: '1', suites: { [suite]: (input) => asReply(respond(input)) } };
  return runImplementation({ release, suites: [suite], implementation });
};

describe.each(mistakes)('$name', ({ suite, input, right, wrong, wrongWhenInvalid = (_, rule) => rule }) => {
  const model = (given) => answerTo(JSON.stringify([suite, given]));

  test('the model gives the right value', () => {
    expect(model(input)).toEqual(typeof right === 'string' ? right : expect.objectContaining(right));
  });

  test('the corpus fails it, at that very input', async () => {
    const result = await grade(suite, (given) => {
      const output = model(given);
      return (typeof output === 'string' ? wrongWhenInvalid : wrong)(given, output, model);
    });
    expect(result.verdict).toBe('fails');
    expect(result.summary.errors).toBe(0);
    expect([...result.failures].map((failure) => failure.input)).toContainEqual(expect.objectContaining(input));
  });
});

test.each([...new Set(mistakes.map(({ suite }) => suite))])(
  'without a mistake, the adapter for %s conforms',
  async (suite) => {
    expect((await grade(suite, (input) => answerTo(JSON.stringify([suite, input])))).verdict).toBe('conforms');
  },
);
