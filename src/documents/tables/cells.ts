// What the descriptions of table kinds share.
import type { Row } from '../../reference/table.js';
import { describeText } from '../structure/block.js';
import type { PrintedTable } from './kind.js';

export const groupsOf = (pattern: RegExp, text = ''): string[] => {
  const match = pattern.exec(text);
  if (!match) throw new Error(`cannot read ${describeText(text)}`);
  return match.slice(1);
};

/** Chapter 6 of TS 38.211 and of TS 38.214 is the uplink. */
export const channelOf = (number: string): string => (number.startsWith('6') ? 'pusch' : 'pdsch');

export interface Body {
  readonly headings: string;
  readonly rows: PrintedTable['rows'];
}

/** Splits at the first row that starts like `key`. Every later row but a note is data, so no row is skipped. */
export const bodyOf = ({ rows }: PrintedTable, key: RegExp, headings: RegExp): Body => {
  const first = rows.findIndex(([cell = '']) => key.test(cell));
  if (first < 0) throw new Error('no row has the first cell that this kind of table needs');
  const above = rows.slice(0, first).flat().join('');
  if (!headings.test(above)) throw new Error(`the headings are not those of such a table: ${describeText(above)}`);
  return { headings: above, rows: rows.slice(first).filter(([cell = '']) => !/^note/i.test(cell)) };
};

export const rowOf = (columns: readonly string[], cells: readonly (string | undefined)[]): Row =>
  Object.fromEntries(columns.map((column, at) => [column, cells[at] ?? '']));

export const fullRow = (columns: readonly string[], cells: readonly string[]): Row => {
  if (cells.length !== columns.length) throw new Error(`expected ${columns.length} cells, got ${cells.join(' | ')}`);
  return rowOf(columns, cells);
};

export const spaced = (list: string): string => list.replaceAll(',', ' ');
