import { range } from '../../../reference/cells.js';
import type { Table } from '../../../reference/table.js';
import { leftOut, type Report } from '../problem.js';
import { type Kind, pdsch } from './applies-to.js';
import type { Conditions } from './caption.js';
import type { ParsedGrid } from './grid.js';
import { type Column, columnOrder } from './header.js';
import { boundsOf, type ReadRow, reserved, unreadable, widthLimit } from './row.js';

const fieldWidth = (needed: number, stated: readonly number[], report: Report): number => {
  if (stated.length === 0 || stated.includes(needed)) return needed;
  const [only = needed] = stated;
  const bits = stated.length === 1 && only <= widthLimit ? only : needed;
  report('field-width', `the text gives the field ${stated.join(' or ')} bits, but the table's values take ${needed}`);
  return bits;
};

/** A value with no row is rejected, so where a row may be lost, the values that it may have had are marked. */
const markLostRows = (rows: readonly ReadRow[], bits: number, cutShort: boolean): ReadRow[] => {
  const placed = rows.filter((row) => row.value);
  if (placed.length === rows.length && !cutShort) return placed;
  const bounds = placed.map(boundsOf);
  const gaps: [number, number][] = [];
  for (const value of range(0, 2 ** bits - 1)) {
    if (bounds.some(([first, last]) => first <= value && value <= last)) continue;
    const gap = gaps.at(-1);
    if (gap?.[1] === value - 1) gap[1] = value;
    else gaps.push([value, value]);
  }
  // With no gap to fill, the lost row overlaps another, and would win over a reserved range.
  if (gaps.length === 0) return placed.map((row) => (row.ports === reserved ? { ...row, ports: unreadable } : row));
  const marks = gaps.map(([first, last]) => (first === last ? `${first}` : `${first}-${last}`));
  return [...placed, ...marks.map((value) => ({ value, ports: unreadable }))];
};

const isMarked = ({ ports }: ReadRow): boolean => ports === reserved || ports === unreadable;

/** Why the rows do not suit what the caption says, if they do not. */
const mismatch = (kind: Kind, conditions: Conditions, { rows, columns, halves }: ParsedGrid): string | undefined => {
  if (conditions.maxLength === 2 && !columns.includes('frontLoadSymbols')) return 'no column for frontLoadSymbols';
  if (kind !== pdsch) return rows.some((row) => row.codewords) ? 'an uplink table has codeword headings' : undefined;
  return halves > 1 && rows.some((row) => !row.codewords) ? 'its halves have no codeword headings' : undefined;
};

interface CellSource {
  readonly kind: Kind;
  readonly conditions: Conditions;
  readonly parsed: ParsedGrid;
  /** The field widths that the clause's text allows. */
  readonly widths: readonly number[];
}

/** The columns, rows and field width of a table as the model takes them. */
export const tableCells = (
  { kind, conditions, parsed, widths }: CellSource,
  report: Report,
): Pick<Table, 'bits' | 'columns' | 'rows'> | undefined => {
  const fault = mismatch(kind, conditions, parsed);
  if (fault) return void report('unreadable-table', `${fault}; ${leftOut}`);

  const present = new Set<string>([...parsed.columns, ...parsed.rows.flatMap(Object.keys)]);
  if (kind === pdsch) present.add('codewords');
  if (conditions.pi2Bpsk) present.add('nScid');
  const columns = columnOrder.filter((column) => present.has(column));
  const highest = parsed.rows.reduce((most, row) => Math.max(most, boundsOf(row)[1]), 1);
  const needed = highest.toString(2).length;
  const hasLostRow = parsed.rows.some((row) => !row.value);
  const [statedWidth = 0] = widths.length === 1 ? widths : [];
  const bits = fieldWidth(hasLostRow ? Math.min(Math.max(needed, statedWidth), widthLimit) : needed, widths, report);

  const fill = (row: ReadRow, codewords: string): Record<string, string> => {
    const given: ReadRow = { frontLoadSymbols: '1', ...row, codewords };
    const lacking = isMarked(row) ? undefined : columns.find((column) => !given[column]);
    if (lacking) report('unreadable-cell', `value ${row.value}: no ${lacking} is given`);
    const mark = lacking ? unreadable : isMarked(row) ? row.ports : undefined;
    const cell = (column: Column): string =>
      (column === 'codewords' || column === 'value' ? given[column] : (mark ?? given[column])) ?? '';
    return Object.fromEntries(columns.map((column) => [column, cell(column)]));
  };
  const rows = ['1', '2'].flatMap((codewords) => {
    const half = parsed.rows.filter((row) => (row.codewords ?? '1') === codewords);
    return half.length > 0 ? markLostRows(half, bits, needed < bits).map((row) => fill(row, codewords)) : [];
  });
  return { bits, columns, rows };
};
