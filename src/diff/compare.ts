import { openCorpus } from '../corpus/corpus.js';
import { releaseNames } from '../corpus/load-release.js';
import type { Vector } from '../corpus/vector.js';
import { messageOf, unknownChoice, UsageError } from '../errors.js';
import { memoized } from '../memoized.js';
import { findSuite } from '../suites/registry.js';
import type { Suite } from '../suites/suite.js';
import { counted } from '../text.js';
import type { ClauseChange } from './clauses.js';
import { type Effect, effectsOf } from './effects.js';
import { type ChangeKind, type Pair, pairVectors } from './pairs.js';
import { openSides, type Shelf, type Side, silenceOf, suitesOf } from './side.js';
import { type TableChange, tableChanges } from './table-changes.js';

export interface DiffOptions {
  /** Every suite of either side if absent or empty. */
  readonly suites?: readonly string[];
}

export type DiffSummary = Readonly<Record<ChangeKind, number>>;

export interface SuiteComparison {
  readonly suite: Suite;
  /** Set where only one side has the suite. */
  readonly whole?: 'added' | 'removed';
  /** Empty where the two sides are known to be alike without reading them. */
  readonly pairs: readonly Pair[];
  /** By id. Empty where only one side has the suite. */
  readonly effects: ReadonlyMap<string, Effect>;
  /** Vectors left out because a document is silent on them. */
  readonly uncompared: number;
  /** Why a document's tables gave no vectors. */
  readonly failure?: string;
}

export interface Comparison {
  readonly before: Side;
  readonly after: Side;
  readonly suites: readonly SuiteComparison[];
  readonly summary: DiffSummary;
  readonly tables: readonly TableChange[];
  readonly clauses: readonly ClauseChange[];
  /** What is in scope but was not read or compared, and may hide a difference. */
  readonly unread: readonly string[];
  /** What else limits the comparison. */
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

const pairSuite = (before: Side, after: Side, suite: Suite, tables: readonly TableChange[]): SuiteComparison => {
  const { name } = suite;
  const [inBefore, inAfter] = [suitesOf(before).includes(name), suitesOf(after).includes(name)];
  const digest = inBefore && inAfter ? before.digest(name) : undefined;
  if (digest && digest === after.digest(name)) return { suite, pairs: [], effects: new Map(), uncompared: 0 };
  const older = inBefore ? before.vectors(name) : [];
  const newer = inAfter ? after.vectors(name) : [];
  const spokenOf = (vectors: readonly Vector[], isSilent: (vector: Vector) => boolean): Vector[] =>
    vectors.filter((vector) => !isSilent(vector));
  const left = spokenOf(older, silenceOf(after, suite, newer));
  const right = spokenOf(newer, silenceOf(before, suite, older));
  const pairs = pairVectors(suite, left, right);
  const uncompared = older.length + newer.length - left.length - right.length;
  if (inBefore !== inAfter)
    return { suite, whole: inAfter ? 'added' : 'removed', pairs, effects: new Map(), uncompared };
  const edited = tables.filter(({ suites }) => suites.includes(name));
  return { suite, pairs, effects: effectsOf(suite, pairs, [before.release, after.release], edited), uncompared };
};

/** A cell of a document that the model cannot use costs the suites that need it, not the whole comparison. */
const compareSuite = (before: Side, after: Side, suite: Suite, tables: readonly TableChange[]): SuiteComparison => {
  try {
    return pairSuite(before, after, suite, tables);
  } catch (error) {
    if (!before.reading && !after.reading) throw error;
    return { suite, pairs: [], effects: new Map(), uncompared: 0, failure: messageOf(error) };
  }
};

function* unreadOf(sides: readonly Side[], suites: readonly SuiteComparison[]): Generator<string> {
  for (const { name, problems } of sides) {
    yield* problems.map(({ table, message }) => `Not read in ${name}, Table ${table}: ${message}`);
  }
  for (const { suite, failure } of suites) if (failure) yield `Not compared: ${suite.name}, since ${failure}`;
  const uncompared = suites.reduce((sum, suite) => sum + suite.uncompared, 0);
  if (uncompared > 0) {
    yield `Not compared: ${counted(uncompared, 'vector')} whose table or row was not read from the document.`;
  }
}

function* noticesOf(sides: readonly Side[], suites: readonly SuiteComparison[]): Generator<string> {
  for (const side of sides.filter(({ isDocument }) => isDocument)) {
    // The rest are the NOTE rows of its tables.
    const notes = side.release.notes.filter(
      (note) => !/^Table \S+: /.test(note) || side.reading?.notices.includes(note),
    );
    yield* notes.map((note) => `${side.name}: ${note}`);
  }
  if (suites.length > 0 && suites.every(({ whole }) => whole)) yield 'No suite compared is on both sides.';
}

/** For each kind of table, the suites compared that read it. */
const readersOf = (suites: readonly string[], shelf: Shelf): Map<string, string[]> => {
  const readers = new Map<string, string[]>();
  for (const { name, tableKinds = [] } of releaseNames().flatMap((release) => shelf(release).manifest.suites)) {
    if (!suites.includes(name)) continue;
    for (const kind of tableKinds) readers.set(kind, [...(readers.get(kind) ?? []), name]);
  }
  return readers;
};

export const compare = async (
  older: string,
  newer: string,
  { suites: wanted = [] }: DiffOptions = {},
): Promise<Comparison> => {
  const shelf = memoized(openCorpus);
  const [before, after] = await openSides(older, newer, shelf);
  const names = chooseSuites(before, after, wanted);
  const documents =
    (before.reading ?? after.reading) && (await import('./documents.js')).documentScope(before, after, shelf, wanted);
  const covered = names.filter((name) => documents?.covers(name) ?? true);
  if (!documents && covered.length === 0)
    throw new UsageError(`${before.name} and ${after.name} have no vectors to compare`);
  const tables = tableChanges(before.release, after.release, readersOf(covered, shelf));
  const suites = covered.map((name) => compareSuite(before, after, findSuite(name), tables));
  const text = await documents?.compareText(tables, suites);
  return {
    before,
    after,
    suites,
    summary: countChanges(suites.flatMap(({ pairs }) => pairs)),
    tables,
    clauses: text?.clauses ?? [],
    unread: [...new Set([...unreadOf([before, after], suites), ...(text?.unread ?? [])])],
    notices: [...(text?.notices ?? []), ...noticesOf([before, after], suites)],
  };
};

/** What could not be read in a document may hide a difference, so it counts as one. */
export const differs = ({ summary, clauses, unread }: Comparison): boolean =>
  summary.added + summary.removed + summary.changed + clauses.length + unread.length > 0;
