// Lays the tables of one document over those of a release.
import { basename } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { compareTableNumbers } from '../../corpus/load-tables.js';
import { messageOf } from '../../errors.js';
import type { Release } from '../../reference/release.js';
import type { Row, Table } from '../../reference/table.js';
import { isVoid } from '../structure/caption.js';
import { groupBy } from '../../group-by.js';
import { withoutInputsOf, isAntennaPortKind } from '../tables/antenna-ports/applies-to.js';
import { clauseTextOf } from '../tables/antenna-ports/clause-text.js';
import { type Extraction, type ImportProblem, leftOut } from '../tables/problem.js';
import { readTables } from '../tables/read-tables.js';
import type { SpecDocument } from './open-documents.js';
import { withRowsLeftOut } from './quoted-rows.js';
import { allTables, releaseOfNumber, tablesOf } from './shipped.js';

interface QuotedTable {
  /** As the release now has it, with the rows that an excerpt leaves out. */
  readonly table: Table;
  /** The rows that the document has. */
  readonly rows: readonly Row[];
}

export interface Layer extends Omit<Extraction, 'tables'> {
  readonly release: Release;
  readonly quoted: readonly QuotedTable[];
}

const withTables = (release: Release, tables: readonly Table[]): Release => {
  const byKind = groupBy(
    tables.toSorted((left, right) => compareTableNumbers(left.number, right.number)),
    ({ kind }) => kind,
  );
  return { ...release, kinds: () => [...byKind.keys()].sort(), tables: (kind) => byKind.get(kind) ?? [] };
};

const findSameNumber = (table: Table, tables: readonly Table[]): Table | undefined =>
  tables.find(({ kind, number }) => kind === table.kind && number === table.number);

const listed = (tables: readonly Table[]): string => tables.map(({ number }) => number).join(', ');

const extract = (document: SpecDocument, base: Release): Extraction => {
  const { specification, version, path, isExcerpt } = document;
  const source = `${specification} ${version ?? `(${basename(path)})`}`;
  const [known, examples] = [tablesOf(base, specification), tablesOf(releaseOfNumber(Infinity), specification)];
  return readTables(document, specification, { source, isExcerpt, known, examples }, base);
};

const withUnquotedRows = (
  tables: readonly Table[],
  base: Release,
  former: readonly Table[],
  problems: ImportProblem[],
): QuotedTable[] =>
  tables.flatMap((table) => {
    const baseTable = findSameNumber(table, base.tables(table.kind));
    try {
      return [
        {
          table: baseTable ? withRowsLeftOut(table, baseTable, findSameNumber(table, former)?.rows ?? []) : table,
          rows: table.rows,
        },
      ];
    } catch (error) {
      problems.push({ rule: 'unreadable-table', table: table.number, message: `${messageOf(error)}; ${leftOut}` });
      return [];
    }
  });

/** What becomes of a table of the release that the document does not replace under the same number. */
const keptPart = (table: Table, read: readonly Table[]): Table | undefined => {
  const others = read.filter(({ kind }) => kind === table.kind);
  if (isAntennaPortKind(table.kind)) return withoutInputsOf(table.kind, table, others);
  const isRenumbered = others.some(
    (other) => Object.keys(other.appliesTo).length > 0 && isDeepStrictEqual(other.appliesTo, table.appliesTo),
  );
  return isRenumbered ? undefined : table;
};

export const layOver = async (document: SpecDocument, base: Release): Promise<Layer> => {
  const { specification, isExcerpt, hasTrackedChanges } = document;
  const extraction = extract(document, base);
  const problems = [...extraction.problems];
  const former = isExcerpt && hasTrackedChanges ? extract(await document.before(), base).tables : [];
  const quoted = isExcerpt
    ? withUnquotedRows(extraction.tables, base, former, problems)
    : extraction.tables.map((table) => ({ table, rows: table.rows }));
  const read = quoted.map(({ table }) => table);

  const mentioned = new Set(clauseTextOf(document).lists.flatMap((list) => list.numbers));
  const hasProblem = ({ number }: Table): boolean => problems.some(({ table }) => table === number);
  const isGone = (table: Table): boolean =>
    document.tables.some(({ number, title }) => number === table.number && isVoid(title)) ||
    (isExcerpt ? findSameNumber(table, former) !== undefined : !mentioned.has(table.number));
  const unreplaced = tablesOf(base, specification).filter((table) => !findSameNumber(table, read));
  // Only for antenna ports does the model have a rule for a configuration without a table.
  const removed = unreplaced.filter(
    (table) => !keptPart(table, read) || (isAntennaPortKind(table.kind) && !hasProblem(table) && isGone(table)),
  );
  const inherited = unreplaced.filter((table) => !removed.includes(table));
  const lacking = inherited.filter((table) => !hasProblem(table) && (!isExcerpt || isGone(table)));
  const withProblems = inherited.filter(hasProblem);

  const others = allTables(base).filter(({ clause }) => !clause.startsWith(specification));
  const release = withTables(base, [...others, ...inherited.flatMap((table) => keptPart(table, read) ?? []), ...read]);
  const notices = [
    ...extraction.notices,
    removed[0] && `Tables of ${base.name} that this ${specification} does not have are removed: ${listed(removed)}.`,
    lacking[0] && `Tables of ${base.name} that this ${specification} does not have are kept: ${listed(lacking)}.`,
    withProblems[0] && `The tables of ${base.name} stand in for those that could not be read: ${listed(withProblems)}.`,
  ];
  const { mayLackTables } = extraction;
  return { release, quoted, problems, notices: notices.filter((notice) => notice !== undefined), mayLackTables };
};
