import type { Corpus } from '../../corpus/corpus.js';
import { suiteOfId } from '../../suites/id.js';
import { findSuite, suites } from '../../suites/registry.js';
import { inputOfId } from '../selection/input-of-id.js';
import type { StaleEntry } from '../grading/result.js';
import type { Entry } from './file.js';

/** What a run has shown of the vectors that an entry matches. */
export interface Evidence {
  readonly entry: Entry;
  /** One failed as the entry says, or could not be judged. Either way the entry stays. */
  stays: boolean;
  passed: boolean;
  failedOtherwise: boolean;
}

/** How much of the corpus a run has seen. */
export interface Reach {
  readonly corpus: Corpus;
  /** For each suite that ran, the ids of its corpus vectors that did not. */
  readonly notRun: ReadonlyMap<string, ReadonlySet<string>>;
  /** The run was stopped or narrowed, so inputs outside the corpus may be missing too. */
  readonly isPartial: boolean;
}

export const isSuiteName = (name: string): boolean => suites.some((suite) => suite.name === name);

const globMayMatchUnrun = (glob: RegExp, { corpus, notRun }: Reach): boolean =>
  corpus.manifest.suites.some(({ name }) => {
    const ids = notRun.get(name) ?? corpus.vectors(name).map(({ id }) => id);
    return [...ids].some((id) => glob.test(id));
  });

/** After a partial run, any well-formed id may be that of an input, in the corpus or not, which was left out. */
const idMayBeUnrun = (id: string, { notRun, isPartial }: Reach): boolean => {
  const left = notRun.get(suiteOfId(id));
  if (!left || (left.size === 0 && !isPartial)) return false;
  return left.has(id) || inputOfId(findSuite(suiteOfId(id)), id) !== undefined;
};

/** Why the entry is out of date. Undefined unless the run proves that it is. */
export const staleReason = (evidence: Evidence, reach: Reach): StaleEntry['reason'] | undefined => {
  const { entry, stays, passed, failedOtherwise } = evidence;
  const suite = suiteOfId(entry.pattern);
  if (stays || (isSuiteName(suite) && !reach.notRun.has(suite))) return undefined;
  if (entry.glob && globMayMatchUnrun(entry.glob, reach)) return undefined;
  if (failedOtherwise) return 'fails-differently';
  if (passed) return 'now-passes';
  return !entry.glob && idMayBeUnrun(entry.pattern, reach) ? undefined : 'matches-nothing';
};
