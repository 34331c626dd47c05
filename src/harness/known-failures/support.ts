import type { Corpus } from '../../corpus/corpus.js';
import type { Vector } from '../../corpus/vector.js';
import { memoized } from '../../memoized.js';
import { isRejected } from '../../reference/answer.js';
import { suiteOfId } from '../../suites/id.js';
import { findSuite } from '../../suites/registry.js';
import { isSuiteName } from '../answers/row.js';
import { createNewVectorCounts } from '../grading/new-vectors.js';
import type { GradingOptions } from '../grading/options.js';
import type { StaleEntry } from '../grading/result.js';
import { indexByPattern } from '../selection/id-index.js';
import { meets } from './conditions.js';
import { describeVectors } from './describe-vectors.js';
import type { Entry, KnownFailuresFile } from './file.js';
import type { NewerVectors } from './newer-vectors.js';
import { staleLines } from './stale.js';
import { formatUnsupported } from './unsupported.js';

/** Checks a run against what a known-failures file lists as unsupported. A file of version 1 allows anything. */
export interface SupportCheck {
  /** Takes note of a vector that is unsupported or has no row, and tells whether the file allows that. */
  readonly allows: (vector: Vector) => boolean;
  readonly noteSupported: (vector: Vector) => void;
  /** Records that the hello leaves the suite out. This applies to its vectors in other shards too. */
  readonly noteMissingSuite: (suite: string) => void;
  /** Of the outputs that the hello leaves out, those that need not be compared. */
  readonly outputsToSkip: (suite: string, lacking: readonly string[]) => readonly string[];
  /** How many vectors, and which outputs, have lost their support. */
  readonly lost: () => { readonly vectors: number; readonly outputs: readonly string[] };
  /** The unanswered vectors that are allowed only because they are newer than the file. */
  readonly untested: () => string | undefined;
  readonly stale: () => StaleEntry[];
  /** The lines to drop and the entries to add, so that the file matches the run. */
  readonly revision: () => { readonly dropped: readonly Entry[]; readonly added: readonly string[] };
}

const meetsConditions = ({ unsupported }: Entry, vector: Vector): boolean =>
  !!unsupported && 'conditions' in unsupported && meets(vector, unsupported.conditions);

const outputsOf = ({ unsupported }: Entry): readonly string[] =>
  unsupported && 'outputs' in unsupported ? unsupported.outputs : [];

export const createSupportCheck = (
  file: KnownFailuresFile,
  corpus: Corpus,
  options: GradingOptions,
  newer: NewerVectors,
): SupportCheck => {
  const isUpdate = options.updateKnownFailures ?? false;
  const isEnforced = file.version > 1 && !isUpdate;
  const entries = file.entries.filter(({ unsupported }) => unsupported);
  const outdated = new Set<Entry>();
  const [changedSuites, absentSuites] = [new Set<string>(), new Set<string>()];
  const seen = new Map<string, { readonly vector: Vector; readonly isSupported: boolean }>();
  const lackingOutputs = new Map<string, readonly string[]>();
  const untested = createNewVectorCounts();
  let lostVectors = 0;

  const entriesFor = memoized((suite: string) =>
    entries.filter(({ pattern }) => suiteOfId(pattern) === suite || !isSuiteName(suiteOfId(pattern))),
  );
  const matching = indexByPattern(entries, (entry) => entry);
  const covering = (vector: Vector): Entry[] => matching(vector.id).filter((entry) => meetsConditions(entry, vector));
  const isListed = (vector: Vector): boolean => covering(vector).length > 0;
  const outputEntries = memoized((suite: string) => entriesFor(suite).filter((entry) => outputsOf(entry).length > 0));
  const listedOutputs = memoized((suite: string) => [...new Set(outputEntries(suite).flatMap(outputsOf))]);

  const allows: SupportCheck['allows'] = (vector) => {
    if (isUpdate) seen.set(vector.id, { vector, isSupported: false });
    newer.cover(vector);
    if (isListed(vector)) return true;
    if (isEnforced && newer.has(vector)) {
      untested.add(vector.suite);
      return true;
    }
    changedSuites.add(vector.suite);
    if (isEnforced) lostVectors++;
    return !isEnforced;
  };

  const noteSupported: SupportCheck['noteSupported'] = (vector) => {
    if (isUpdate) seen.set(vector.id, { vector, isSupported: true });
    newer.cover(vector);
    const lacking = lackingOutputs.get(vector.suite) ?? [];
    // The conditions were chosen to fit the vectors of their time, and may match a newer one by chance.
    for (const entry of covering(vector)) if (!newer.has(vector)) outdated.add(entry);
    for (const entry of outputEntries(vector.suite)) {
      if (outputsOf(entry).some((name) => !lacking.includes(name))) outdated.add(entry);
    }
  };

  const outputsToSkip: SupportCheck['outputsToSkip'] = (suite, lacking) => {
    lackingOutputs.set(suite, lacking);
    return isEnforced && lacking.length > 0 ? listedOutputs(suite).filter((name) => lacking.includes(name)) : lacking;
  };

  const unlistedOutputs = (suite: string): string[] =>
    (lackingOutputs.get(suite) ?? []).filter((name) => !listedOutputs(suite).includes(name));

  const namesNoSuite = ({ pattern }: Entry): boolean =>
    /^[\w-]+$/.test(suiteOfId(pattern)) && !isSuiteName(suiteOfId(pattern));

  /** A vector that this run did not see stays as the file has it, so that shards can update it in turn. */
  const reviseVectors = (suite: string, dropped: Set<Entry>): string[] => {
    const asked = [...seen.values()].flatMap(({ vector }) => (vector.suite === suite ? [vector] : []));
    const vectors = [...corpus.vectors(suite).filter(({ id }) => !seen.has(id)), ...asked];
    const isUnsupported = (vector: Vector): boolean =>
      absentSuites.has(suite) || !(seen.get(vector.id)?.isSupported ?? !isListed(vector));
    // With `--only`, entries need not exclude the other kind of vector. That keeps them short.
    const matters = (vector: Vector): boolean => !options.only || isRejected(vector) === (options.only === 'invalid');
    for (const entry of vectors.flatMap(covering)) {
      if (suiteOfId(entry.pattern) === suite && !entry.hasComment) dropped.add(entry);
    }
    const inside = vectors.filter(
      (vector) => isUnsupported(vector) && covering(vector).every((each) => dropped.has(each)),
    );
    const outside = vectors.filter((vector) => !isUnsupported(vector) && matters(vector));
    return describeVectors(findSuite(suite), inside, outside).map((each) =>
      typeof each === 'string' ? `${each} unsupported` : `${suite}/* ${formatUnsupported({ conditions: each })}`,
    );
  };

  const reviseOutputs = (suite: string, dropped: Set<Entry>): string[] => {
    const kept = entriesFor(suite).flatMap((entry) => (dropped.has(entry) ? [] : outputsOf(entry)));
    const outputs = (lackingOutputs.get(suite) ?? []).filter((name) => !kept.includes(name));
    return outputs.length > 0 ? [`${suite}/* ${formatUnsupported({ outputs })}`] : [];
  };

  const revision: SupportCheck['revision'] = () => {
    const dropped = new Set([...outdated, ...entries.filter(namesNoSuite)]);
    const needsUpdate = (suite: string): boolean =>
      changedSuites.has(suite) ||
      entriesFor(suite).some((entry) => outdated.has(entry) && outputsOf(entry).length === 0);
    const added = corpus.manifest.suites.flatMap(({ name }) => [
      ...(needsUpdate(name) ? reviseVectors(name, dropped) : []),
      ...reviseOutputs(name, dropped),
    ]);
    const [addedTexts, droppedTexts] = [new Set(added), new Set([...dropped].map(({ text }) => text))];
    return {
      dropped: [...dropped].filter(({ text }) => !addedTexts.has(text)),
      added: added.filter((text) => !droppedTexts.has(text)),
    };
  };

  return {
    allows,
    noteSupported,
    noteMissingSuite: (suite) => void absentSuites.add(suite),
    outputsToSkip,
    lost: () => ({
      vectors: lostVectors,
      outputs: isEnforced ? [...lackingOutputs.keys()].flatMap(unlistedOutputs) : [],
    }),
    untested: untested.text,
    stale: () =>
      entries.flatMap((entry) =>
        staleLines(entry, outdated.has(entry) ? 'now-supported' : namesNoSuite(entry) ? 'matches-nothing' : undefined),
      ),
    revision,
  };
};
