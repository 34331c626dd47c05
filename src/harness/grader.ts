import type { Corpus } from '../corpus/corpus.js';
import type { Vector } from '../corpus/vector.js';
import { unknownChoice, UsageError } from '../errors.js';
import { isRejected } from '../reference/answer.js';
import { cleanReply, compareReply } from './compare.js';
import type { Grader, GradingOptions, RecordExtra } from './grading.js';
import { openBaseline } from './known-failures/baseline.js';
import type { Failure, Reply, RunResult, Settled } from './result.js';
import { selectVectors } from './selection.js';
import { createSpool } from './spool.js';
import { createTally } from './tally.js';

const failureOf = (
  vector: Vector,
  actual: Reply | null,
  { kind, fields }: Pick<Failure, 'kind' | 'fields'>,
  compared: readonly string[] | undefined,
  extra: RecordExtra | undefined,
): Failure => ({
  id: vector.id,
  suite: vector.suite,
  kind,
  input: vector.input,
  expected: isRejected(vector) ? { rejected: true, rule: vector.rule } : { output: vector.output },
  actual,
  fields,
  compared,
  source: vector.source,
  related: vector.related,
  flags: vector.flags,
  sources: vector.sources,
  alternatives: vector.alternatives,
  location: extra?.location,
  replay: extra?.replay,
});

const verdictOf = (failing: number, compared: number, isClean: boolean): RunResult['verdict'] => {
  if (failing > 0) return 'fails';
  if (compared === 0) return 'inconclusive';
  return isClean ? 'conforms' : 'fails';
};

export const createGrader = (corpus: Corpus, options: GradingOptions = {}): Grader => {
  const started = performance.now();
  const selection = selectVectors(corpus, options);
  const suites = [...selection.suites.keys()];
  if (options.updateKnownFailures && options.knownFailures === undefined) {
    throw new UsageError('--update-known-failures needs --known-failures FILE');
  }
  const baseline =
    options.knownFailures === undefined ? undefined : openBaseline(options.knownFailures, corpus, options);
  const tally = createTally();
  const failures = createSpool<Failure>();
  const settled = createSpool<Settled>();
  let compared = 0;

  const selects: Grader['selects'] = (vector) => {
    if (selection.selects(vector)) return true;
    baseline?.skip(vector);
    return false;
  };

  const record: Grader['record'] = (vector, given, extra) => {
    const chosen = selection.suites.get(vector.suite);
    if (!chosen) throw unknownChoice('suite in this run:', vector.suite, suites);
    const fields = extra?.fields ?? chosen.fields;
    const comparison = compareReply(vector, given, fields);
    const reply = comparison.status === 'failed' ? cleanReply(vector, given) : given;
    if (reply && !('error' in reply) && comparison.status !== 'unsupported') compared++;
    const isKnown = baseline?.observe({ suite: chosen.suite, fields }, vector, reply, comparison) ?? false;
    if (comparison.status === 'failed' && !isKnown) {
      tally.add(chosen.suite, vector, comparison.kind === 'error' ? 'errors' : 'failed');
      const isWhole = fields.length === Object.keys(chosen.suite.output).length;
      failures.push(failureOf(vector, reply, comparison, isWhole ? undefined : fields, extra));
      return;
    }
    const status = comparison.status === 'failed' ? 'known' : comparison.status;
    tally.add(chosen.suite, vector, status);
    const readings = comparison.status === 'passed' ? comparison.alternative?.readings : undefined;
    settled.push({ id: vector.id, suite: vector.suite, table: vector.source.table, status, readings });
  };

  const finish: Grader['finish'] = ({ implementation, stopped, notices = [], narrowedBy = [] }) => {
    const { release, normative, corpusVersion, sha256, specifications } = corpus.manifest;
    const summary = tally.summary();
    const isPartial = !!stopped || narrowedBy.length > 0;
    // A run that compared nothing says nothing about the list, and must not rewrite it.
    const { staleEntries = [], notices: advice = [] } = (compared > 0 ? baseline?.settle(isPartial) : undefined) ?? {};
    return {
      verdict: verdictOf(summary.failed + summary.errors, compared, !stopped && staleEntries.length === 0),
      implementation,
      corpus: { release, normative, corpusVersion, sha256, specifications },
      selection: [...selection.asTyped, ...narrowedBy],
      summary,
      tables: tally.tables(suites),
      failures: { [Symbol.iterator]: () => failures[Symbol.iterator]() },
      settled: { [Symbol.iterator]: () => settled[Symbol.iterator]() },
      release: corpus.release,
      staleEntries,
      ...(stopped && { stopped }),
      notices: [...notices, ...advice],
      durationMs: Math.round(performance.now() - started),
    };
  };

  return { suites, selects, record, counts: tally.summary, finish };
};
