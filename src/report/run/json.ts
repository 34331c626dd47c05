import { toolVersion } from '../../corpus/version.js';
import type { Failure, RunResult, NonFailure } from '../../harness/grading/result.js';
import { diagnose } from '../../diagnosis/diagnose.js';
import { findingTitle } from '../../diagnosis/wording.js';
import { byValidity } from './counts.js';
import { reportFormatVersion } from './overview.js';
import { verdictsOf } from './verdicts.js';

const unicodeEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** JSON leaves C1 controls and direction overrides raw, and this report is often printed to a terminal. */
const stringify = (value: unknown): string =>
  JSON.stringify(value).replace(/[\u007F-\u009F\u2028-\u202E\u2066-\u2069]/g, unicodeEscape);

const failureEntry = ({ id, suite, kind, ...rest }: Failure, finding: number | undefined): object => ({
  id,
  suite,
  kind,
  finding,
  ...rest,
});

function* list<Item>(name: string, items: Iterable<Item>, entry: (item: Item) => unknown): Generator<string> {
  let separator = '';
  yield `,\n  "${name}": [`;
  for (const item of items) {
    yield `${separator}\n    ${stringify(entry(item))}`;
    separator = ',';
  }
  yield separator ? '\n  ]' : ']';
}

const mostIdsInEntry = 1000;

/** Adjacent items that differ only in their ids become one entry. */
function* groupAdjacent(settled: Iterable<NonFailure>): Generator<object> {
  let run: (Omit<NonFailure, 'id'> & { ids: string[] }) | undefined;
  let runKey = '';
  for (const { id, ...shared } of settled) {
    const key = JSON.stringify(shared);
    if (!run || key !== runKey || run.ids.length === mostIdsInEntry) {
      if (run) yield run;
      [run, runKey] = [{ ...shared, ids: [] }, key];
    }
    run.ids.push(id);
  }
  if (run) yield run;
}

/** One JSON document that follows `reportSchema`, in pieces. It holds every failure, one a line. */
export function* jsonReport(result: RunResult): Iterable<string> {
  const { verdict, implementation, corpus, selection, summary, stopped, notices } = result;
  const { inconclusive, shortfall, shard, coverage, unrepeatedCrashes, record } = result;
  const { release, normative, corpusVersion, sha256, specifications } = corpus;
  const head = {
    formatVersion: reportFormatVersion,
    toolVersion: toolVersion(),
    verdict,
    verdicts: verdictsOf(result),
    ...(inconclusive && { inconclusive }),
    ...(shortfall && { shortfall }),
    ...(unrepeatedCrashes && { unrepeatedCrashes }),
    ...(record && { record }),
    implementation: { name: implementation.name, version: implementation.version },
    corpus: { release, normative, corpusVersion, sha256, specifications },
    selection,
    ...(shard && { shard }),
    summary,
    coverage,
    ...byValidity(result.tables),
    ...(stopped && { stopped }),
    notices,
    durationMs: Math.round(result.durationMs),
  };
  const members = Object.entries(head).map(([name, value]) => `  "${name}": ${stringify(value)}`);
  yield `{\n${members.join(',\n')}`;
  const { findings, groupAt } = diagnose(result);
  const indexes = new Map(findings.flatMap(({ groups }, index) => groups.map((group) => [group, index])));
  if (result.inputGaps) yield* list('inputGaps', result.inputGaps, (gap) => gap);
  yield* list('readings', result.readings, (reading) => reading);
  yield* list('staleEntries', result.staleEntries, ({ entry, line, reason }) => ({ entry, line, reason }));
  yield* list('tables', result.tables, ({ suite, clause, table, valid, invalid, coverage }) => ({
    suite,
    clause,
    table,
    valid,
    invalid,
    coverage,
  }));
  yield* list('findings', findings, (finding) => ({ title: findingTitle(finding), ...finding }));
  let place = 0;
  yield* list('failures', result.failures, (failure) => {
    const group = groupAt(place++);
    return failureEntry(failure, group && indexes.get(group));
  });
  if (shard) yield* list('settled', groupAdjacent(result.settled), (run) => run);
  yield '\n}\n';
}
