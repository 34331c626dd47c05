import type { FailureView } from './failure-view.js';
import type { Span } from './mark-difference.js';
import { differenceLines } from '../slot-picture.js';
import { wrap } from '../../text.js';

type Paint = (text: string) => string;
type Fields = readonly (readonly Span[])[];

export interface LineStyle {
  readonly width: number;
  readonly expected: Paint;
  readonly actual: Paint;
  readonly dim: Paint;
}

export const plainStyle: LineStyle = { width: 110, expected: String, actual: String, dim: String };

const labelWidth = 12;
const label = (text: string): string => `  ${text}`.padEnd(labelWidth);
const lengthOf = (spans: readonly Span[]): number => spans.reduce((total, { text }) => total + text.length, 0);
const marksIn = (spans: readonly Span[] = []): number => spans.filter(({ marked }) => marked).length;

/** Fields side by side while they fit; one too long for a line is broken between its spans. */
const fill = (fields: Fields, availableWidth: number): Span[][] => {
  let line: Span[] = [];
  const lines = [line];
  for (const field of fields) {
    if (line.length > 0 && lengthOf(line) + 1 + lengthOf(field) > availableWidth) lines.push((line = []));
    if (line.length > 0) line.push({ text: ' ', marked: false });
    for (const span of field) {
      if (line.length > 1 && lengthOf(line) + span.text.length > availableWidth) lines.push((line = []));
      line.push(span);
    }
  }
  return lines;
};

const answerLines = (name: string, fields: Fields, availableWidth: number, paint: Paint, carets: boolean): string[] =>
  fill(fields, availableWidth).flatMap((spans, index) => {
    const line =
      label(index === 0 ? name : '') + spans.map(({ text, marked }) => (marked ? paint(text) : text)).join('');
    const under = spans
      .map(({ text, marked }) => (marked ? '^' : ' ').repeat(Math.min(text.length, availableWidth)))
      .join('');
    return carets && marksIn(spans) > 0 ? [line, label('') + paint(under.trimEnd())] : [line];
  });

/** A failure as text. Carets mark what is wrong in the actual answer, or else what it lacks of the expected one. */
export const failureLines = (view: FailureView, style: LineStyle): string[] => {
  const { width, dim } = style;
  const availableWidth = Math.max(width - labelWidth, 20);
  const lacks = view.expected.some((spans, at) => marksIn(spans) > marksIn(view.actual[at]));
  const drawn = [view.symbols, view.elements].flatMap(differenceLines);
  return [
    view.id,
    ...wrap(label('input'), view.input, width),
    ...answerLines('expected', view.expected, availableWidth, style.expected, lacks),
    ...answerLines('actual', view.actual, availableWidth, style.actual, view.kind === 'wrong-output'),
    ...drawn.map((line) => label('') + dim(line)),
    ...view.notes.flatMap(([name, text]) => (name === 'replay' ? label(name) + text : wrap(label(name), text, width))),
    ...(view.location ? [label('at') + view.location] : []),
    ...view.stderr.map((line, index) => `${label(index === 0 ? 'stderr' : '')}${dim(`| ${line}`)}`),
  ];
};
