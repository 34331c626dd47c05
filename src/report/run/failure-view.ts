import { citationOf, outputOf } from '../../diagnosis/cases.js';
import type { Failure, FailureKind } from '../../harness/grading/result.js';
import { type Alternative, formatCitation, type Values } from '../../reference/answer.js';
import { findSuite } from '../../suites/registry.js';
import type { Loose } from '../../suites/roles.js';
import type { Suite } from '../../suites/suite.js';
import { formatValues, sameValue } from '../../suites/values.js';
import { clip } from '../../text.js';
import { comparedSpans, outputSpans, nonOutputSpans } from './answer-spans.js';
import { differencePicture } from './element-picture.js';
import { differenceText } from './element-text.js';
import { compareElements, elementFields, signals } from './elements.js';
import { portPicture, symbolPicture } from './symbol-and-port-pictures.js';
import type { Span } from './mark-difference.js';
import type { Picture } from './picture.js';

type Note = readonly [label: string, text: string];

/** A failure as every format shows it. All its text is plain and of bounded length. */
export interface FailureView {
  readonly id: string;
  readonly suite: string;
  readonly kind: FailureKind;
  /** The table under which the run counts the vector. */
  readonly table: string | undefined;
  readonly location: string | undefined;
  readonly input: string;
  /** One entry for each output field, or one for a rejection or an error. */
  readonly expected: readonly (readonly Span[])[];
  readonly actual: readonly (readonly Span[])[];
  /** The citation first, then the other answers that pass, the replay command and so on. */
  readonly notes: readonly Note[];
  readonly stderr: readonly string[];
  /** Each has a side for each answer that is an output, expected before actual. */
  readonly symbols: Picture | undefined;
  readonly ports: Picture | undefined;
  readonly elements: Picture | undefined;
}

const stderrLines = 8;
const mostAlternatives = 4;
const mostInputsInFull = 24;

const only = (output: Loose, names: readonly string[]): Loose =>
  Object.fromEntries(Object.entries(output).filter(([name]) => names.includes(name)));

const inputText = (suite: Suite, input: Values): string => {
  const all = Object.entries(input);
  if (all.length <= mostInputsInFull) return formatValues(input);
  const given = all.filter(([name, value]) => !sameValue(value, suite.input[name]?.default));
  return `${formatValues(Object.fromEntries(given))} (the rest at their defaults)`;
};

const textOf = (entries: readonly (readonly Span[])[]): string =>
  entries.map((spans) => spans.map(({ text }) => text).join('')).join(' ');

/** How an alternative answer differs from the expected one. */
const alternativeText = (suite: Suite, expected: Loose | undefined, other: Alternative, compared: string[]): string => {
  const why = `would pass too (${[...other.readings, ...(other.versions ?? [])].join(', ')})`;
  if (!('output' in other)) return `a rejection ${why}`;
  if (!expected) return `${textOf(outputSpans(suite, only(other.output, compared)))} ${why}`;
  const changed = compared.filter((name) => !sameValue(expected[name], other.output[name]));
  if (changed.length === 0) return '';
  const lists = signals.flatMap((signal) => elementFields(suite, signal));
  const comparisons = compareElements(suite, expected, other.output, compared);
  const shown = changed.some((name) => lists.includes(name)) ? comparisons.filter((each) => each.differences[0]) : [];
  const [, spans = []] = comparedSpans(suite, [only(expected, changed), other.output], changed, shown);
  return `${textOf(spans)} ${why}`;
};

/** The citations of the wrong outputs, then the others that the answer depends on. */
const citationNotes = (failure: Failure): Note[] => {
  const { source, related = [], fields } = failure;
  const own = [
    ...new Set((fields.length > 0 ? fields : ['']).map((name) => formatCitation(citationOf(failure, name)))),
  ];
  const others = new Set([formatCitation(source), ...related].filter((citation) => !own.includes(citation)));
  return [
    ['source', own.join('; ')],
    ['related', [...others].join('; ')],
  ];
};

const gridText = ({ grid }: Failure): string =>
  grid ? `${grid.file}, first at [${grid.layer}, ${grid.symbol}, ${grid.subcarrier}]: ${grid.problem}` : '';

const stderrOf = ({ actual }: Failure): string[] => {
  const tail = actual && 'stderr' in actual ? actual.stderr?.trimEnd() : undefined;
  const lines = tail ? tail.slice(-8192).split(/\r?\n/).slice(-stderrLines) : [];
  return lines.map((line) => clip(line.replaceAll('\t', '  '), 200));
};

export const viewFailure = (failure: Failure): FailureView => {
  const { input, fields, alternatives = [], flags = [] } = failure;
  const suite = findSuite(failure.suite);
  const compared = [...(failure.compared ?? Object.keys(suite.output))];
  const [right, given] = [outputOf<Loose>(failure.expected), outputOf<Loose>(failure.actual)];
  const comparisons = right && given ? compareElements(suite, right, given, compared) : [];
  const differing = comparisons.filter(
    (each) => each.differences[0] && each.fields.some((name) => fields.includes(name)),
  );
  const [expected = [], actual = []] =
    right && given
      ? comparedSpans(suite, [only(right, compared), given], fields, comparisons)
      : [
          right ? outputSpans(suite, only(right, compared)) : nonOutputSpans(failure.expected),
          given ? outputSpans(suite, given) : nonOutputSpans(failure.actual),
        ];
  const others = new Set(alternatives.map((other) => alternativeText(suite, right, other, compared)));
  const notes: Note[] = [
    ...citationNotes(failure),
    ...differing.map((each): Note => ['differs', differenceText(each)]),
    ['grid', gridText(failure)],
    ...[...others].slice(0, mostAlternatives).map((text): Note => ['also', text]),
    ['flags', flags.length > 0 ? `${flags.join(', ')} (see docs/interpretations.md)` : ''],
    ['replay', failure.replay ?? ''],
  ];
  const outputs = [right, given].flatMap((output) => (output ? [only(output, compared)] : []));
  return {
    id: clip(failure.id, 400),
    suite: suite.name,
    kind: failure.kind,
    table: failure.source.table,
    location: failure.location && clip(failure.location, 400),
    input: clip(inputText(suite, input), 2000),
    expected,
    actual,
    notes: notes.flatMap(([label, text]): Note[] => (text ? [[label, clip(text, 2000)]] : [])),
    stderr: stderrOf(failure),
    symbols: outputs.length > 0 ? symbolPicture(suite, input, outputs) : undefined,
    ports: outputs.length > 0 ? portPicture(suite, outputs) : undefined,
    elements: differing.length > 0 ? differencePicture(comparisons) : undefined,
  };
};
