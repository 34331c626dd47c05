// The two answers of a failure as marked text, one entry for each output.
import { outputNamed } from '../../harness/comparison/computed-outputs.js';
import type { Failure } from '../../harness/grading/result.js';
import type { Loose } from '../../suites/roles.js';
import type { Suite } from '../../suites/suite.js';
import { clip } from '../../text.js';
import { countText, elementSpans } from './element-text.js';
import { type ElementComparison, elementFields, elementsOf, signals } from './elements.js';
import { markDifference, marked, plain, type Span } from './mark-difference.js';

const maxUnknownFields = 4;

const named = (name: string, spans: readonly Span[] = []): Span[] => [plain(`${clip(name, 40)}=`), ...spans];
const unmarked = (name: string, value: unknown): Span[] =>
  named(
    name,
    markDifference(value, value)[1]?.map(({ text }) => plain(text)),
  );

/** An output by itself. Its resource elements are only counted. */
export const outputSpans = (suite: Suite, output: Loose): Span[][] => {
  const counts = signals.flatMap((signal) => {
    const elements = elementsOf(suite, signal, output);
    return elements ? { fields: elementFields(suite, signal), text: `(${countText(signal, elements)})` } : [];
  });
  const names = Object.keys(output)
    .filter((name) => !counts.some(({ fields }) => fields.includes(name)))
    .slice(0, Object.keys(suite.output).length + maxUnknownFields);
  const spans = [...names.map((name) => unmarked(name, output[name])), ...counts.map(({ text }) => [plain(text)])];
  return spans.length > 0 ? spans : [[plain('an empty output')]];
};

/** A rejection, an error, or no answer. */
export const nonOutputSpans = (answer: Failure['expected'] | Failure['actual']): Span[][] => {
  if (!answer) return [[marked('no answer')]];
  if ('rule' in answer) return [[plain(`rejected (${clip(answer.rule, 100)})`)]];
  if (!('error' in answer)) return [[marked('rejected' in answer ? 'rejected' : 'unsupported')]];
  const { error, signal } = answer;
  return [[plain(`error: ${clip(error, 400)}${signal && !error.includes(signal) ? ` (${clip(signal, 40)})` : ''}`)]];
};

/** Expected, then actual. Element lists are summarized, unless only the lists show the fault, such as a wrong order. */
export const comparedSpans = (
  suite: Suite,
  [expected, actual]: readonly [Loose, Loose],
  wrong: readonly string[],
  comparisons: readonly ElementComparison[],
): Span[][][] => {
  const summarized = comparisons.filter(
    ({ fields, differences }) => differences.length > 0 || !fields.some((name) => wrong.includes(name)),
  );
  const lists = signals.flatMap((signal) => elementFields(suite, signal));
  const rows = Object.keys(suite.output).flatMap((name): Span[][][] => {
    if (summarized.some(({ fields }) => fields.includes(name))) return [];
    if (!wrong.includes(name) && (expected[name] === undefined || lists.includes(name))) return [];
    // An output that passed may be in another form, such as null for absent, so the expected form is shown.
    const given = wrong.includes(name) ? actual[name] : expected[name];
    return [markDifference(expected[name], given).map((spans) => named(name, spans))];
  });
  rows.push(...summarized.filter((each) => each.expected.length + each.actual.length > 0).map(elementSpans));
  // A misspelt name is the usual reason for an absent field.
  const unknown = wrong.some((name) => actual[name] === undefined)
    ? Object.keys(actual).filter((name) => !Object.hasOwn(suite.output, outputNamed(name)))
    : [];
  return [
    rows.map(([spans = []]) => spans),
    [
      ...rows.map(([, spans = []]) => spans),
      ...unknown.slice(0, maxUnknownFields).map((name) => unmarked(name, actual[name])),
    ],
  ];
};
