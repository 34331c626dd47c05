import { corpusFolder } from '../corpus/corpus.js';
import { releaseNames } from '../corpus/load-release.js';
import { readManifest } from '../corpus/manifest.js';
import { hasSameRules } from '../corpus/same-release.js';
import { messageOf, unknownChoice, UsageError } from '../errors.js';
import { once } from '../memoized.js';
import { findSuite } from '../suites/registry.js';
import type { Suite } from '../suites/suite.js';
import { counted } from '../text.js';
import type { ClauseChange } from './clauses.js';
import { type Effect, effectsOf } from './effects.js';
import { type ChangeKind, type Pair, pairVectors } from './pairs.js';
import { openSides, type Side, suitesOf, unreadTest } from './side.js';
import { type EditedTable, editedTables, type TableChange, tableChanges } from './table-changes.js';

export interface DiffOptions {
  /** Every suite of either side if absent or empty. */
  readonly suites?: readonly string[];
}

export type DiffSummary = Readonly<Record<ChangeKind, number>>;

export interface SuiteComparison {
  readonly suite: Suite;
  /** Set where only one side has the suite. */
  readonly whole?: 'added' | 'removed';
  /** Empty where the suite was skipped, because both sides are known to have the same vectors. */
  readonly pairs: readonly Pair[];
  /** By id. Empty where only one side has the suite. */
  readonly effects: ReadonlyMap<string, Effect>;
  /** Vectors left out because their table or row was not read from a document. */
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
  /** The tables that differ, unless `clauses` shows the edit. */
  readonly editedTables: readonly EditedTable[];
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

const shippedSuites = once(() => releaseNames().flatMap((name) => readManifest(corpusFolder(name)).suites));

/** The kinds of table that a suite reads in any shipped release. */
const kindsReadBy = (suite: string): string[] => [
  ...new Set(shippedSuites().flatMap(({ name, tableKinds = [] }) => (name === suite ? tableKinds : []))),
];

const hasSameVectors = (before: Side, after: Side, suite: string): boolean => {
  const [older, newer] = [before.fileHash(suite), after.fileHash(suite)];
  return (older ?? newer) ? older === newer : hasSameRules(before.release, after.release, kindsReadBy(suite));
};

const pairSuite = (before: Side, after: Side, suite: Suite, tables: readonly TableChange[]): SuiteComparison => {
  const { name } = suite;
  const [inBefore, inAfter] = [suitesOf(before).includes(name), suitesOf(after).includes(name)];
  if (inBefore && inAfter && hasSameVectors(before, after, name))
    return { suite, pairs: [], effects: new Map(), uncompared: 0 };
  const older = inBefore ? before.vectors(name) : [];
  const newer = inAfter ? after.vectors(name) : [];
  const [isUnreadBefore, isUnreadAfter] = [unreadTest(before, suite), unreadTest(after, suite)];
  const left = older.filter((vector) => !isUnreadAfter(vector));
  const right = newer.filter((vector) => !isUnreadBefore(vector));
  const pairs = pairVectors(suite, left, right);
  const uncompared = older.length + newer.length - left.length - right.length;
  if (inBefore !== inAfter)
    return { suite, whole: inAfter ? 'added' : 'removed', pairs, effects: new Map(), uncompared };
  const edited = tables.filter(({ suites }) => suites.includes(name));
  return { suite, pairs, effects: effectsOf(suite, pairs, [before.release, after.release], edited), uncompared };
};

/** If the model cannot use a cell of a document, only the suites that need the cell are left out. */
const compareSuite = (before: Side, after: Side, suite: Suite, tables: readonly TableChange[]): SuiteComparison => {
  try {
    return pairSuite(before, after, suite, tables);
  } catch (error) {
    if (!before.parsed && !after.parsed) throw error;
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
    // The NOTE rows of its tables are left out.
    const notes = side.release.notes.filter(
      (note) => !/^Table \S+: /.test(note) || side.parsed?.notices.includes(note),
    );
    yield* notes.map((note) => `${side.name}: ${note}`);
  }
  if (suites.length > 0 && suites.every(({ whole }) => whole)) yield 'No suite compared is on both sides.';
}

/** For each kind of table, the suites compared that read it. */
const readersOf = (suites: readonly string[]): Map<string, string[]> => {
  const readers = new Map<string, string[]>();
  for (const suite of suites) {
    for (const kind of kindsReadBy(suite)) readers.set(kind, [...(readers.get(kind) ?? []), suite]);
  }
  return readers;
};

type OnProgress = (progress: { suite: string; fraction: number }) => void;

export const compareSides = async (
  [before, after]: readonly [Side, Side],
  { suites: wanted = [] }: DiffOptions = {},
  onProgress?: OnProgress,
): Promise<Comparison> => {
  const names = chooseSuites(before, after, wanted);
  const documents =
    (before.parsed ?? after.parsed) && (await import('./documents.js')).documentScope(before, after, wanted);
  const covered = names.filter((name) => documents?.covers(name) ?? true);
  if (!documents && covered.length === 0)
    throw new UsageError(`${before.name} and ${after.name} have no vectors to compare`);
  const readers = readersOf(covered);
  const tables = tableChanges(before.release, after.release, readers);
  const suites = covered.map((suite, at) => {
    onProgress?.({ suite, fraction: at / covered.length });
    return compareSuite(before, after, findSuite(suite), tables);
  });
  const text = await documents?.compareText(tables, suites);
  const clauses = text?.clauses ?? [];
  const differing = suites.flatMap(({ suite, pairs }) => (pairs.some(({ kind }) => kind) ? suite.name : []));
  const edited = editedTables(before.release, after.release, readers, differing);
  return {
    before,
    after,
    suites,
    summary: countChanges(suites.flatMap(({ pairs }) => pairs)),
    tables,
    editedTables: edited.filter((table) => !clauses.some(({ clause }) => clause === table.clause)),
    clauses,
    unread: [...new Set([...unreadOf([before, after], suites), ...(text?.unread ?? [])])],
    notices: [...(text?.notices ?? []), ...noticesOf([before, after], suites)],
  };
};

export const compare = async (
  older: string,
  newer: string,
  options?: DiffOptions,
  onProgress?: OnProgress,
): Promise<Comparison> => compareSides(await openSides(older, newer), options, onProgress);

/** What could not be read in a document may hide a difference, so it counts as one. */
export const differs = ({ summary, editedTables: tables, clauses, unread }: Comparison): boolean =>
  summary.added + summary.removed + summary.changed + tables.length + clauses.length + unread.length > 0;
