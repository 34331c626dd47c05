import { counted } from '../../text.js';
import type { RunResult } from './result.js';

/** What one vector, or the vectors of one table, tell about whether a run tested anything. */
export interface Observation {
  readonly isValid: boolean;
  /** It was answered, or it fails the run for want of an answer. */
  readonly isJudged: boolean;
  /** False for an answer that passed although `--fields` names no output that its vector has. */
  readonly hasComparedOutput: boolean;
}

export interface Conclusiveness {
  readonly add: (suite: string, observation: Observation) => void;
  /** Why the run proves nothing, if so. In a stopped run, suites that were not reached do not count. */
  readonly whyInconclusive: (isStopped?: boolean) => string | undefined;
}

/** `named` are the suites that the user asked for by name. */
export const createConclusiveness = (named: readonly string[]): Conclusiveness => {
  const suites = new Map<
    string,
    { all: number; judged: number; valid: number; validJudged: number; withComparedOutput: number }
  >();
  const sum = (name: 'all' | 'judged' | 'valid' | 'validJudged'): number =>
    [...suites.values()].reduce((total, counts) => total + counts[name], 0);

  return {
    add: (suite, { isValid, isJudged, hasComparedOutput }) => {
      let counts = suites.get(suite);
      if (!counts) suites.set(suite, (counts = { all: 0, judged: 0, valid: 0, validJudged: 0, withComparedOutput: 0 }));
      counts.all++;
      if (isJudged) counts.judged++;
      if (isValid) counts.valid++;
      if (isValid && isJudged) counts.validJudged++;
      if (isValid && isJudged && hasComparedOutput) counts.withComparedOutput++;
    },
    whyInconclusive: (isStopped) => {
      if (sum('judged') === 0) return 'nothing was compared';
      if (isStopped) return undefined;
      if (sum('valid') > 0 && sum('validJudged') === 0) return 'no valid vector was answered';
      const unanswered = named.filter((suite) => !suites.get(suite)?.judged);
      if (unanswered.length > 0) {
        const why = unanswered.some((suite) => suites.has(suite)) ? '' : '; nothing in it was selected or had a row';
        return `no answer to ${unanswered.join(' or ')}, which --suite names${why}`;
      }
      const [suite, counts] =
        [...suites].find(([, { validJudged, withComparedOutput: telling }]) => validJudged > 0 && telling === 0) ?? [];
      if (!counts) return undefined;
      return `--fields left nothing to compare in ${suite}: none of its ${counted(counts.validJudged, 'valid vector')} has such an output`;
    },
  };
};

/** One crash may have a cause outside the adapter, such as a machine that ran out of memory. */
export const crashesRepeatedly = ({ unrepeatedCrashes = 0 }: Pick<RunResult, 'unrepeatedCrashes'>): boolean =>
  unrepeatedCrashes > 1;

export const verdictOf = (
  result: Pick<RunResult, 'summary' | 'inconclusive' | 'stopped' | 'staleEntries' | 'shortfall' | 'unrepeatedCrashes'>,
): RunResult['verdict'] => {
  const { summary, inconclusive, stopped, staleEntries, shortfall } = result;
  if (inconclusive) return 'inconclusive';
  if (crashesRepeatedly(result)) return 'fails';
  return summary.failed + summary.errors + staleEntries.length > 0 || stopped || shortfall ? 'fails' : 'conforms';
};
