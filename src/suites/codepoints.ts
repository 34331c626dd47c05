import { listCell, range } from '../reference/cells.js';
import { isUnreadRow, rowFor } from '../reference/nr/antenna-port-table.js';
import type { Release } from '../reference/release.js';
import { uses } from '../reference/switches.js';
import type { Table } from '../reference/table.js';

/** Every value of the table's field, and any printed beyond it, except those of a row that `import` could not read. */
export const codepointsOf = (table: Table, codewords?: number): number[] => {
  const highestPrinted = Math.max(0, ...table.rows.flatMap((row) => listCell(table, row, 'value')));
  const bits = table.bits ?? Math.ceil(Math.log2(highestPrinted + 1));
  return range(0, Math.max(2 ** bits - 1, highestPrinted)).filter(
    (value) => !isUnreadRow(rowFor(table, value, codewords)),
  );
};

/** A release has a feature if one of its tables is for it. */
export const hasTablesFor = (release: Release, kind: string, flags: Readonly<Record<string, boolean>>): boolean =>
  Object.entries(flags).every(
    ([name, set]) => !set || release.tables(kind).some((table) => table.appliesTo?.[name] === true),
  );

/** The values to ask for a configuration with no table. None is asked if an import may have missed the table. */
export const valuesWithoutTable = (release: Release): number[] => (uses(release, 'incompleteTables') ? [] : [0]);
