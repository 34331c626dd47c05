// The precoding information and SRI tables of TS 38.212 7.3.1.1.2 are read alike.
import { type Answer, reject } from '../../answer.js';
import { badCell, listCell, raise, range, textCell } from '../../cells.js';
import { cite, type Row, type Table } from '../../table.js';

/** One printed row of a column, or the rows around an ellipsis. */
export interface Run {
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

const runOf = (table: Table, row: Row): Run => {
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

const parsed = new WeakMap<Table, readonly Run[]>();

/** The runs of the columns with these headings. A second field has only those of the first field's layers. */
export const runsOf = (table: Table, headings: readonly unknown[], firstLayers?: number): Run[] => {
  const runs = parsed.get(table) ?? table.rows.map((row) => runOf(table, row));
  parsed.set(table, runs);
  return runs.filter(
    ({ column, layers = firstLayers }) => headings.includes(column) && (firstLayers ?? layers) === layers,
  );
};

/** As wide as the highest value that means something: the reserved rows have slips. */
export const widthOf = (runs: readonly Run[]): number =>
  Math.ceil(Math.log2(1 + Math.max(...runs.map(({ values, numbers }) => (numbers ? Math.max(...values) : 0)))));

export interface Codepoint {
  readonly layers: number;
  readonly numbers: readonly number[];
  readonly isCombination: boolean;
}

/** Reserved rows come last in a column, so where one overlaps a row with a meaning, that row wins. */
export const codepointOf = (table: Table, runs: readonly Run[], value: number, bits: number): Answer<Codepoint> => {
  if (value >= 2 ** bits) return reject('value-wider-than-field', cite(table));
  const run = runs.find(({ values }) => values.includes(value));
  if (!run) return reject('unlisted-value', cite(table));
  const source = cite(table, `value ${run.printed}`);
  const numbers = run.numbers?.[run.values.indexOf(value)];
  return numbers
    ? { output: { layers: run.layers as number, numbers, isCombination: run.isCombination }, source }
    : reject('reserved-value', source);
};
