import { messageOf } from '../../errors.js';
import type { Release } from '../../reference/release.js';
import type { Row, Table } from '../../reference/table.js';

export interface LintFault {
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

/** One rule or a few, for tables of one kind. What it throws becomes an `unreadable-cell` fault. */
export type TableLinter = (table: Table, release: Release) => Iterable<LintFault>;

export const fault = ({ number, kind }: Table, rule: string, message: string): LintFault => ({
  rule,
  table: number,
  kind,
  message,
});

export const unreadableCell = (table: Table, error: unknown): LintFault =>
  fault(table, 'unreadable-cell', messageOf(error).replace(`${table.kind}/${table.number}.csv, `, ''));

/** Runs a check on each row, so that a cell that cannot be read does not hide faults in other rows. */
export function* checkRows(
  table: Table,
  check: (row: Row) => Iterable<LintFault>,
  rows: readonly Row[] = table.rows,
): Generator<LintFault> {
  for (const row of rows) {
    try {
      yield* check(row);
    } catch (error) {
      yield unreadableCell(table, error);
    }
  }
}
