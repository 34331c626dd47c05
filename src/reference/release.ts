import type { TableSet } from './table.js';

/** A release is data: its tables and a few rule switches. The rules never look at its name. */
export interface Release extends TableSet {
  readonly title: string;
  /** False for a draft, and every output that names the release then says so. */
  readonly normative: boolean;
  /** Document to version: `{"TS 38.211": "V16.4.0"}`. */
  readonly specifications: Readonly<Record<string, string>>;
  /** Limits of this release that a user should know. */
  readonly notes: readonly string[];
  readonly suites: readonly string[];
  readonly switches: Readonly<Record<string, boolean>>;
  /** Whether the other reading of an open point is in force. None is where this is absent. */
  readonly readsOtherwise?: (reading: string, version?: string) => boolean;
}
