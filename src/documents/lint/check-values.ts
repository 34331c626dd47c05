import { badCell, listCell, range } from '../../reference/cells.js';
import type { Row, Table } from '../../reference/table.js';
import { formatRanges } from '../../number-ranges.js';
import { checkRows, type Fault, fault, type TableLinter } from './fault.js';
import { isReservedRow, type Layout, type Part, partsOf } from './table-layout.js';

const largestValue = 9999;

const readValues = (table: Table, row: Row, column: string): number[] => {
  const values = listCell(table, row, column);
  if (values.every((value) => value >= 0 && value <= largestValue)) return values;
  throw badCell(table, row, column, `codepoints from 0 to ${largestValue}`);
};

function* checkPart(table: Table, { prefix, rows }: Part, column: string): Generator<Fault> {
  const rowOfValue = new Map<number, Row>();
  const describe = (row: Row): string =>
    `row ${table.rows.indexOf(row) + 1} (${row[column]}${isReservedRow(row) ? ', reserved' : ''})`;
  const report = (rule: string, values: readonly number[], text: string): Fault =>
    fault(rule, `${prefix}${column} ${formatRanges(values)}: ${text}`);
  let unreadRows = rows.length;

  yield* checkRows(
    table,
    function* (row) {
      if (row[column] === '') {
        yield fault('missing-value', `${prefix}row ${table.rows.indexOf(row) + 1}: no ${column}`);
      } else {
        const values = readValues(table, row, column);
        const taken = values.filter((value) => rowOfValue.has(value));
        const earlierRows = new Set(taken.map((value) => describe(rowOfValue.get(value) ?? row)));
        if (taken.length > 0) {
          yield report('value-overlap', taken, `in ${[...earlierRows].join(' and ')}, and again in ${describe(row)}`);
        }
        for (const value of values) if (!rowOfValue.has(value)) rowOfValue.set(value, row);
      }
      unreadRows--;
    },
    rows,
  );

  const last = table.bits === undefined ? Math.max(-1, ...rowOfValue.keys()) : 2 ** table.bits - 1;
  const missing = range(0, last).filter((value) => !rowOfValue.has(value));
  // A gap beside an unreadable value would be the same fault twice.
  if (missing.length > 0 && unreadRows === 0) yield report('value-gap', missing, 'neither defined nor reserved');
  const beyond = [...rowOfValue.keys()].filter((value) => value > last);
  if (beyond.length > 0) yield report('too-many-rows', beyond, `a field of ${table.bits} bits ends at ${last}`);
}

/**
 * `value-gap`, `value-overlap`, `missing-value` and `too-many-rows`. The rows must cover every codepoint of the
 * table's `bits`, or with no `bits`, every one up to the highest.
 */
export const checkValues = (layout: Layout = {}): TableLinter =>
  function* (table) {
    if (table.rows.length === 0) yield fault('value-gap', 'the table has no rows');
    for (const part of partsOf(table, layout)) yield* checkPart(table, part, layout.valueColumn ?? 'value');
  };
