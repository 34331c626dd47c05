import { isAddedSuite } from '../../corpus/added-vectors.js';
import type { Corpus } from '../../corpus/corpus.js';
import type { Vector } from '../../corpus/vector.js';
import { unknownChoice, UsageError } from '../../errors.js';
import { isRejected } from '../../reference/answer.js';
import { outputsLacking } from '../comparison/computed-outputs.js';
import { createConclusiveness, verdictOf } from './verdict.js';
import { coverageOf, type CountsOutsideTables } from './coverage.js';
import { createReadingTally, mixedReadingNotices } from './followed-readings.js';
import { createGapCounts } from './gap-counts.js';
import { createNewVectorCounts, offersEarlierSuites } from './new-vectors.js';
import type { Declaration, Grader, GraderOptions } from './options.js';
import { openKnownFailures } from '../known-failures/known-failures.js';
import { abortNotices, abortsOnInvalid, createAbortCheck } from './aborts.js';
import { failureOf, judge, type Outcome } from './outcome.js';
import { startRecord } from './record.js';
import type { Failure, Reply, NonFailure } from './result.js';
import { type DeclaredLimits, declaredLimits } from './declared-limits.js';
import { type ChosenSuite, selectVectors } from '../selection/selection.js';
import { createSpool } from './spool.js';
import { createTally } from './tally.js';

/** Room for a whole release. */
const nonFailuresInMemory = 50_000;

const missing = { status: 'failed', kind: 'missing', fields: [] } as const;

const unsupported = { unsupported: true } as const;

const hasNoneOf = (vector: Vector, fields: readonly string[]): boolean =>
  !isRejected(vector) && fields.every((name) => vector.output[name] === undefined);

export const createGrader = (corpus: Corpus, options: GraderOptions = {}): Grader => {
  const started = performance.now();
  const runRecord = startRecord(options);
  const selection = selectVectors(corpus, options);
  const suites = [...selection.suites.keys()];
  if (options.updateKnownFailures && options.knownFailures === undefined) {
    throw new UsageError('--update-known-failures needs --known-failures FILE');
  }
  const knownFailures =
    options.knownFailures === undefined ? undefined : openKnownFailures(options.knownFailures, corpus, options);
  const [tally, readings, conclusiveness] = [
    createTally(),
    createReadingTally(),
    createConclusiveness(options.suites ?? []),
  ];
  const [failures, settled] = [
    createSpool<Failure>(),
    createSpool<NonFailure>(options.isVectorCountBounded ? nonFailuresInMemory : 0),
  ];
  const untallied: CountsOutsideTables = { valid: 0, invalid: 0, unreached: 0 };
  const notCompared = new Map<string, Set<string>>();
  const lacking = new Map<string, readonly string[]>();
  const aborts = createAbortCheck(options.abortIsRejection);
  const counts = { aborts: 0, notRun: 0 };
  const gapCounts = createGapCounts();
  const notRequired = createNewVectorCounts();
  let requiresAddedSuites = true;

  const chosenOf = ({ suite }: Pick<Vector, 'suite'>): ChosenSuite => {
    const chosen = selection.suites.get(suite);
    if (!chosen) throw unknownChoice('suite in this run:', suite, suites);
    return chosen;
  };

  const limitsFrom = (declaration: Declaration): DeclaredLimits =>
    declaredLimits(corpus.release, declaration, selection.inputs, (vector) => {
      const chosen = chosenOf(vector);
      return { suite: chosen.suite, fields: fieldsOf(chosen, undefined) };
    });
  let limits = limitsFrom({});

  const declare = (declaration: Declaration): void => {
    limits = limitsFrom(declaration);
    if (options.needsSupport && !options.suites?.length && declaration.suites) {
      requiresAddedSuites = !offersEarlierSuites(suites, declaration.suites);
    }
    for (const [name, { suite }] of selection.suites) {
      if (declaration.suites && !declaration.suites.includes(name)) knownFailures?.support.noteMissingSuite(name);
      else lacking.set(name, outputsLacking(suite, declaration));
    }
  };

  const fieldsOf = ({ suite, fields }: ChosenSuite, ofRow: readonly string[] | undefined): readonly string[] => {
    const declared = lacking.get(suite.name) ?? [];
    const skipped = knownFailures ? knownFailures.support.outputsToSkip(suite.name, declared) : declared;
    if (skipped.length === 0 && !ofRow) return fields;
    return fields.filter((name) => !skipped.includes(name) && (!ofRow || ofRow.includes(name)));
  };

  const withAbortAsRejection = (vector: Vector, reply: Reply | null): Reply | null =>
    options.abortIsRejection && abortsOnInvalid(vector, reply) ? { rejected: true } : reply;

  const noteForConclusion = (vector: Vector, fields: readonly string[], outcome: Outcome, fails: boolean): void => {
    const isEmpty = !!options.fields?.length && outcome.comparison.status === 'passed' && hasNoneOf(vector, fields);
    conclusiveness.add(vector.suite, {
      isValid: !isRejected(vector),
      isJudged: outcome.isAnswer || fails,
      hasComparedOutput: !isEmpty,
    });
  };

  const record: Grader['record'] = (vector, answer, extra) => {
    const gaps = limits.gapsOf(vector);
    const given = gaps.length > 0 ? unsupported : answer;
    if (gaps.length > 0) gapCounts.add(vector.suite, gaps);
    const chosen = chosenOf(vector);
    const fields = fieldsOf(chosen, extra?.fields);
    if (abortsOnInvalid(vector, given)) counts.aborts++;
    aborts.add(vector, given);
    const outcome = judge(vector, withAbortAsRejection(vector, given), fields);
    const { reply, isAnswer } = outcome;
    let { comparison } = outcome;
    const isKnown = knownFailures?.observe({ suite: chosen.suite, fields }, vector, reply, comparison) ?? false;
    if (comparison.status === 'unsupported') {
      const isAllowed = knownFailures?.support.allows(vector) ?? true;
      const isExempt = !requiresAddedSuites && isAddedSuite(vector.suite);
      const isRequired = options.needsSupport ? !isExempt : options.complete && gaps.length > 0;
      if (!isAllowed || isRequired) comparison = missing;
      else if (isExempt) notRequired.add(vector.suite);
    }
    const isInFull = fields.length === chosen.fields.length || isRejected(vector);
    const extent = !isAnswer ? 'nothing' : isInFull ? 'all' : 'some-outputs';
    if (extent === 'some-outputs') {
      const names = notCompared.get(vector.suite) ?? new Set();
      for (const name of chosen.fields) if (!fields.includes(name)) names.add(name);
      notCompared.set(vector.suite, names);
    }
    noteForConclusion(vector, fields, outcome, comparison.status === 'failed' && !isKnown);
    if (comparison.status === 'failed' && !isKnown) {
      if (!isRejected(vector)) aborts.settle(vector.suite);
      tally.add(chosen.suite, vector, extent, comparison.kind === 'error' ? 'errors' : 'failed');
      const isEveryOutput = fields.length === Object.keys(chosen.suite.output).length;
      failures.push(failureOf(vector, reply, comparison, isEveryOutput ? undefined : fields, extra));
      return;
    }
    const status = comparison.status === 'failed' ? 'known' : comparison.status;
    tally.add(chosen.suite, vector, extent, status);
    if (status === 'passed' && reply) readings.add(vector, reply, fields);
    const { id, suite, source } = vector;
    const alternative = comparison.status === 'passed' ? comparison.alternative : undefined;
    settled.push({ id, suite, table: source.table, status, ...(alternative && { readings: alternative.readings }) });
  };

  const selects: Grader['selects'] = (vector) => {
    if (selection.selects(vector)) return true;
    knownFailures?.skip(vector);
    return false;
  };

  /** A vector without a row is checked against the known-failures file like an unsupported one. */
  const failsWithoutRow = (vector: Vector): boolean => {
    if (!knownFailures || knownFailures.support.allows(vector)) return false;
    tally.add(chosenOf(vector).suite, vector, 'nothing', 'failed');
    conclusiveness.add(vector.suite, { isValid: !isRejected(vector), isJudged: true, hasComparedOutput: true });
    failures.push(failureOf(vector, null, missing));
    return true;
  };

  const leaveOutSuite: Grader['leaveOutSuite'] = (suite) => {
    const entry = corpus.manifest.suites.find(({ name }) => name === suite);
    if (entry && !knownFailures && !options.where?.length) {
      for (const kind of ['valid', 'invalid'] as const)
        if ((options.only ?? kind) === kind) untallied[kind] += entry[kind];
      return;
    }
    for (const vector of corpus.vectors(suite)) {
      if (selects(vector) && !failsWithoutRow(vector)) untallied[isRejected(vector) ? 'invalid' : 'valid']++;
    }
  };

  const finish: Grader['finish'] = (end) => {
    const { implementation, stopped, notices = [], narrowedBy = [], shard, unrepeatedCrashes, answers = [] } = end;
    const { release, normative, corpusVersion, sha256, specifications } = corpus.manifest;
    const inconclusive = conclusiveness.whyInconclusive(!!stopped) ?? aborts.whyInconclusive();
    // A run that proves nothing says nothing about the list either, and must not rewrite it.
    const { staleEntries = [], notices: advice = [] } =
      (inconclusive ? undefined : knownFailures?.finish(!!stopped || narrowedBy.length > 0)) ?? {};
    const [tables, followed] = [tally.tables(suites), readings.followed()];
    const outputs = Object.fromEntries([...notCompared].map(([suite, names]) => [suite, [...names]]));
    const lacksOutputs = options.needsSupport && notCompared.size > 0;
    const untested = notRequired.text();
    const inputGaps = gapCounts.sorted();
    const result = {
      record: { ...runRecord, answers, ...(knownFailures && { knownFailures: knownFailures.identity }) },
      implementation,
      corpus: { release, normative, corpusVersion, sha256, specifications },
      selection: [...selection.asTyped, ...narrowedBy],
      summary: tally.summary(),
      coverage: coverageOf(
        tables,
        { ...untallied, unreached: (stopped?.notRun ?? counts.notRun) - counts.notRun },
        outputs,
      ),
      ...(inputGaps && { inputGaps }),
      readings: followed,
      tables,
      failures: { [Symbol.iterator]: () => failures[Symbol.iterator]() },
      settled: { [Symbol.iterator]: () => settled[Symbol.iterator]() },
      release: corpus.release,
      staleEntries,
      ...(shard && { shard }),
      ...(stopped && { stopped }),
      ...(unrepeatedCrashes ? { unrepeatedCrashes } : {}),
      ...(inconclusive && { inconclusive }),
      ...(lacksOutputs && { shortfall: '--complete needs every output, and the hello leaves some out' }),
      notices: [
        ...notices,
        ...abortNotices(counts.aborts, options.abortIsRejection),
        ...mixedReadingNotices(followed),
        ...(untested
          ? [
              `New and untested: ${untested}. The adapter has none of these suites; --suite makes --complete require one.`,
            ]
          : []),
        ...advice,
      ],
      durationMs: Math.round(performance.now() - started),
    };
    return { verdict: verdictOf(result), ...result };
  };

  return {
    suites,
    selects,
    declare,
    fieldsOf: (suite) => fieldsOf(chosenOf({ suite }), undefined),
    inputs: () => limits.inputs,
    limitsOf: (suite) => limits.bySuite.get(suite),
    canAsk: (vector) => limits.gapsOf(vector).length === 0,
    record,
    leaveOut: (vector) => {
      if (!failsWithoutRow(vector)) tally.add(chosenOf(vector).suite, vector, 'nothing');
    },
    leaveOutSuite,
    leaveUnasked: (vector) => {
      counts.notRun++;
      tally.add(chosenOf(vector).suite, vector, 'nothing');
    },
    noteOtherShardReply: (vector, reply) => {
      const fields = fieldsOf(chosenOf(vector), undefined);
      const outcome = judge(vector, withAbortAsRejection(vector, reply), fields);
      noteForConclusion(vector, fields, outcome, outcome.comparison.status === 'failed');
    },
    aborts,
    isConclusive: () => conclusiveness.whyInconclusive() === undefined,
    counts: tally.summary,
    finish,
  };
};
