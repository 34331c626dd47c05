import type { Vector } from '../corpus/vector.js';
import type { Expected } from '../harness/grading/result.js';
import { isRejected, type Provenance, type Values } from '../reference/answer.js';
import type { ImportProblem } from '../documents/import/read-document.js';
import { compare, type Comparison, type DiffOptions, type DiffSummary, type SuiteComparison } from './compare.js';
import type { ClauseChange } from './clauses.js';
import { type Correction, correctionsOf, type ReadingChange, readingChanges } from './corrections.js';
import { changesAnswer, type Effect } from './effects.js';
import { type Feature, featuresOf } from './features.js';
import { type ColumnChange, columnChanges, type EditedTable } from './table-changes.js';
import type { ChangeKind, Pair } from './pairs.js';
import type { Side } from './side.js';

export const diffFormatVersion = 1;

export interface Change {
  readonly kind: ChangeKind;
  readonly id: string;
  readonly suite: string;
  readonly input: Values;
  /** Null for an added vector. */
  readonly before: Expected | null;
  /** Null for a removed vector. */
  readonly after: Expected | null;
  readonly provenance: { readonly before: Provenance | null; readonly after: Provenance | null };
  /** The id that now has this vector's old output: its row moved to another codepoint. */
  readonly movedTo?: string;
  /** The id that used to have this vector's new output. */
  readonly movedFrom?: string;
  readonly cause: Effect['cause'];
}

export interface DiffSide {
  readonly name: string;
  readonly release: string;
  readonly normative: boolean;
  readonly specifications: Readonly<Record<string, string>>;
  /** What could not be read in a document. */
  readonly problems: readonly ImportProblem[];
}

export interface DiffResult {
  readonly formatVersion: typeof diffFormatVersion;
  readonly before: DiffSide;
  readonly after: DiffSide;
  /** The suites compared. */
  readonly suites: readonly string[];
  /** Every limit of the comparison, starting with the lines of `unread`. */
  readonly notices: readonly string[];
  readonly summary: DiffSummary;
  /** Changed answers first, then the vectors of features, then those of another sample. */
  readonly changes: readonly Change[];
  readonly features: readonly Feature[];
  readonly columns: readonly ColumnChange[];
  /** The tables that differ, unless `clauses` shows the edit. */
  readonly editedTables?: readonly EditedTable[];
  readonly corrections: readonly Correction[];
  readonly readings: readonly ReadingChange[];
  /** The cited clauses whose text differs. */
  readonly clauses: readonly ClauseChange[];
  /** What is in scope but was not read or compared. */
  readonly unread: readonly string[];
}

const answerOf = (vector: Vector | undefined): Expected | null => {
  if (!vector) return null;
  return isRejected(vector) ? { rejected: true, rule: vector.rule } : { output: vector.output };
};

const provenanceOf = (vector: Vector | undefined): Provenance | null => {
  if (!vector) return null;
  const { source, sources, related, flags, alternatives } = vector;
  return {
    source,
    ...(sources && { sources }),
    ...(related && { related }),
    ...(flags && { flags }),
    ...(alternatives && { alternatives }),
  };
};

const changesOf = ({ suite: { name: suite }, effects }: SuiteComparison, pair: Pair): Change[] => {
  const { kind, id, input, before, after, movedTo, movedFrom } = pair;
  if (!kind) return [];
  const cause = effects.get(id)?.cause ?? 'feature';
  const provenance = { before: provenanceOf(before), after: provenanceOf(after) };
  const moves = { ...(movedTo && { movedTo: movedTo.id }), ...(movedFrom && { movedFrom: movedFrom.id }) };
  return [{ kind, id, suite, input, before: answerOf(before), after: answerOf(after), provenance, ...moves, cause }];
};

const describeSide = ({ name, release, problems }: Side): DiffSide => {
  const { normative, specifications } = release;
  return { name, release: release.name, normative, specifications, problems };
};

const changesInOrder = (suites: readonly SuiteComparison[]): Change[] => {
  const rankOf = (effect: Effect | undefined): number => {
    if (effect && changesAnswer(effect)) return 0;
    return effect?.cause === 'sampling' ? 2 : 1;
  };
  return [0, 1, 2].flatMap((rank) =>
    suites.flatMap((each) =>
      each.pairs.flatMap((pair) => (rankOf(each.effects.get(pair.id)) === rank ? changesOf(each, pair) : [])),
    ),
  );
};

export const diffResult = (comparison: Comparison): DiffResult => {
  const { before, after, suites, notices, summary, tables, editedTables, clauses, unread } = comparison;
  return {
    formatVersion: diffFormatVersion,
    before: describeSide(before),
    after: describeSide(after),
    suites: suites.map(({ suite }) => suite.name),
    notices: [...unread, ...notices],
    unread,
    summary,
    changes: changesInOrder(suites),
    features: featuresOf(comparison),
    columns: columnChanges(tables),
    editedTables,
    corrections: correctionsOf(comparison),
    readings: readingChanges(comparison),
    clauses,
  };
};

/** What changed between two releases, corpus or draft folders, or documents. */
export const diff = async (before: string, after: string, options?: DiffOptions): Promise<DiffResult> =>
  diffResult(await compare(before, after, options));
