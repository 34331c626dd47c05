import { listCell } from '../../reference/cells.js';
import type { Row, Table } from '../../reference/table.js';
import { unreadable } from '../tables/antenna-ports/row.js';
import { fault, type TableLinter } from './fault.js';
import { isReservedRow, type Layout, partsOf, rowName } from './table-layout.js';

/** `0-2` and `0,1,2` are one cell. Order is kept: it maps ports to layers. */
const normalCell = (table: Table, row: Row, column: string): string | undefined => {
  try {
    return listCell(table, row, column).join();
  } catch {
    return row[column];
  }
};

/** `duplicate-row`: two rows of one part that are alike in `columns`, or without it, in all but their codepoint. */
export const checkDuplicateRows = (layout: Layout & { readonly columns?: readonly string[] } = {}): TableLinter =>
  function* (table) {
    const columns = layout.columns ?? table.columns.filter((column) => column !== (layout.valueColumn ?? 'value'));
    for (const { prefix, rows } of partsOf(table, layout)) {
      const firstRows = new Map<string, Row>();
      for (const row of rows.filter((each) => !isReservedRow(each) && each.ports !== unreadable)) {
        const meaning = JSON.stringify(columns.map((column) => normalCell(table, row, column)));
        const first = firstRows.get(meaning);
        if (first) {
          const [name, firstName] = [row, first].map((each) => rowName(table, each, layout));
          yield fault('duplicate-row', `${prefix}${name}: the same as ${firstName}`);
        } else {
          firstRows.set(meaning, row);
        }
      }
    }
  };
