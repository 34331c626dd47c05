import type { Corpus } from '../../corpus/corpus.js';
import { suiteOfId } from '../../suites/id.js';
import { findSuite } from '../../suites/registry.js';
import { isSuiteName } from '../answers/row.js';
import { indexByPattern } from '../selection/id-index.js';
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

/** Those of these entries whose glob matches a corpus vector that did not run. */
const matchingUnrun = (statuses: readonly EntryStatus[], { corpus, notRun }: RunExtent): Set<EntryStatus> => {
  const globs = statuses.filter(({ entry }) => entry.glob);
  const matching = indexByPattern(globs, ({ entry }) => entry);
  const found = new Set<EntryStatus>();
  for (const { name } of corpus.manifest.suites) {
    // Loading a suite takes time, and most globs name theirs.
    const mayMatch = ({ entry: { glob } }: EntryStatus): boolean =>
      `${name}/`.startsWith(suiteOfId(glob?.prefix ?? ''));
    if (!globs.some((status) => !found.has(status) && mayMatch(status))) continue;
    for (const id of notRun.get(name) ?? corpus.vectors(name).map((vector) => vector.id)) {
      for (const status of matching(id)) found.add(status);
    }
  }
  return found;
};

/** After a partial run, any well-formed id may be that of an input, in the corpus or not, which was left out. */
const idMayBeUnrun = (id: string, { notRun, isPartial }: RunExtent): boolean => {
  const left = notRun.get(suiteOfId(id));
  if (!left || (left.size === 0 && !isPartial)) return false;
  return left.has(id) || inputOfId(findSuite(suiteOfId(id)), id) !== undefined;
};

const staleReason = (status: EntryStatus, extent: RunExtent): StaleEntry['reason'] | undefined => {
  const { entry, passed, failedOtherwise } = status;
  if (failedOtherwise) return 'fails-differently';
  if (passed) return 'now-passes';
  return !entry.glob && idMayBeUnrun(entry.pattern, extent) ? undefined : 'matches-nothing';
};

export const staleLines = ({ text, lines }: Entry, reason: StaleEntry['reason'] | undefined): StaleEntry[] =>
  reason ? lines.map((line) => ({ entry: text, line, reason })) : [];

/** The entries that the run proves to be out of date. */
export const staleEntriesOf = (statuses: readonly EntryStatus[], extent: RunExtent): StaleEntry[] => {
  const doubtful = statuses.filter(({ entry, stays }) => {
    const suite = suiteOfId(entry.pattern);
    return !stays && (!isSuiteName(suite) || extent.notRun.has(suite));
  });
  const untested = matchingUnrun(doubtful, extent);
  return doubtful.flatMap((each) => (untested.has(each) ? [] : staleLines(each.entry, staleReason(each, extent))));
};
