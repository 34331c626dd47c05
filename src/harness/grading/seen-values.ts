import type { Scalar, Values } from '../../reference/answer.js';
import type { Suite } from '../../suites/suite.js';
import { formatValue } from '../../suites/values.js';
import type { TableTally } from './result.js';

/** The values that each input and trait took. Few callers need them, so inputs are processed only on request. */
export interface SeenValues {
  readonly add: (input: Values) => void;
  readonly values: () => TableTally['seen'];
}

const mostSeen = 64;
const mostPending = 4096;

const ascending = (left: Scalar, right: Scalar): number => Number(left > right) - Number(left < right);

export const createSeenValues = (suite: Suite): SeenValues => {
  const seen = new Map<string, Set<Scalar>>();
  const pending: Values[] = [];
  let added = 0;

  const recordValues = (values: Values): void => {
    for (const name in values) {
      const value = values[name];
      let known = seen.get(name);
      if (!known) seen.set(name, (known = new Set()));
      if (value === undefined || known.size > mostSeen) continue;
      known.add(typeof value === 'object' ? formatValue(value) : value);
    }
  };

  const processPending = (): void => {
    for (const input of pending.splice(0)) {
      recordValues(input);
      if (suite.traits) recordValues(suite.traits(input));
    }
  };

  return {
    add: (input) => {
      pending.push(input);
      // In a long run, keeping the inputs for later would only waste memory.
      if (++added > mostPending) processPending();
    },
    values: () => {
      processPending();
      return Object.fromEntries(
        [...seen].flatMap(([name, values]) => (values.size > mostSeen ? [] : [[name, [...values].sort(ascending)]])),
      );
    },
  };
};
