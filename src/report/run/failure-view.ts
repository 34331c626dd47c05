import type { Failure, FailureKind } from '../../harness/result.js';
import { formatCitation } from '../../reference/answer.js';
import { findSuite } from '../../suites/registry.js';
import type { Suite } from '../../suites/suite.js';
import { formatValues } from '../../suites/values.js';
import { gridPicture, type Picture, portPicture } from './grid.js';
import { markDifference, marked, plain, type Span } from './mark-difference.js';
import type { Loose } from '../../suites/roles.js';
import { clip } from '../../text.js';

/** A failure as every format shows it. All its text is plain and of bounded length. */
export interface FailureView {
  readonly id: string;
  readonly suite: string;
  readonly kind: FailureKind;
  readonly table: string | undefined;
  readonly location: string | undefined;
  readonly input: string;
  /** One entry for each output field, or one for a rejection or an error. */
  readonly expected: readonly (readonly Span[])[];
  readonly actual: readonly (readonly Span[])[];
  /** Label and text: the citation, the flags, the replay command and so on. */
  readonly notes: readonly (readonly [string, string])[];
  readonly stderr: readonly string[];
  /** Expected, then actual. */
  readonly grid: Picture | undefined;
  readonly ports: Picture | undefined;
}

const maxStrayFields = 4;
const stderrLines = 8;

const outputOf = (answer: Failure['expected'] | Failure['actual']): Loose | undefined =>
  answer && 'output' in answer ? answer.output : undefined;

const named = (name: string, spans: readonly Span[] = []): Span[] => [plain(`${clip(name, 40)}=`), ...spans];
const unmarked = (name: string, value: unknown): Span[] =>
  named(
    name,
    markDifference(value, value)[1]?.map(({ text }) => plain(text)),
  );

const answerSpans = (suite: Suite, answer: Failure['expected'] | Failure['actual']): Span[][] => {
  if (!answer) return [[marked('no answer')]];
  if ('rule' in answer) return [[plain(`rejected (${clip(answer.rule, 100)})`)]];
  if ('rejected' in answer) return [[marked('rejected')]];
  if ('unsupported' in answer) return [[marked('unsupported')]];
  if ('error' in answer) {
    const { error, signal } = answer;
    return [[plain(`error: ${clip(error, 400)}${signal && !error.includes(signal) ? ` (${clip(signal, 40)})` : ''}`)]];
  }
  const names = Object.keys(answer.output).slice(0, Object.keys(suite.output).length + maxStrayFields);
  return names.length > 0 ? names.map((name) => unmarked(name, answer.output[name])) : [[plain('an empty output')]];
};

const comparison = (suite: Suite, failure: Failure): Pick<FailureView, 'expected' | 'actual'> => {
  const [expected, actual] = [outputOf(failure.expected), outputOf(failure.actual)];
  if (!expected || !actual) {
    return { expected: answerSpans(suite, failure.expected), actual: answerSpans(suite, failure.actual) };
  }
  // A field that --fields left out is shown only where it agrees.
  const rows = Object.keys(suite.output).flatMap((name) => {
    const sides = markDifference(expected[name], actual[name]);
    const agrees = name in expected && !sides.flat().some((span) => span.marked);
    return failure.fields.includes(name) || agrees ? [sides.map((spans) => named(name, spans))] : [];
  });
  // A misspelt name is the usual reason for an absent field.
  const stray = failure.fields.some((name) => actual[name] === undefined)
    ? Object.keys(actual).filter((name) => !Object.hasOwn(suite.output, name))
    : [];
  return {
    expected: rows.map(([spans = []]) => spans),
    actual: [
      ...rows.map(([, spans = []]) => spans),
      ...stray.slice(0, maxStrayFields).map((name) => unmarked(name, actual[name])),
    ],
  };
};

const notesOf = ({ source, related = [], flags = [], replay }: Failure): [string, string][] =>
  Object.entries({
    source: formatCitation(source),
    related: related.join('; '),
    flags: flags.length > 0 ? `${flags.join(', ')} (see docs/interpretations.md)` : '',
    replay: replay ?? '',
  }).flatMap(([label, text]) => (text ? [[label, clip(text, 2000)]] : []));

const stderrOf = ({ actual }: Failure): string[] => {
  const tail = actual && 'stderr' in actual ? actual.stderr?.trimEnd() : undefined;
  const lines = tail ? tail.slice(-8192).split(/\r?\n/).slice(-stderrLines) : [];
  return lines.map((line) => clip(line.replaceAll('\t', '  '), 200));
};

export const viewFailure = (failure: Failure): FailureView => {
  const suite = findSuite(failure.suite);
  const outputs = [outputOf(failure.expected), outputOf(failure.actual)];
  return {
    id: clip(failure.id, 400),
    suite: suite.name,
    kind: failure.kind,
    table: failure.source.table,
    location: failure.location && clip(failure.location, 400),
    input: clip(formatValues(failure.input), 2000),
    ...comparison(suite, failure),
    notes: notesOf(failure),
    stderr: stderrOf(failure),
    grid: outputs.some(Boolean) ? gridPicture(suite, failure.input, outputs) : undefined,
    ports: outputs.some(Boolean) ? portPicture(suite, outputs) : undefined,
  };
};
