import type { Vector } from '../../corpus/vector.js';
import type { Expected } from '../../harness/result.js';
import { isRejected, type Provenance, type Values } from '../../reference/answer.js';
import type { ImportProblem } from '../import/read-document.js';
import { compare, type Comparison, type DiffOptions, type DiffSummary } from './compare.js';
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
  readonly notices: readonly string[];
  readonly summary: DiffSummary;
  readonly changes: readonly Change[];
}

const answerOf = (vector: Vector | undefined): Expected | null => {
  if (!vector) return null;
  return isRejected(vector) ? { rejected: true, rule: vector.rule } : { output: vector.output };
};

const provenanceOf = (vector: Vector | undefined): Provenance | null => {
  if (!vector) return null;
  const { source, related, flags } = vector;
  return { source, ...(related && { related }), ...(flags && { flags }) };
};

const changesOf = (suite: string, { kind, id, input, before, after, movedTo, movedFrom }: Pair): Change[] => {
  if (!kind) return [];
  const provenance = { before: provenanceOf(before), after: provenanceOf(after) };
  const moves = { ...(movedTo && { movedTo: movedTo.id }), ...(movedFrom && { movedFrom: movedFrom.id }) };
  return [{ kind, id, suite, input, before: answerOf(before), after: answerOf(after), provenance, ...moves }];
};

const describeSide = ({ name, release, problems }: Side): DiffSide => {
  const { normative, specifications } = release;
  return { name, release: release.name, normative, specifications, problems };
};

export const diffResult = ({ before, after, suites, notices, summary }: Comparison): DiffResult => ({
  formatVersion: diffFormatVersion,
  before: describeSide(before),
  after: describeSide(after),
  suites: suites.map(({ suite }) => suite.name),
  notices,
  summary,
  changes: suites.flatMap(({ suite, pairs }) => pairs.flatMap((pair) => changesOf(suite.name, pair))),
});

/** What changed between two releases, corpus or draft folders, or TS 38.212 documents. */
export const diff = async (before: string, after: string, options?: DiffOptions): Promise<DiffResult> =>
  diffResult(await compare(before, after, options));
