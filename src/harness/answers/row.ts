import { messageOf, UsageError } from '../../errors.js';
import { suiteOfId } from '../../suites/id.js';
import { suites as allSuites } from '../../suites/registry.js';
import type { Loose } from '../../suites/roles.js';
import type { Suite } from '../../suites/suite.js';
import { maxWireDepth, maxWireLine } from '../protocol/messages.js';
import type { MetaField } from '../protocol/reply-keys.js';

export type Side = 'input' | 'output';

/** A column or a key that is not read, but may be meant for the input `field`. */
export interface PossibleInput {
  readonly noun: 'column' | 'key';
  readonly name: string;
  readonly field: string;
  readonly value: unknown;
}

/** One answer of a file in any format, before its values have been read. */
export interface Row {
  /** `answers.csv:12` */
  readonly location: string;
  /** An unreadable value stops the job in CSV or a workbook. In JSON it is a wrong answer. */
  readonly isFromCsv: boolean;
  /** A JSON row's object, with standard keys. */
  readonly record?: Loose;
  /** For messages: `answers.csv, line 12, column 7 (ports)`. */
  readonly place: (name?: string) => string;
  readonly meta: (name: MetaField) => unknown;
  /** What the row gives for one side of the suite, by field name. Undefined if it gives nothing. */
  readonly values: (suite: Suite, side: Side) => Readonly<Record<string, unknown>> | undefined;
  /** The row's values under unknown names that resemble inputs which it lacks. */
  readonly possibleInputs: (suite: Suite) => readonly PossibleInput[];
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
  /** The first line of a file that `run --save-answers` wrote, or of an adapter's output. */
  readonly onHello: (hello: unknown, place: string) => void;
  readonly onNotice: (notice: string) => void;
}

/** In characters, for a CSV row or a JSON answer. */
export const longestRecord = maxWireLine;
export const deepestNesting = maxWireDepth;

const suiteNames = new Set(allSuites.map(({ name }) => name));

export const isSuiteName = (name: string): boolean => suiteNames.has(name);

/** A column of the user's own may be called `id` too: only an id that starts with a suite's name is a vector's. */
export const idOf = (row: Row): string | undefined => {
  const id = row.meta('id');
  return typeof id === 'string' && isSuiteName(suiteOfId(id)) ? id : undefined;
};

/** Whether the value is "Reserved", which the tables print in place of an output. */
export const saysReserved = (value: unknown): boolean =>
  Array.isArray(value)
    ? saysReserved(value[0]) && value.every(saysReserved)
    : typeof value === 'string' && value.length === 8 && value.toLowerCase() === 'reserved';

export const problemAt = (row: Row, name: string, problem: unknown): UsageError =>
  new UsageError(`${row.place(name)}: ${messageOf(problem)}`);
