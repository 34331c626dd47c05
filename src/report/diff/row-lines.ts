import type { Vector } from '../../corpus/vector.js';
import { isRejected } from '../../reference/answer.js';
import { groupBy } from '../../group-by.js';
import type { RowChange } from '../../diff/row-changes.js';
import { formatRanges } from '../../number-ranges.js';
import { formatValues } from '../../suites/values.js';
import { answerText, changeText, type Line, statusOf } from './wording.js';

/** This many adjacent rows that moved by the same offset share a line. */
const shortestShift = 4;

const numberOf = (codepoint: string, vector: Vector | undefined): number => Number(vector?.input[codepoint]);

/** `value 3-7 (agreed)`, for vectors of one status. */
const nameRows = (codepoint: string, vectors: readonly (Vector | undefined)[]): string => {
  const status = statusOf(vectors[0]);
  return `${codepoint} ${formatRanges(vectors.map((each) => numberOf(codepoint, each)))}${status && ` (${status})`}`;
};

/** Rows with one key share a line. */
const lineKey = (codepoint: string, row: RowChange, rows: readonly RowChange[]): unknown => {
  const statuses = ({ change, before, after }: RowChange): string =>
    `${change} ${statusOf(before)} / ${statusOf(after)}`;
  if (row.change === 'kept') return statuses(row);
  if (row.change === 'unused') return `${statuses(row)} ${!row.before}`;
  if (row.change !== 'moved') return row;
  const shift = (each: RowChange): string =>
    `${statuses(each)} ${numberOf(codepoint, each.after) - numberOf(codepoint, each.before)}`;
  const alike = new Set(
    rows.filter((each) => shift(each) === shift(row)).map(({ before }) => numberOf(codepoint, before)),
  );
  let [first, last] = [numberOf(codepoint, row.before), numberOf(codepoint, row.before)];
  while (alike.has(first - 1)) first--;
  while (alike.has(last + 1)) last++;
  return last - first + 1 >= shortestShift ? `${shift(row)} ${first}` : row;
};

/** What stands where a row was removed, unless it is another row. */
const replacementText = (after: Vector | undefined): string => {
  if (!after || !isRejected(after)) return '';
  return after.rule === 'reserved-value' ? ', now reserved' : `, now ${answerText(after)}`;
};

const lineOf = (codepoint: string, rows: readonly RowChange[]): Line => {
  const [{ change, before, after, output = {} }] = rows as [RowChange];
  const [from, to] = (['before', 'after'] as const).map((side) =>
    nameRows(
      codepoint,
      rows.map((row) => row[side]),
    ),
  );
  const subject = (before ? from : to) ?? '';
  const cells = formatValues(output);
  const newStatus = statusOf(after) && statusOf(after) !== statusOf(before) ? `, now ${statusOf(after)}` : '';
  switch (change) {
    case 'kept':
      return { mark: 'kept', subject, text: `kept${newStatus}` };
    case 'moved':
      return { mark: 'moved', subject, text: `moved to ${to}${rows.length > 1 ? ', in order' : `: ${cells}`}` };
    case 'changed':
      return { mark: 'changed', subject, text: `changed${newStatus}: ${changeText(before, after)}` };
    case 'removed':
      return { mark: 'removed', subject, text: `removed${replacementText(after)}: ${cells}` };
    case 'added':
      return { mark: 'added', subject, text: `new row: ${cells}` };
    case 'restored':
      return { mark: 'added', subject, text: `restored as ${to}: ${cells}` };
    case 'left-out':
      return { mark: 'kept', subject, text: `still left out: ${cells}` };
    case 'unused':
      return before
        ? { mark: 'removed', subject, text: 'had no row, and no longer a codepoint' }
        : { mark: 'added', subject, text: 'new codepoint without a row' };
  }
};

/** The older table's rows in order, then the new ones. */
export const rowLines = (codepoint: string, rows: readonly RowChange[]): Line[] => {
  const position = ({ before, after }: RowChange): number =>
    before ? numberOf(codepoint, before) : 1e6 + numberOf(codepoint, after);
  const sorted = rows.toSorted((left, right) => position(left) - position(right));
  return [...groupBy(sorted, (row) => lineKey(codepoint, row, rows)).values()].map((each) => lineOf(codepoint, each));
};
