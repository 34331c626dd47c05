import { groupBy } from '../../group-by.js';
import { printedRowsOf, widthOf } from '../../reference/nr/precoding/codepoints.js';
import type { Row } from '../../reference/table.js';
import { checkValues } from './check-values.js';
import type { TableLinter } from './fault.js';

/** Each column must cover its own width; in a table for the second field, once for each number of layers. */
export const checkColumns: TableLinter = function* (table, release) {
  const partOf = ({ column = '', entry = '' }: Row): string => {
    if (table.appliesTo.second !== true) return column;
    return `${column}, rank ${/^\d(?= layer)/.exec(entry)?.[0] ?? entry.split(',').length}`;
  };
  for (const [part, rows] of groupBy(table.rows, partOf)) {
    const bits = widthOf(printedRowsOf(table, [rows[0]?.column]));
    for (const found of checkValues()({ ...table, rows, bits }, release)) {
      yield { ...found, message: `${part}: ${found.message}` };
    }
  }
};
