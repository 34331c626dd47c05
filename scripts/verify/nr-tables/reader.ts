import type { Release } from '../../../src/reference/release.js';
import type { Table } from '../../../src/reference/table.js';
import type { Document, PrintedTable } from './document.js';
import { rowOf } from '../lte-and-draft-tables/extracted.js';

/** A table in the committed shape. What a copy has lost is an `embeddedObject` in its cell. */
export interface Reading extends Pick<Table, 'rows'> {
  /** Compared where the caption states it. */
  readonly appliesTo?: Table['appliesTo'];
  readonly bits?: number;
  /** What the reading takes on trust. */
  readonly unread?: string;
}

export interface KindReader {
  readonly kind: string;
  readonly specification: string;
  /** The tables of this kind that a document has. */
  readonly numbersIn: (document: Document) => readonly string[];
  readonly read: (document: Document, number: string, release: Release) => Reading;
}

export const numbered =
  (pattern: RegExp): KindReader['numbersIn'] =>
  ({ numbers }) =>
    numbers.filter((number) => pattern.test(number));

export const groupsOf = (pattern: RegExp, text = ''): string[] => {
  const match = pattern.exec(text);
  if (!match) throw new Error(`expected text like ${pattern}, got ${JSON.stringify(text.slice(0, 200))}`);
  return match.slice(1);
};

/** Chapter 6 of TS 38.211 and of TS 38.214 is the uplink. */
export const channelOf = (number: string): string => (number.startsWith('6') ? 'pusch' : 'pdsch');

export interface Body {
  readonly headings: string;
  readonly rows: PrintedTable['rows'];
}

/** Splits at the first row that starts like `key`. Every later row but a note is data, so none can go unseen. */
export const bodyOf = ({ rows }: PrintedTable, key: RegExp, headings: RegExp): Body => {
  const first = rows.findIndex(([cell = '']) => key.test(cell));
  if (first < 0) throw new Error(`no row starts like ${key}`);
  const above = rows.slice(0, first).flat().join('');
  groupsOf(headings, above);
  return { headings: above, rows: rows.slice(first).filter(([cell = '']) => !/^note/i.test(cell)) };
};

export const fullRow = (columns: readonly string[], cells: readonly string[]): Table['rows'][number] => {
  if (cells.length !== columns.length) throw new Error(`expected ${columns.length} cells, got ${cells.join(' | ')}`);
  return rowOf(columns, cells);
};

export const spaced = (list: string): string => list.replaceAll(',', ' ');
