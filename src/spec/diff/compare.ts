import type { Vector } from '../../corpus/vector.js';
import { unknownChoice, UsageError } from '../../errors.js';
import { countOf } from '../../harness/wording.js';
import { findSuite } from '../../suites/registry.js';
import type { Suite } from '../../suites/suite.js';
import { type ChangeKind, type Pair, pairVectors } from './pairs.js';
import { openSides, type Side, sideLabel, silenceOf, suitesOf } from './side.js';

export interface DiffOptions {
  /** Every suite of either side if absent or empty. */
  readonly suites?: readonly string[];
}

export type DiffSummary = Readonly<Record<ChangeKind, number>>;

export interface SuiteComparison {
  readonly suite: Suite;
  /** Set where only one side has the suite. */
  readonly whole?: 'added' | 'removed';
  readonly pairs: readonly Pair[];
  /** Vectors left out because a document is silent on them. */
  readonly uncompared: number;
}

export interface Comparison {
  readonly before: Side;
  readonly after: Side;
  readonly suites: readonly SuiteComparison[];
  readonly summary: DiffSummary;
  /** What limits the comparison. */
  readonly notices: readonly string[];
}

export const countChanges = (pairs: Iterable<Pair>): DiffSummary => {
  const summary = { added: 0, removed: 0, changed: 0 };
  for (const { kind } of pairs) if (kind) summary[kind]++;
  return summary;
};

const chooseSuites = (before: Side, after: Side, wanted: readonly string[]): string[] => {
  const all = [...new Set([...suitesOf(after), ...suitesOf(before)])];
  const documents = [before, after].filter((side) => side.isDocument);
  const yielded = documents.flatMap(suitesOf);
  const comparable = documents.length === 0 ? all : all.filter((name) => yielded.includes(name));
  for (const name of wanted) {
    if (!all.includes(name)) throw unknownChoice('suite', name, comparable);
    if (!comparable.includes(name)) {
      throw new UsageError(`a document yields no ${name} vectors; choose from ${comparable.join(', ')}`);
    }
  }
  return wanted.length === 0 ? comparable : comparable.filter((name) => wanted.includes(name));
};

const compareSuite = (before: Side, after: Side, name: string): SuiteComparison => {
  const suite = findSuite(name);
  const [inBefore, inAfter] = [suitesOf(before).includes(name), suitesOf(after).includes(name)];
  const older = inBefore ? before.vectors(name) : [];
  const newer = inAfter ? after.vectors(name) : [];
  const spokenOf = (vectors: readonly Vector[], isSilent: (vector: Vector) => boolean): Vector[] =>
    vectors.filter((vector) => !isSilent(vector));
  const left = spokenOf(older, silenceOf(after, suite, newer));
  const right = spokenOf(newer, silenceOf(before, suite, older));
  return {
    suite,
    ...(inBefore !== inAfter && { whole: inAfter ? 'added' : 'removed' }),
    pairs: pairVectors(suite, left, right),
    uncompared: older.length + newer.length - left.length - right.length,
  };
};

function* noticesOf(sides: readonly Side[], suites: readonly SuiteComparison[]): Generator<string> {
  const documents = sides.filter((side) => side.isDocument);
  const names = suites.map(({ suite }) => suite.name);
  if (documents.length > 0) {
    yield `A document yields only the antenna-port suites, so the comparison covers only ${names.join(' and ')}.`;
  }
  for (const side of documents) {
    // The rest are the NOTE rows of its tables.
    const notes = side.release.notes.filter((note) => !note.startsWith('Table '));
    yield* notes.map((note) => `${sideLabel(side)}: ${note}`);
  }
  const uncompared = suites.reduce((sum, suite) => sum + suite.uncompared, 0);
  if (uncompared > 0) {
    yield `Not compared: ${countOf(uncompared, 'vector')} whose table or row was not read from the document.`;
  }
  if (suites.every(({ whole }) => whole)) yield 'No suite compared is on both sides.';
}

export const compareSides = (before: Side, after: Side, { suites: wanted = [] }: DiffOptions = {}): Comparison => {
  const suites = chooseSuites(before, after, wanted).map((name) => compareSuite(before, after, name));
  const pairs = suites.flatMap((suite) => suite.pairs);
  if (pairs.length === 0) throw new UsageError(`${before.name} and ${after.name} have no vectors to compare`);
  return { before, after, suites, summary: countChanges(pairs), notices: [...noticesOf([before, after], suites)] };
};

export const compare = async (before: string, after: string, options?: DiffOptions): Promise<Comparison> =>
  compareSides(...(await openSides(before, after)), options);

/** What could not be read in a document may hide a difference, so it counts as one. */
export const differs = ({ summary, before, after }: Comparison): boolean =>
  summary.added + summary.removed + summary.changed + before.problems.length + after.problems.length > 0;
