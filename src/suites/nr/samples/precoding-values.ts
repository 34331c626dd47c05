import { range } from '../../../reference/cells.js';
import type { PrecodingColumn } from '../../../reference/nr/precoding/information.js';

export const everyValue = ({ bits }: Pick<PrecodingColumn, 'bits'>): number[] => range(0, 2 ** bits - 1);

/** The values that the column prints, and the last of the field. An ellipsis or a reserved range lies between two. */
export const printedValues = ({ rows, bits }: PrecodingColumn): number[] =>
  [...rows.flatMap(({ values }) => [Math.min(...values), Math.max(...values)]), 2 ** bits - 1].filter(
    (value) => value < 2 ** bits,
  );

/** Every value with a meaning, the ends of the reserved ranges, and those that a slip leaves out of the table. */
export const meaningfulValues = (column: PrecodingColumn): number[] => {
  const reserved = new Set(column.rows.flatMap(({ values, numbers }) => (numbers ? [] : values.slice(1, -1))));
  return everyValue(column).filter((value) => !reserved.has(value));
};
