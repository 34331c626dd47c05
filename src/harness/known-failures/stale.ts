import type { Corpus } from '../../corpus/corpus.js';
import { suiteOfId } from '../../suites/id.js';
import { findSuite } from '../../suites/registry.js';
import { isSuiteName } from '../answers/row.js';
import { inputOfId } from '../selection/input-of-id.js';
import type { StaleEntry } from '../grading/result.js';
import type { Entry } from './file.js';

/** What a run has shown of the vectors that an entry matches. */
export interface EntryStatus {
  readonly entry: Entry;
  /** One failed as the entry says, or could not be judged. Either way the entry stays. */
  stays: boolean;
  passed: boolean;
  failedOtherwise: boolean;
}

/** How much of the corpus a run has seen. */
export interface RunExtent {
  readonly corpus: Corpus;
  /** For each suite that ran, the ids of its corpus vectors that did not. */
  readonly notRun: ReadonlyMap<string, ReadonlySet<string>>;
  /** The run was stopped or narrowed, so inputs outside the corpus may be missing too. */
  readonly isPartial: boolean;
}

const globMayMatchUnrun = (glob: RegExp, { corpus, notRun }: RunExtent): boolean =>
  corpus.manifest.suites.some(({ name }) => {
    const ids = notRun.get(name) ?? corpus.vectors(name).map(({ id }) => id);
    return [...ids].some((id) => glob.test(id));
  });

/** After a partial run, any well-formed id may be that of an input, in the corpus or not, which was left out. */
const idMayBeUnrun = (id: string, { notRun, isPartial }: RunExtent): boolean => {
  const left = notRun.get(suiteOfId(id));
  if (!left || (left.size === 0 && !isPartial)) return false;
  return left.has(id) || inputOfId(findSuite(suiteOfId(id)), id) !== undefined;
};

/** Why the entry is out of date. Undefined unless the run proves that it is. */
export const staleReason = (status: EntryStatus, extent: RunExtent): StaleEntry['reason'] | undefined => {
  const { entry, stays, passed, failedOtherwise } = status;
  const suite = suiteOfId(entry.pattern);
  if (stays || (isSuiteName(suite) && !extent.notRun.has(suite))) return undefined;
  if (entry.glob && globMayMatchUnrun(entry.glob, extent)) return undefined;
  if (failedOtherwise) return 'fails-differently';
  if (passed) return 'now-passes';
  return !entry.glob && idMayBeUnrun(entry.pattern, extent) ? undefined : 'matches-nothing';
};
