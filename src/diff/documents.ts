// The part of a comparison that only documents need. It is loaded only if a side is one.
import { openCorpus } from '../corpus/corpus.js';
import { UsageError } from '../errors.js';
import type { Table } from '../reference/table.js';
import type { Paragraph } from '../documents/structure/outline.js';
import { groupBy } from '../group-by.js';
import { releaseFor } from '../documents/import/document-release.js';
import { type ClauseChange, compareText, type TextComparison } from './clauses.js';
import type { SuiteComparison } from './compare.js';
import { type Scope, scopeOf, suitesCiting, suitesCitingAnyOf } from './scope.js';
import type { Side } from './side.js';
import { differingSwitches } from '../reference/switches.js';
import { printedRows, type TableChange } from './table-changes.js';
import { textEdits } from './text-edits.js';

interface DocumentScope {
  /** Whether the suite depends on the documents. */
  readonly covers: (suite: string) => boolean;
  readonly compareText: (tables: readonly TableChange[], suites: readonly SuiteComparison[]) => Promise<TextComparison>;
}

const specificationsOf = ({ parsed }: Side): string[] => parsed?.documents.map((each) => each.specification) ?? [];

const rowsOf = (table: Table): Paragraph[] =>
  printedRows(table).map((text) => ({ text, isRow: true, table: table.number }));

/** A release has no text, so its cells are compared. An edited cell shows even if no vector depends on it. */
const cellEdits = (tables: readonly TableChange[], scope: Scope): ClauseChange[] =>
  [...groupBy(tables, ({ after }) => after.clause)].flatMap(([clause, changes]) => {
    const split = clause.lastIndexOf(' ');
    const suites = suitesCiting(scope, clause.slice(0, split), clause.slice(split + 1));
    const edits = changes.flatMap(({ before, after }) => textEdits(rowsOf(before), rowsOf(after)));
    return suites.length > 0 && edits.length > 0 ? [{ clause, suites, edits }] : [];
  });

export const documentScope = (before: Side, after: Side, wanted: readonly string[]): DocumentScope => {
  const [older, newer] = [specificationsOf(before), specificationsOf(after)];
  const parsedSides = [before, after].flatMap(({ parsed }) => parsed ?? []);
  if (parsedSides.length === 2 && !older.some((each) => newer.includes(each))) {
    const [one, other] = [older.join(' and '), newer.join(' and ')];
    throw new UsageError(
      `${before.name} is ${one} and ${after.name} is ${other}; name two versions of one specification`,
    );
  }
  const specifications = [...older, ...newer];
  const bases = parsedSides.map(({ documents }) => releaseFor(documents).name);
  const corpora = [...new Set(bases)].map(openCorpus);
  const scope = scopeOf(corpora, (suite) => wanted.length === 0 || wanted.includes(suite));
  const citing = new Set(suitesCitingAnyOf(scope, specifications));
  const isOwn = ({ clause }: Table): boolean => specifications.some((each) => clause.startsWith(each));
  const [from, to] = [before, after].map(({ parsed, name }) => parsed?.base.name ?? name);
  const hasOtherRules = differingSwitches(before.release, after.release).length > 0;
  const rules = `Vectors follow the rules of ${from} and ${to}, with their tables of the other specifications.`;
  const readsTable = (suite: string): boolean =>
    corpora.some(({ manifest, release }) =>
      manifest.suites.find(({ name }) => name === suite)?.tableKinds?.some((kind) => release.tables(kind).some(isOwn)),
    );
  return {
    covers: (suite) => wanted.length > 0 || citing.has(suite) || readsTable(suite),
    compareText: async (tables, suites) => {
      const { clauses, unread, notices } = await compareText(before, after, scope);
      const vectors = suites
        .flatMap(({ effects }) => [...effects.values()])
        .filter(({ cause }) => cause !== 'sampling');
      const shown = new Set(vectors.flatMap((effect) => [effect.before.source.table, effect.after.source.table]));
      const unshown = tables.filter(
        ({ after: table }) =>
          isOwn(table) && !shown.has(table.number) && !clauses.some((each) => each.clause === table.clause),
      );
      return {
        clauses: [...clauses, ...(parsedSides.length === 1 ? cellEdits(unshown, scope) : [])],
        unread,
        notices: [...(hasOtherRules ? [rules] : []), ...notices],
      };
    },
  };
};
