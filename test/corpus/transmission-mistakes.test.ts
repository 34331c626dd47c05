// Mistakes in PDSCH and PUSCH. Each adapter is right but for its one mistake, and the corpus must catch it.
import { describe, expect, test } from '@jest/globals';
import { runImplementation } from '../../src/harness/live/run.js';
import { ask, corpusOf } from '../support/model.js';
import { mistakes } from '../support/transmission-mistakes.js';

const release = 'rel16';

const keyOf = (input) => JSON.stringify(input);

/** Where its mistake does not bite, the adapter gives the frozen answer, which spares running the model. */
const grade = (suite: string, wrong, { rule, where }: { rule?: string; where?: string[] } = {}) => {
  const frozen = new Map(
    corpusOf(release)
      .vectors(suite)
      .map((vector) => [keyOf(vector.input), vector.output ?? vector.rule]),
  );
  const reply = (input) => {
    const right = frozen.get(keyOf(input));
    const bites = rule ? right === rule : typeof right !== 'string';
    const output = bites ? wrong(input, right, (other) => ask(release, suite, other)) : right;
    return typeof output === 'string' ? { rejected: true } : output;
  };
  const implementation = { name: 'one mistake', version: '1', suites: { [suite]: reply } };
  return runImplementation({ release, suites: [suite], where, implementation });
};

describe.each(mistakes)('$name, in $suite', ({ suite, actual, right, wrong, atLeast = 1, ...scope }) => {
  test('the model gives the right value', () => {
    expect(actual()).toEqual(right);
  });

  test('the corpus fails it', async () => {
    const { verdict, summary } = await grade(suite, wrong, scope);
    expect([verdict, summary.errors]).toEqual(['fails', 0]);
    expect(summary.failed).toBeGreaterThanOrEqual(atLeast);
  });
});

test.each(['pdsch-transmission', 'pusch-transmission'])(
  'without a mistake, the adapter for %s conforms',
  async (suite) => {
    expect((await grade(suite, (_, output) => output)).verdict).toBe('conforms');
  },
);
