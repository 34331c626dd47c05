import { nameKey } from '../../corpus/csv-layout.js';
import type { Suite } from '../../suites/suite.js';

/** The names that a row may have beside its suite's fields. */
export const marks = ['id', 'suite', 'rejected', 'unsupported', 'error'] as const;
export type Mark = (typeof marks)[number];
export type Side = 'input' | 'output';

/** One answer of a file in any format, before its values have been read. */
export interface Row {
  /** `answers.csv:12` */
  readonly location: string;
  /** Text that is no value stops the job if it stood in a cell, and is a wrong answer if it stood in JSON. */
  readonly isCells: boolean;
  /** For messages: `answers.csv, line 12, column 7 (ports)`. */
  readonly place: (name?: string) => string;
  readonly mark: (name: Mark) => unknown;
  /** What the row gives for one side of the suite, by field name. Undefined if it gives nothing. */
  readonly values: (suite: Suite, side: Side) => Readonly<Record<string, unknown>> | undefined;
}

/** Takes a file's text in pieces, and hands on each row as soon as it is whole. */
export interface RowReader {
  readonly write: (text: string) => void;
  readonly end: () => void | Promise<void>;
}

export interface ReaderContext {
  /** The file, as messages name it. */
  readonly name: string;
  /** The suites that its rows may belong to. */
  readonly suites: readonly Suite[];
  readonly onRow: (row: Row) => void;
  readonly onNotice: (notice: string) => void;
}

/** In characters, for a CSV row or a JSON answer. */
export const longestRecord = 1024 * 1024;
export const deepestNesting = 16;

/** The field that a key or a column names, however it is spelt: `DMRS type`, `input.dmrsType`. */
export const fieldNamed = (suite: Suite, side: Side, name: string): string | undefined => {
  if (Object.hasOwn(suite[side], name)) return name;
  const key = nameKey(name);
  return Object.keys(suite[side]).find((field) => [nameKey(field), side + nameKey(field)].includes(key));
};
