// A gate that was set up with corpus 1.1.0 does not fail on the vectors that were added since.
import { earlierCorpus, isAddedSuite } from '../../corpus/added-vectors.js';
import { counted, formatCount } from '../../text.js';

export interface NewVectorCounts {
  readonly add: (suite: string) => void;
  /** `2 vectors added since corpus 1.1.0 (pucch-dmrs 2)`, or undefined if there is none. */
  readonly text: () => string | undefined;
}

export const createNewVectorCounts = (): NewVectorCounts => {
  const counts = new Map<string, number>();
  return {
    add: (suite) => void counts.set(suite, (counts.get(suite) ?? 0) + 1),
    text: () => {
      if (counts.size === 0) return undefined;
      const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
      const bySuite = [...counts].map(([suite, count]) => `${suite} ${formatCount(count)}`).join(', ');
      return `${counted(total, 'vector')} added since corpus ${earlierCorpus} (${bySuite})`;
    },
  };
};

/** Whether a hello offers every one of these suites that corpus 1.1.0 had, and none that was added since. */
export const offersEarlierSuites = (suites: readonly string[], offered: readonly string[]): boolean =>
  suites.every((suite) => offered.includes(suite) !== isAddedSuite(suite));
