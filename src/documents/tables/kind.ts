import type { TableSet, Table } from '../../reference/table.js';

export const specifications = ['TS 38.211', 'TS 38.212', 'TS 38.214'] as const;
export type Specification = (typeof specifications)[number];

export interface PrintedTable {
  readonly number: string;
  /** On one line, without the number. */
  readonly caption: string;
  /** Headings included. A cell has no spaces and no marks of scripts, so every format gives the same: `l0,7`. */
  readonly rows: readonly (readonly string[])[];
  /** The same cells with their spaces and marks: `l_0, 7`. */
  readonly texts: readonly (readonly string[])[];
}

/** A table in the shape of its CSV file. What a PDF or Markdown copy has lost is an `embeddedObject` in its cell. */
export interface ParsedTable extends Pick<Table, 'rows'> {
  /** Where the document does not state these two, they are the shipped table's. */
  readonly appliesTo?: Table['appliesTo'];
  readonly bits?: number;
  /** What could not be read, and was assumed. */
  readonly unread?: string;
}

interface Kind {
  /** Its folder under a release in tables/. */
  readonly kind: string;
  readonly specification: Specification;
}

/** A kind of numbered table. */
export interface GridKind extends Kind {
  readonly numbers: RegExp;
  /** Finds such a table under a new number, in the same clause. */
  readonly caption?: RegExp;
  /** Throws at any cell that it does not understand. `known` are the inputs of the shipped table with its number. */
  readonly read: (table: PrintedTable, known?: Table['appliesTo'], isExcerpt?: boolean) => ParsedTable;
}

/** A kind of table that the running text states. It has the number of its clause. */
export interface TextKind extends Kind {
  readonly clauses: readonly string[];
  readonly readText: (text: string, clause: string, release: TableSet) => ParsedTable;
}

export type TableKind = GridKind | TextKind;
