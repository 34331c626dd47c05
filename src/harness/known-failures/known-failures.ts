import { memoized } from '../../memoized.js';
import { counted } from '../../text.js';
import type { Corpus } from '../../corpus/corpus.js';
import { sha256Of } from '../../corpus/generate.js';
import type { Vector } from '../../corpus/vector.js';
import { isRejected } from '../../reference/answer.js';
import { suiteOfId } from '../../suites/id.js';
import type { Comparison } from '../comparison/compare.js';
import { createNewVectorCounts } from '../grading/new-vectors.js';
import type { GradingOptions } from '../grading/options.js';
import type { Reply, RunRecord, RunResult, StaleEntry } from '../grading/result.js';
import type { ChosenSuite } from '../selection/selection.js';
import { indexByPattern } from '../selection/id-index.js';
import { type Entry, readKnownFailures, rewriteKnownFailures } from './file.js';
import { newerVectorsOf } from './newer-vectors.js';
import { type EntryStatus, staleEntriesOf } from './stale.js';
import { createSupportCheck, type SupportCheck } from './support.js';
import { formatSymptom, isSameSymptom, type Symptom, symptomOf } from './symptom.js';

/** Checks a run against a known-failures file. */
export interface KnownFailures {
  /** Takes note of an outcome, and tells whether it is a known failure. */
  readonly observe: (chosen: ChosenSuite, vector: Vector, reply: Reply | null, comparison: Comparison) => boolean;
  /** Takes note of a vector that a filter left out. */
  readonly skip: (vector: Vector) => void;
  readonly support: SupportCheck;
  readonly identity: NonNullable<RunRecord['knownFailures']>;
  readonly finish: (isPartial: boolean) => Pick<RunResult, 'staleEntries' | 'notices'>;
}

/** Under `--fields`, an entry may be about an output that was not compared. */
const concernsUncomparedOutput = ({ symptom }: Entry, { suite, fields }: ChosenSuite, vector: Vector): boolean => {
  if (isRejected(vector) || (symptom && symptom.kind !== 'wrong-output')) return false;
  const concerned = symptom?.values.size ? [...symptom.values.keys()] : Object.keys(suite.output);
  return concerned.some((name) => Object.hasOwn(suite.output, name) && !fields.includes(name));
};

const entries = (count: number): string => counted(count, 'entry', 'entries');

export const openKnownFailures = (path: string, corpus: Corpus, options: GradingOptions): KnownFailures => {
  const isUpdate = options.updateKnownFailures ?? false;
  const file = readKnownFailures(path, isUpdate);
  const newer = newerVectorsOf(file, corpus, isUpdate);
  const support = createSupportCheck(file, corpus, options, newer);
  const all = file.entries
    .filter(({ unsupported }) => !unsupported)
    .map((entry): EntryStatus => ({ entry, stays: false, passed: false, failedOtherwise: false }));
  const matching = indexByPattern(all, ({ entry }) => entry);
  const notRun = new Map<string, Set<string>>();
  const newEntries = new Set<string>();

  const skip: KnownFailures['skip'] = ({ id }) => {
    for (const each of matching(id)) each.stays = true;
  };

  const markRun = ({ suite, id }: Vector): void => {
    if (!notRun.has(suite)) notRun.set(suite, new Set(corpus.vectors(suite).map((vector) => vector.id)));
    notRun.get(suite)?.delete(id);
  };

  const failingNewer = createNewVectorCounts();
  const listedKinds = memoized(
    (suite: string) =>
      new Set(all.flatMap(({ entry }) => (suiteOfId(entry.pattern) === suite ? [entry.symptom?.kind] : []))),
  );

  /** A known bug also shows on vectors that the file could not list. A failure of a new kind in a suite is a new bug. */
  const excusesNewer = (vector: Vector, { kind }: Symptom): boolean => {
    const kinds = listedKinds(vector.suite);
    if (!(kinds.has(kind) || kinds.has(undefined)) || !newer.has(vector)) return false;
    failingNewer.add(vector.suite);
    return true;
  };

  const observe: KnownFailures['observe'] = (chosen, vector, reply, comparison) => {
    if (comparison.status === 'unsupported') {
      skip(vector);
      return false;
    }
    if (reply) {
      markRun(vector);
      support.noteSupported(vector);
    }
    const symptom = comparison.status === 'failed' ? symptomOf(comparison, reply) : undefined;
    let isKnown = false;
    for (const each of matching(vector.id)) {
      const recorded = each.entry.symptom;
      const covers = !!symptom && (!recorded || isSameSymptom(recorded, symptom, chosen.fields));
      isKnown ||= covers;
      each.stays ||= covers || !reply || concernsUncomparedOutput(each.entry, chosen, vector);
      if (symptom) each.failedOtherwise = true;
      else each.passed = true;
    }
    if (isKnown || !symptom) return isKnown;
    if (!isUpdate) return excusesNewer(vector, symptom);
    newEntries.add([vector.id, formatSymptom(symptom)].join(' '));
    return true;
  };

  /** An entry that fails differently is rewritten on its own line, and keeps its comment. */
  const update = (stale: readonly StaleEntry[]): string => {
    const lineOf = new Map(stale.map(({ entry, line }) => [entry.split(/\s/, 1)[0], line]));
    const replacements = new Map(stale.map(({ line }) => [line, '']));
    const additions: string[] = [];
    for (const text of [...newEntries].sort()) {
      const line = lineOf.get(text.split(' ', 1)[0]);
      if (line !== undefined && !replacements.get(line)) replacements.set(line, text);
      else additions.push(text);
    }
    const changed = newEntries.size - additions.length;
    const { dropped, added } = support.revision();
    const droppedLines = dropped.flatMap(({ lines }) => lines);
    for (const line of droppedLines) replacements.set(line, '');
    rewriteKnownFailures(file, replacements, [...additions, ...added], newer.coveredSuites());
    const removed = stale.length - changed + droppedLines.length;
    return `Updated ${path}: ${entries(additions.length + added.length)} added, ${changed} changed, ${removed} removed.`;
  };

  const advice = (staleCount: number): string[] => {
    const command = options.updateCommand ?? 'the same command with --update-known-failures';
    const { vectors, outputs } = support.lost();
    const lost = [
      ...(vectors > 0 ? [counted(vectors, 'unanswered vector')] : []),
      ...outputs.map((name) => `the output ${name}`),
    ];
    const [untested, failing] = [support.untested(), failingNewer.text()];
    return [
      untested &&
        `New and untested: ${untested}. ${path} does not cover them, so they may go unanswered. To cover them, run: ${command}`,
      failing &&
        `New and failing: ${failing}. They count as known, since ${path} does not cover them and lists such failures in those suites. To see them, run without it. To list them, run: ${command}`,
      staleCount > 0 && `${path} has ${entries(staleCount)} out of date. To update it, run: ${command}`,
      lost.length > 0 &&
        `${path} does not list ${lost.join(', ')} as unsupported. If the loss is intended, run: ${command}`,
      file.version === 1 &&
        `${path} is in format version 1, so it cannot tell when vectors become unsupported. To upgrade it, run: ${command}`,
    ].flatMap((text) => text || []);
  };

  const finish: KnownFailures['finish'] = (isPartial) => {
    const staleFailures = staleEntriesOf(all, { corpus, notRun, isPartial });
    if (isUpdate) return { staleEntries: [], notices: [update(staleFailures)] };
    const staleEntries = [...staleFailures, ...support.stale()].sort((left, right) => left.line - right.line);
    return { staleEntries, notices: advice(staleEntries.length) };
  };

  const sha256 = sha256Of([file.version, ...file.entries.map(({ text }) => text).sort()].join('\n'));
  return { observe, skip, support, identity: { file: path, sha256, updated: isUpdate }, finish };
};
