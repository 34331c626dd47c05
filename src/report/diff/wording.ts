import type { Vector } from '../../corpus/vector.js';
import { isRejected, type Values } from '../../reference/answer.js';
import type { Comparison, DiffSummary } from '../../spec/diff/compare.js';
import { differingFields, outputOf } from '../../spec/diff/pairs.js';
import { type Side, sideLabel } from '../../spec/diff/side.js';
import type { Suite } from '../../suites/suite.js';
import { formatValue, formatValues, sameValue } from '../../suites/values.js';
import { formatCount } from '../../text.js';

/** One line of a diff, as plain text. */
export interface Line {
  readonly mark: 'added' | 'removed' | 'changed' | 'moved' | 'kept';
  readonly subject: string;
  readonly text: string;
}

export const titleOf = ({ before, after }: Comparison): string => `${sideLabel(before)} → ${sideLabel(after)}`;

export const versionsOf = (side: Side): string => {
  const versions = Object.entries(side.release.specifications).map((entry) => entry.join(' '));
  return `${sideLabel(side)}: ${versions.join(', ') || side.release.title}`;
};

/** The notices, then whatever could not be read. */
export const remarksOf = ({ before, after, notices }: Comparison): string[] => [
  ...notices,
  ...[before, after].flatMap((side) =>
    side.problems.map(({ table, message }) => `Not read in ${sideLabel(side)}, Table ${table}: ${message}`),
  ),
];

export const summaryText = (summary: DiffSummary): string =>
  Object.entries(summary)
    .flatMap(([kind, count]) => (count > 0 ? `${formatCount(count)} ${kind}` : []))
    .join(', ') || 'no differences';

export const verdictOf = ({ summary, before, after }: Comparison): string =>
  summaryText(summary) + (before.problems.length + after.problems.length > 0 ? ' in what could be read' : '');

/** As in ids, fields at their default are left out. */
export const inputText = (suite: Suite, input: Values): string =>
  formatValues(
    Object.fromEntries(Object.entries(input).filter(([name, value]) => !sameValue(value, suite.input[name]?.default))),
  );

export const answerText = (vector: Vector): string =>
  isRejected(vector) ? `rejected (${vector.rule})` : formatValues(vector.output) || 'valid';

/** Of two outputs, only the fields that differ. */
export const changeText = (before: Vector | undefined, after: Vector | undefined): string => {
  const [left, right] = [outputOf(before), outputOf(after)];
  if (!left || !right) return [before, after].flatMap((each) => (each ? answerText(each) : [])).join(' → ');
  const cell = (values: Values, name: string): string =>
    values[name] === undefined ? 'absent' : formatValue(values[name]);
  return differingFields(left, right)
    .map((name) => `${name} ${cell(left, name)} → ${cell(right, name)}`)
    .join('; ');
};

/** What a vector's citation and flags say of its row besides its number: a draft's `bracketed`. */
export const statusOf = (vector: Vector | undefined): string =>
  [/\(([^()]+)\)$/.exec(vector?.source.row ?? '')?.[1], ...(vector?.flags ?? [])].filter(Boolean).join(', ');
