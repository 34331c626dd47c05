export type Scalar = number | boolean | string;
export type Value = Scalar | readonly Scalar[];

/** An input or an output of any suite. An absent field has no key. */
export type Values = Readonly<Record<string, Value>>;

export interface Citation {
  /** With its specification: `TS 38.212 7.3.1.2.2`. */
  readonly clause: string;
  /** The number alone: `7.3.1.2.2-3`. */
  readonly table?: string;
  /** `value 23`, `l_d 10`. */
  readonly row?: string;
}

/** A further answer that passes, and the readings that together give it. */
export type Alternative = {
  readonly readings: readonly string[];
  /** With `corrected-later`, the later texts that say so: `TS 38.214 V16.4.0`. */
  readonly versions?: readonly string[];
} & ({ readonly output: Values } | { readonly rejected: true; readonly rule: string });

export interface Provenance {
  readonly source: Citation;
  /** The place behind each output field that does not come from `source`. */
  readonly sources?: Readonly<Record<string, Citation>>;
  /** The further clauses and tables that the answer was built from, as `formatCitation` writes them. */
  readonly related?: readonly string[];
  /** Headings of docs/interpretations.md: the text allows two readings, and the answer depends on the one chosen. */
  readonly flags?: readonly string[];
  /** The answers that the other readings give. */
  readonly alternatives?: readonly Alternative[];
}

export interface Accepted<Output = Values> extends Provenance {
  readonly output: Output;
}

export interface Rejected extends Provenance {
  readonly rejected: true;
  /** A short kebab-case name: `reserved-value`. */
  readonly rule: string;
}

export type Answer<Output = Values> = Accepted<Output> | Rejected;

export const reject = (rule: string, source: Citation): Rejected => ({ rejected: true, rule, source });

export const isRejected = <Output>(answer: Answer<Output>): answer is Rejected => 'rejected' in answer;

export const formatCitation = ({ clause, table, row }: Citation): string =>
  [clause, table && `Table ${table}`, row].filter(Boolean).join(', ');
