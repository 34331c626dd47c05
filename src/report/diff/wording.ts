import type { Vector } from '../../corpus/vector.js';
import { isRejected, type Values } from '../../reference/answer.js';
import type { Comparison, DiffSummary } from '../../diff/compare.js';
import { readingChanges } from '../../diff/corrections.js';
import { differingFields, outputOf } from '../../diff/pairs.js';
import { type Side, sideLabel } from '../../diff/side.js';
import type { Suite } from '../../suites/suite.js';
import { formatValue, formatValues, sameValue } from '../../suites/values.js';
import { counted, formatCount } from '../../text.js';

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

/** Whatever could not be read, then the notices. */
export const remarksOf = ({ unread, notices }: Comparison): string[] => [...unread, ...notices];

export const summaryText = (summary: DiffSummary): string =>
  Object.entries(summary)
    .flatMap(([kind, count]) => (count > 0 ? `${formatCount(count)} ${kind}` : []))
    .join(', ') || 'no differences';

/** It says "no differences" only if all in scope was read. */
export const verdictOf = (comparison: Comparison): string => {
  const { summary, editedTables, clauses, unread } = comparison;
  const found = [
    summary.added + summary.removed + summary.changed > 0 && `Vectors: ${summaryText(summary)}`,
    editedTables.length > 0 && counted(editedTables.length, 'edited table'),
    clauses.length > 0 && `${counted(clauses.length, 'clause')} with changed text`,
    unread.length > 0 && `Incomplete: ${counted(unread.length, 'part')} could not be read or compared`,
  ].filter(Boolean);
  if (found.length > 0) return found.join('. ');
  if (!comparison.before.parsed !== !comparison.after.parsed) return 'no differences in the tables';
  return readingChanges(comparison).length > 0 ? 'no differences in the expected answers' : 'no differences';
};

/** As in ids, fields at their default are left out. */
export const inputText = (suite: Suite, input: Values): string =>
  formatValues(
    Object.fromEntries(Object.entries(input).filter(([name, value]) => !sameValue(value, suite.input[name]?.default))),
  );

export const answerText = (vector: Vector): string =>
  isRejected(vector) ? `rejected (${vector.rule})` : formatValues(vector.output) || 'valid';

const longestList = 14;

/** Of a long list, the part where it first differs from the other side's. */
const cellText = (values: Values, other: Values, name: string): string => {
  const [value, theirs] = [values[name], other[name]];
  if (value === undefined) return 'absent';
  if (typeof value !== 'object' || typeof theirs !== 'object' || value.length <= longestList) return formatValue(value);
  const first = value.findIndex((item, at) => item !== theirs[at]);
  const start = Math.max(0, (first < 0 ? value.length : first) - 2);
  const end = start + longestList / 2;
  const items = [...(start > 0 ? ['…'] : []), ...value.slice(start, end), ...(end < value.length ? ['…'] : [])];
  return `[${items.join(' ')}]${value.length === theirs.length ? '' : `(${value.length})`}`;
};

/** Of two outputs, only the fields that differ. */
export const answersText = (before: Vector, after: Vector): [before: string, after: string] => {
  const [left, right] = [outputOf(before), outputOf(after)];
  if (!left || !right) return [answerText(before), answerText(after)];
  const fieldsText = (values: Values, other: Values): string =>
    differingFields(left, right)
      .map((name) => `${name}=${cellText(values, other, name)}`)
      .join(' ');
  return [fieldsText(left, right), fieldsText(right, left)];
};

/** The same on one line, field by field. */
export const changeText = (before: Vector | undefined, after: Vector | undefined): string => {
  const [left, right] = [outputOf(before), outputOf(after)];
  if (!left || !right) return [before, after].flatMap((each) => (each ? answerText(each) : [])).join(' → ');
  return differingFields(left, right)
    .map((name) => `${name} ${cellText(left, right, name)} → ${cellText(right, left, name)}`)
    .join('; ');
};

/** The status of the vector's row in a draft, such as `bracketed`, and the vector's flags. */
export const statusOf = (vector: Vector | undefined): string =>
  [/\(([^()]+)\)$/.exec(vector?.source.row ?? '')?.[1], ...(vector?.flags ?? [])].filter(Boolean).join(', ');
