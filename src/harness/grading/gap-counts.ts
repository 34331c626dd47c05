import { formatValue } from '../../suites/values.js';
import type { Gap } from '../selection/input-gaps.js';
import type { InputGap } from './result.js';

/** `skippedPrbs`, `dmrsType=2` or `prbs above 106`. */
export const gapLabel = ({ input, value, beyond }: Gap): string =>
  value === undefined ? [input, beyond ?? []].flat().join(' ') : `${input}=${formatValue(value)}`;

export interface GapCounts {
  /** Counts `vectors` once for each different gap. */
  readonly add: (suite: string, gaps: readonly Gap[], vectors?: number) => void;
  /** The costliest first. Undefined if there is none. */
  readonly sorted: () => InputGap[] | undefined;
}

export const createGapCounts = (): GapCounts => {
  const counts = new Map<string, InputGap>();
  return {
    add: (suite, gaps, vectors = 1) => {
      for (const [key, gap] of new Map(gaps.map((each) => [`${suite} ${gapLabel(each)}`, each]))) {
        counts.set(key, { suite, ...gap, vectors: (counts.get(key)?.vectors ?? 0) + vectors });
      }
    },
    sorted: () =>
      counts.size === 0
        ? undefined
        : [...counts]
            .sort(([leftKey, left], [rightKey, right]) => right.vectors - left.vectors || (leftKey < rightKey ? -1 : 1))
            .map(([, gap]) => gap),
  };
};
