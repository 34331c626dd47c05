// The two answers of a failure as marked text, one entry for each output.
import type { Failure } from '../../harness/grading/result.js';
import type { Loose } from '../../suites/roles.js';
import type { Suite } from '../../suites/suite.js';
import { clip } from '../../text.js';
import { countText, elementSpans } from './element-text.js';
import { type ElementComparison, elementFields, elementsOf, signals } from './elements.js';
import { markDifference, marked, plain, type Span } from './mark-difference.js';

const maxStrayFields = 4;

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
    .slice(0, Object.keys(suite.output).length + maxStrayFields);
  const spans = [...names.map((name) => unmarked(name, output[name])), ...counts.map(({ text }) => [plain(text)])];
  return spans.length > 0 ? spans : [[plain('an empty output')]];
};

/** An answer that is no output. */
export const refusalSpans = (answer: Failure['expected'] | Failure['actual']): Span[][] => {
  if (!answer) return [[marked('no answer')]];
  if ('rule' in answer) return [[plain(`rejected (${clip(answer.rule, 100)})`)]];
  if (!('error' in answer)) return [[marked('rejected' in answer ? 'rejected' : 'unsupported')]];
  const { error, signal } = answer;
  return [[plain(`error: ${clip(error, 400)}${signal && !error.includes(signal) ? ` (${clip(signal, 40)})` : ''}`)]];
};

/** Expected, then actual. Elements stand in for their lists, unless only the lists show what is wrong, as in order. */
export const comparedSpans = (
  suite: Suite,
  [expected, actual]: readonly [Loose, Loose],
  wrong: readonly string[],
  comparisons: readonly ElementComparison[],
): Span[][][] => {
  const summed = comparisons.filter(
    ({ fields, differences }) => differences.length > 0 || !fields.some((name) => wrong.includes(name)),
  );
  const lists = signals.flatMap((signal) => elementFields(suite, signal));
  const rows = Object.keys(suite.output).flatMap((name): Span[][][] => {
    if (summed.some(({ fields }) => fields.includes(name))) return [];
    if (!wrong.includes(name) && (expected[name] === undefined || lists.includes(name))) return [];
    // What passed may be written otherwise, as an absent output is.
    const given = wrong.includes(name) ? actual[name] : expected[name];
    return [markDifference(expected[name], given).map((spans) => named(name, spans))];
  });
  rows.push(...summed.filter((each) => each.expected.length + each.actual.length > 0).map(elementSpans));
  // A misspelt name is the usual reason for an absent field.
  const stray = wrong.some((name) => actual[name] === undefined)
    ? Object.keys(actual).filter((name) => !Object.hasOwn(suite.output, name))
    : [];
  return [
    rows.map(([spans = []]) => spans),
    [
      ...rows.map(([, spans = []]) => spans),
      ...stray.slice(0, maxStrayFields).map((name) => unmarked(name, actual[name])),
    ],
  ];
};
