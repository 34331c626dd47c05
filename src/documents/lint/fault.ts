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

/** A fault as a linter gives it, before its table is named. */
export type Fault = Pick<LintFault, 'rule' | 'message'>;

/** One rule or a few, for tables of one kind. What it throws becomes an `unreadable-cell` fault. */
export type TableLinter = (table: Table, release: Release) => Iterable<Fault>;

export const fault = (rule: string, message: string): Fault => ({ rule, message });

export const inTable = ({ number, kind }: Table, { rule, message }: Fault): LintFault => ({
  rule,
  table: number,
  kind,
  message,
});

export const unreadableCell = (table: Table, error: unknown): Fault =>
  fault('unreadable-cell', messageOf(error).replace(`${table.kind}/${table.number}.csv, `, ''));

/** Runs a check on each row, so that a cell that cannot be read does not hide faults in other rows. */
export function* checkRows(table: Table, check: (row: Row) => Iterable<Fault>, rows = table.rows): Generator<Fault> {
  for (const row of rows) {
    try {
      yield* check(row);
    } catch (error) {
      yield unreadableCell(table, error);
    }
  }
}

export const eachRow =
  (check: (table: Table, row: Row, release: Release) => Iterable<Fault>): TableLinter =>
  (table, release) =>
    checkRows(table, (row) => check(table, row, release));
