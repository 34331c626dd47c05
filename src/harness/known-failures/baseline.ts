import { counted } from '../../text.js';
import type { Corpus } from '../../corpus/corpus.js';
import type { Vector } from '../../corpus/vector.js';
import { isRejected } from '../../reference/answer.js';
import type { Comparison } from '../comparison/compare.js';
import type { GradingOptions } from '../grading/options.js';
import type { Reply, RunResult, StaleEntry } from '../grading/result.js';
import type { ChosenSuite } from '../selection/selection.js';
import { type Entry, readKnownFailures, rewriteKnownFailures } from './file.js';
import { type Evidence, staleReason } from './stale.js';
import { openSupport, type Support } from './support.js';
import { formatSymptom, isSameSymptom, symptomOf } from './symptom.js';

/** A known-failures file, held against one run. */
export interface Baseline {
  /** Takes note of an outcome, and tells whether it is a known failure. */
  readonly observe: (chosen: ChosenSuite, vector: Vector, reply: Reply | null, comparison: Comparison) => boolean;
  /** Takes note of a vector that a filter left out. */
  readonly skip: (vector: Vector) => void;
  readonly support: Support;
  readonly settle: (isPartial: boolean) => Pick<RunResult, 'staleEntries' | 'notices'>;
}

/** Under `--fields`, an entry may be about an output that was not compared. */
const isOutOfSight = ({ symptom }: Entry, { suite, fields }: ChosenSuite, vector: Vector): boolean => {
  if (isRejected(vector) || (symptom && symptom.kind !== 'wrong-output')) return false;
  const concerned = symptom?.values.size ? [...symptom.values.keys()] : Object.keys(suite.output);
  return concerned.some((name) => Object.hasOwn(suite.output, name) && !fields.includes(name));
};

const entries = (count: number): string => counted(count, 'entry', 'entries');

export const openBaseline = (path: string, corpus: Corpus, options: GradingOptions): Baseline => {
  const isUpdate = options.updateKnownFailures ?? false;
  const file = readKnownFailures(path, isUpdate);
  const support = openSupport(file, corpus, options);
  const all = file.entries
    .filter(({ gap }) => !gap)
    .map((entry): Evidence => ({ entry, stays: false, passed: false, failedOtherwise: false }));
  const globs = all.filter(({ entry }) => entry.glob);
  const byId = new Map<string, Evidence[]>();
  for (const each of all) {
    if (!each.entry.glob) byId.set(each.entry.pattern, [...(byId.get(each.entry.pattern) ?? []), each]);
  }
  const notRun = new Map<string, Set<string>>();
  const newEntries = new Set<string>();

  const matching = (id: string): Evidence[] =>
    globs.filter(({ entry }) => entry.glob?.test(id)).concat(byId.get(id) ?? []);

  const skip: Baseline['skip'] = ({ id }) => {
    for (const each of matching(id)) each.stays = true;
  };

  const markRun = ({ suite, id }: Vector): void => {
    if (!notRun.has(suite)) notRun.set(suite, new Set(corpus.vectors(suite).map((vector) => vector.id)));
    notRun.get(suite)?.delete(id);
  };

  const observe: Baseline['observe'] = (chosen, vector, reply, comparison) => {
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
      each.stays ||= covers || !reply || isOutOfSight(each.entry, chosen, vector);
      if (symptom) each.failedOtherwise = true;
      else each.passed = true;
    }
    if (isKnown || !symptom || !isUpdate) return isKnown;
    newEntries.add([vector.id, formatSymptom(symptom)].join(' '));
    return true;
  };

  /** An entry that fails differently is mended where it stands, beside its comment. */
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
    for (const { line } of dropped) replacements.set(line, '');
    rewriteKnownFailures(file, replacements, [...additions, ...added]);
    const removed = stale.length - changed + dropped.length;
    return `Updated ${path}: ${entries(additions.length + added.length)} added, ${changed} changed, ${removed} removed.`;
  };

  const advice = (staleCount: number): string[] => {
    const command = options.updateCommand ?? 'the same command with --update-known-failures';
    const { vectors, outputs } = support.lost();
    const lost = [
      ...(vectors > 0 ? [counted(vectors, 'unanswered vector')] : []),
      ...outputs.map((name) => `the output ${name}`),
    ];
    return [
      staleCount > 0 && `${path} has ${entries(staleCount)} out of date. To mend it, run: ${command}`,
      lost.length > 0 &&
        `${path} does not list ${lost.join(', ')} as unsupported. If the loss is intended, run: ${command}`,
      file.version === 1 &&
        `${path} is in format version 1, so it cannot tell when vectors become unsupported. To upgrade it, run: ${command}`,
    ].flatMap((text) => text || []);
  };

  const settle: Baseline['settle'] = (isPartial) => {
    const staleFailures = all.flatMap((each) => {
      const reason = staleReason(each, { corpus, notRun, isPartial });
      return reason ? [{ entry: each.entry.text, line: each.entry.line, reason }] : [];
    });
    if (isUpdate) return { staleEntries: [], notices: [update(staleFailures)] };
    const staleEntries = [...staleFailures, ...support.stale()].sort((left, right) => left.line - right.line);
    return { staleEntries, notices: advice(staleEntries.length) };
  };

  return { observe, skip, support, settle };
};
