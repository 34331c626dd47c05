import { messageOf } from '../../errors.js';
import type { Release } from '../../reference/release.js';
import type { Row, Table } from '../../reference/table.js';

export interface Finding {
  /** A short kebab-case name: `value-gap`. */
  readonly rule: string;
  /** The table's number; empty for a fault that belongs to no one table. */
  readonly table: string;
  /** The table's folder. Numbers are unique only within one. */
  readonly kind?: string;
  readonly message: string;
  /** How the model reads the table, where its index.json lists the fault as a known slip. */
  readonly resolution?: string;
}

/** One rule or a few, for tables of one kind. What it throws becomes an `unreadable-cell` finding. */
export type TableLinter = (table: Table, release: Release) => Iterable<Finding>;

export const finding = ({ number, kind }: Table, rule: string, message: string): Finding => ({
  rule,
  table: number,
  kind,
  message,
});

export const unreadableCell = (table: Table, error: unknown): Finding =>
  finding(table, 'unreadable-cell', messageOf(error).replace(`${table.kind}/${table.number}.csv, `, ''));

/** Runs a check on each row, so that a cell that cannot be read hides nothing in the other rows. */
export function* checkRows(
  table: Table,
  check: (row: Row) => Iterable<Finding>,
  rows: readonly Row[] = table.rows,
): Generator<Finding> {
  for (const row of rows) {
    try {
      yield* check(row);
    } catch (error) {
      yield unreadableCell(table, error);
    }
  }
}
