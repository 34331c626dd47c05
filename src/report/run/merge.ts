import { type Corpus, openCorpus } from '../../corpus/corpus.js';
import { releaseNames } from '../../corpus/load-release.js';
import { UsageError } from '../../errors.js';
import { createConclusiveness, verdictOf } from '../../harness/grading/verdict.js';
import { sumCoverage, coverageOf } from '../../harness/grading/coverage.js';
import { mergeReadings, mixedReadingNotices } from '../../harness/grading/followed-readings.js';
import { createGapCounts } from '../../harness/grading/gap-counts.js';
import type {
  Counts,
  InputGap,
  Failure,
  RunResult,
  NonFailure,
  CoverageCounts,
  TableTally,
} from '../../harness/grading/result.js';
import { bySuiteAndTable, tableKey } from '../../harness/grading/tally.js';
import { suites as allSuites } from '../../suites/registry.js';
import { addCounts } from './counts.js';
import type { Report } from './json-schema.js';
import { readReport } from './read-report.js';
import { requireWholeRun, type ShardReport, shardReportOf } from './shards.js';

export interface MergeOptions {
  /** The folder of the corpus, where it is not a shipped release. Its model lets the findings explain the failures. */
  readonly release?: string;
}

/** For a report of version 1.0.0, which has no coverage. */
const coverageFromCounts = ({ total, passed, failed, known }: Counts): CoverageCounts => ({
  selected: total,
  answered: passed + failed + known,
  answeredInFull: passed + failed + known,
});

const mergeTables = (reports: readonly Report[], suiteOrder: readonly string[]): TableTally[] => {
  const merged = new Map<string, TableTally>();
  for (const { suite, clause, table, ...own } of reports.flatMap(({ tables }) => tables)) {
    const place = { suite, clause, ...(table && { table }) };
    const sum = merged.get(tableKey(place));
    const countsOf = (kind: 'valid' | 'invalid'): Counts => addCounts([own[kind], ...(sum ? [sum[kind]] : [])]);
    const shareOf = (kind: 'valid' | 'invalid'): CoverageCounts =>
      sumCoverage([own.coverage?.[kind] ?? coverageFromCounts(own[kind]), ...(sum ? [sum.coverage[kind]] : [])]);
    const coverage = { valid: shareOf('valid'), invalid: shareOf('invalid') };
    merged.set(tableKey(place), {
      ...place,
      valid: countsOf('valid'),
      invalid: countsOf('invalid'),
      coverage,
      seen: {},
    });
  }
  return [...merged.values()].sort(bySuiteAndTable(suiteOrder));
};

const whyInconclusive = (
  tables: readonly TableTally[],
  named: readonly string[],
  isStopped: boolean,
): string | undefined => {
  const conclusiveness = createConclusiveness(named);
  for (const tally of tables) {
    for (const kind of ['valid', 'invalid'] as const) {
      const { total, failed, errors } = tally[kind];
      const isJudged = tally.coverage[kind].answered + failed + errors > 0;
      if (total > 0) conclusiveness.add(tally.suite, { isValid: kind === 'valid', isJudged, hasComparedOutput: true });
    }
  }
  return conclusiveness.whyInconclusive(isStopped);
};

/** Vectors go to shards in turn, so interleaving them comes close to the order of a single run. */
const interleaved = <Item extends { readonly suite: string }>(
  lists: readonly (readonly Item[])[],
  suiteOrder: readonly string[],
): Item[] =>
  lists
    .flatMap((list) => list.map((item, at) => ({ item, rank: suiteOrder.indexOf(item.suite) + at / list.length })))
    .sort((left, right) => left.rank - right.rank)
    .map(({ item }) => item);

const failuresOf = ({ failures }: Report): Failure[] =>
  failures.map(
    (entry) => Object.fromEntries(Object.entries(entry).filter(([key]) => key !== 'finding')) as unknown as Failure,
  );

const nonFailuresOf = ({ settled = [] }: Report): NonFailure[] =>
  settled.flatMap(({ ids, suite, table, status, readings }) =>
    ids.map((id) => ({ id, suite, table, status, readings })),
  );

const corpusOf = ({ corpus }: Report, given: string | undefined): Corpus | undefined => {
  const name = given ?? releaseNames().find((each) => each === corpus.release);
  const found = name === undefined ? undefined : openCorpus(name);
  if (found?.manifest.sha256 === corpus.sha256) return found;
  if (given === undefined) return undefined;
  throw new UsageError(`--release ${given} is not the corpus of these reports, whose SHA-256 is ${corpus.sha256}`);
};

const noticesOf = (shards: readonly ShardReport[]): string[] => {
  const shardsByText = new Map<string, number[]>();
  for (const { report, shard } of shards) {
    const recomputed = mixedReadingNotices(report.readings ?? []);
    for (const text of new Set(report.notices)) {
      if (!recomputed.includes(text)) shardsByText.set(text, [...(shardsByText.get(text) ?? []), shard.index]);
    }
  }
  return [...shardsByText].map(([text, indexes]) =>
    indexes.length === shards.length ? text : `shard ${indexes.join(', ')}: ${text}`,
  );
};

const stoppedOf = (shards: readonly ShardReport[]): RunResult['stopped'] => {
  const stops = shards.flatMap(({ report: { stopped }, shard }) =>
    stopped ? [{ ...stopped, index: shard.index }] : [],
  );
  if (stops.length === 0) return undefined;
  const reason = stops.map((stop) => `shard ${stop.index}: ${stop.reason}`).join('; ');
  return { reason, notRun: stops.reduce((sum, { notRun }) => sum + notRun, 0) };
};

const mergeGaps = (reports: readonly Report[]): RunResult['inputGaps'] => {
  const counts = createGapCounts();
  for (const { suite, vectors, ...gap } of reports.flatMap(({ inputGaps = [] }) => inputGaps as InputGap[])) {
    counts.add(suite, [gap], vectors);
  }
  return counts.sorted();
};

/** The date of the earliest shard, and the answers of all. */
const recordOf = (reports: readonly Report[]): RunResult['record'] => {
  const records = reports.flatMap(({ record }) => record ?? []);
  const [earliest] = records.toSorted((left, right) => left.date.localeCompare(right.date));
  return earliest && { ...earliest, answers: records.flatMap(({ answers }) => answers) };
};

const requireConsistent = ({ path, report: { summary, failures, tables } }: ShardReport): void => {
  const unknown = [...tables, ...failures].find(({ suite }) => !allSuites.some(({ name }) => name === suite));
  if (unknown)
    throw new UsageError(`${path} has the unknown suite ${JSON.stringify(unknown.suite)}; upgrade dmrs-conformance`);
  const tallied = addCounts(tables.flatMap(({ valid, invalid }) => [valid, invalid]));
  const agrees = Object.entries(tallied).every(([name, count]) => summary[name] === count);
  if (agrees && failures.length === summary.failed + summary.errors) return;
  throw new UsageError(`${path} was changed: its summary does not agree with its tables and failures`);
};

/** One result from the report.json of each shard of a run. A missing, repeated or foreign shard is a `UsageError`. */
export const mergeReports = (paths: readonly string[], options: MergeOptions = {}): RunResult => {
  const shards = requireWholeRun(paths.map((path) => shardReportOf(path, readReport(path))));
  shards.forEach(requireConsistent);
  const [{ report: first, selection }] = shards;
  const reports = shards.map(({ report }) => report);
  const named = selection.flatMap((option) => /^--suite (.+)$/.exec(option)?.[1] ?? []);
  const suiteOrder = [...named, ...allSuites.map(({ name }) => name)];
  const tables = mergeTables(reports, suiteOrder);
  const readings = mergeReadings(reports.flatMap((report) => report.readings ?? []));
  const stopped = stoppedOf(shards);
  const summary = addCounts(reports.map((report) => report.summary));
  const leftUnasked =
    sumCoverage(tables.flatMap(({ coverage }) => [coverage.valid, coverage.invalid])).selected - summary.total;
  const outputs: Record<string, string[]> = {};
  for (const [suite, names] of reports.flatMap(({ coverage }) => Object.entries(coverage?.outputsNotCompared ?? {}))) {
    if (suiteOrder.includes(suite)) outputs[suite] = [...new Set([...(outputs[suite] ?? []), ...(names ?? [])])];
  }
  const stale = new Map(
    reports.flatMap(({ staleEntries }) => staleEntries).map((each) => [`${each.line} ${each.entry}`, each]),
  );
  const result = {
    inconclusive:
      reports.find((report) => report.inconclusive && !report.stopped)?.inconclusive ??
      whyInconclusive(tables, named, !!stopped),
    shortfall: reports.find((report) => report.shortfall)?.shortfall,
    unrepeatedCrashes: reports.reduce((sum, { unrepeatedCrashes = 0 }) => sum + unrepeatedCrashes, 0) || undefined,
    record: recordOf(reports),
    implementation: first.implementation,
    corpus: first.corpus as RunResult['corpus'],
    selection,
    summary,
    coverage: coverageOf(tables, { valid: 0, invalid: 0, unreached: (stopped?.notRun ?? 0) - leftUnasked }, outputs),
    inputGaps: mergeGaps(reports),
    readings,
    tables,
    failures: interleaved(reports.map(failuresOf), suiteOrder),
    settled: interleaved(reports.map(nonFailuresOf), suiteOrder),
    release: corpusOf(first, options.release)?.release,
    staleEntries: [...stale.values()].sort((left, right) => left.line - right.line),
    stopped,
    notices: [...noticesOf(shards), ...mixedReadingNotices(readings)],
    durationMs: reports.reduce((sum, { durationMs }) => sum + durationMs, 0),
  };
  return { verdict: verdictOf(result), ...result };
};
