// The precoding information and SRI tables of TS 38.212 7.3.1.1.2 are read alike.
import { memoized } from '../../../memoized.js';
import { type Answer, reject } from '../../answer.js';
import { badCell, listCell, raise, range, textCell } from '../../cells.js';
import { cite, type Row, type Table } from '../../table.js';

/** One printed row of a column, or the rows around an ellipsis. */
export interface PrintedRow {
  /** The heading of its column: `nonCoherent`, `maxRank=5`, `N_SRS=4`. */
  readonly column: string;
  readonly printed: string;
  readonly values: readonly number[];
  /** Absent where the cell does not say. */
  readonly layers?: number;
  /** For each value, its TPMI, its index B into a table of combinations, or its SRIs. Absent if reserved. */
  readonly numbers?: readonly (readonly number[])[];
  readonly isCombination: boolean;
}

const printedRowOf = (table: Table, row: Row): PrintedRow => {
  const refuse = (): never => raise(badCell(table, row, 'entry', 'one TPMI or list of SRIs for each value'));
  const form = /^(?:(\d) layers?: )?(?:reserved|(TPMI|B)=(\d+)(?:-(\d+))?|([\d,]+))$/;
  const [, layers, name, first, last = first, list] = form.exec(textCell(table, row, 'entry')) ?? refuse();
  const values = listCell(table, row, 'value');
  const sri = list?.split(',').map(Number);
  const numbers = name ? range(Number(first), Number(last)).map((number) => [number]) : sri && [sri];
  if (numbers && numbers.length !== values.length) refuse();
  return {
    column: textCell(table, row, 'column'),
    printed: textCell(table, row, 'value'),
    values,
    layers: layers ? Number(layers) : sri?.length,
    numbers,
    isCombination: name === 'B',
  };
};

const allPrintedRows = memoized((table: Table) => table.rows.map((row) => printedRowOf(table, row)));

/** The rows of the columns with these headings. A second field has only those of the first field's layers. */
export const printedRowsOf = (table: Table, headings: readonly unknown[], firstLayers?: number): PrintedRow[] =>
  allPrintedRows(table).filter(
    ({ column, layers = firstLayers }) => headings.includes(column) && (firstLayers ?? layers) === layers,
  );

/** Wide enough for the highest value that is not reserved. The reserved rows have printing mistakes. */
export const widthOf = (rows: readonly PrintedRow[]): number =>
  Math.ceil(Math.log2(1 + Math.max(...rows.map(({ values, numbers }) => (numbers ? Math.max(...values) : 0)))));

export interface Codepoint {
  readonly layers: number;
  readonly numbers: readonly number[];
  readonly isCombination: boolean;
}

/** Reserved rows come last in a column, so where one overlaps a row with a meaning, that row wins. */
export const codepointOf = (
  table: Table,
  rows: readonly PrintedRow[],
  value: number,
  bits: number,
): Answer<Codepoint> => {
  if (value >= 2 ** bits) return reject('value-wider-than-field', cite(table));
  const row = rows.find(({ values }) => values.includes(value));
  if (!row) return reject('unlisted-value', cite(table));
  const source = cite(table, `value ${row.printed}`);
  const numbers = row.numbers?.[row.values.indexOf(value)];
  return numbers
    ? { output: { layers: row.layers as number, numbers, isCombination: row.isCombination }, source }
    : reject('reserved-value', source);
};
