import type { Citation, Scalar } from './answer.js';

/** Cells by column name, as text and in the shape that the document prints them. */
export type Row = Readonly<Record<string, string>>;

/** A fault that the document itself has. */
export interface KnownSlip {
  /** The lint rule that finds it. */
  readonly rule: string;
  readonly resolution: string;
}

/** What `index.json` says of a table. */
export interface TableEntry {
  /** `TS 38.212 7.3.1.2.2` */
  readonly clause: string;
  /** The document the cells were read from: `TS 38.212 V15.3.0`. */
  readonly source: string;
  /** The input values that select this table. A field left out selects nothing; a list allows any of its values. */
  readonly appliesTo?: Readonly<Record<string, Scalar | readonly Scalar[]>>;
  /** Width of the DCI field that indexes the table. */
  readonly bits?: number;
  readonly notes?: readonly string[];
  readonly knownSlips?: readonly KnownSlip[];
}

export interface Table extends TableEntry {
  /** The folder it is in, which says what rule reads it: `pdsch-antenna-ports`. */
  readonly kind: string;
  /** The file's stem: `7.3.1.2.2-1`. */
  readonly number: string;
  readonly appliesTo: NonNullable<TableEntry['appliesTo']>;
  readonly columns: readonly string[];
  readonly rows: readonly Row[];
}

/** The part of a release that holds its tables. */
export interface TableSet {
  readonly name: string;
  /** The kinds of table it has. */
  readonly kinds: () => readonly string[];
  /** Its tables of one kind, inherited ones included, in the order of their numbers. */
  readonly tables: (kind: string) => readonly Table[];
}

export const appliesTo = (table: Table, input: object): boolean => {
  for (const name in table.appliesTo) {
    const [wanted, given] = [table.appliesTo[name], (input as Readonly<Record<string, unknown>>)[name]];
    if (Array.isArray(wanted) ? !wanted.includes(given) : wanted !== given) return false;
  }
  return true;
};

export const findTable = (release: TableSet, kind: string, input: object = {}): Table | undefined =>
  release.tables(kind).find((table) => appliesTo(table, input));

/** For tables without which a suite has no meaning. */
export const requireTable = (release: TableSet, kind: string, input: object = {}): Table => {
  const table = findTable(release, kind, input);
  if (!table) throw new Error(`${release.name} has no ${kind} table for ${JSON.stringify(input)}`);
  return table;
};

export const cite = ({ clause, number }: Table, row?: string): Citation =>
  row === undefined ? { clause, table: number } : { clause, table: number, row };
