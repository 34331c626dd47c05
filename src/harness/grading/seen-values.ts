import type { Scalar, Values } from '../../reference/answer.js';
import type { Suite } from '../../suites/suite.js';
import { formatValue } from '../../suites/values.js';
import type { TableTally } from './result.js';

/** The values that each input and trait took. Few callers ask, so inputs are only set aside until one does. */
export interface SeenValues {
  readonly add: (input: Values) => void;
  readonly values: () => TableTally['seen'];
}

const mostSeen = 64;
const mostSetAside = 4096;

const ascending = (left: Scalar, right: Scalar): number => Number(left > right) - Number(left < right);

export const createSeenValues = (suite: Suite): SeenValues => {
  const seen = new Map<string, Set<Scalar>>();
  const setAside: Values[] = [];
  let added = 0;

  const see = (values: Values): void => {
    for (const name in values) {
      const value = values[name];
      let known = seen.get(name);
      if (!known) seen.set(name, (known = new Set()));
      if (value === undefined || known.size > mostSeen) continue;
      known.add(typeof value === 'object' ? formatValue(value) : value);
    }
  };

  const catchUp = (): void => {
    for (const input of setAside.splice(0)) {
      see(input);
      if (suite.traits) see(suite.traits(input));
    }
  };

  return {
    add: (input) => {
      setAside.push(input);
      // Past a release's size, holding inputs back would only keep garbage alive.
      if (++added > mostSetAside) catchUp();
    },
    values: () => {
      catchUp();
      return Object.fromEntries(
        [...seen].flatMap(([name, values]) => (values.size > mostSeen ? [] : [[name, [...values].sort(ascending)]])),
      );
    },
  };
};
