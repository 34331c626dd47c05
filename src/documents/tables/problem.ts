import type { FromSchema } from 'json-schema-to-ts';
import type { Table } from '../../reference/table.js';

export const importProblemSchema = {
  description: 'Something in a document that could not be read. No vector rests on it.',
  type: 'object',
  properties: {
    rule: {
      enum: [
        'unknown-caption',
        'unknown-column',
        'unreadable-table',
        'unreadable-cell',
        'conflicting-tables',
        'field-width',
        'unreadable-object',
        'unusable-table',
      ],
    },
    table: { type: 'string', description: 'Its number, or where it stands if it has none: "after 7.3.1.2.2-4".' },
    message: { type: 'string' },
  },
  required: ['rule', 'table', 'message'],
  additionalProperties: false,
} as const;

export type ImportProblem = Readonly<FromSchema<typeof importProblemSchema>>;

/** Records a problem of the table being read. */
export type Report = (rule: ImportProblem['rule'], message: string) => void;

export const leftOut = 'the table is left out';

export interface Extraction {
  readonly tables: readonly Table[];
  readonly problems: readonly ImportProblem[];
  /** The assumptions that were made while reading. */
  readonly notices: readonly string[];
  /** The document may have an antenna-port table or column that neither these tables nor the release has. */
  readonly mayLackTables?: boolean;
}

/** What a document's tables are read against. */
export interface ParseContext {
  /** Names the document: `TS 38.212 V19.3.0`. */
  readonly source: string;
  /** The tables of the same specification in the release that the document is laid over. */
  readonly known: readonly Table[];
  /** Tables of other releases, which show how a cell may be spelt. */
  readonly examples?: readonly Table[];
  readonly isExcerpt: boolean;
}
