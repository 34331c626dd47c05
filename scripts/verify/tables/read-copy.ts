// The product's reader on a copy of any format. Unlike `import`, it lets a PDF or Markdown copy lose cells.
import { basename } from 'node:path';
import { messageOf } from '../../../src/errors.js';
import { memoized } from '../../../src/memoized.js';
import type { Release } from '../../../src/reference/release.js';
import { textOf } from '../../../src/documents/structure/outline.js';
import { pdsch, pusch } from '../../../src/documents/tables/antenna-ports/applies-to.js';
import { clauseTextOf } from '../../../src/documents/tables/antenna-ports/clause-text.js';
import { extractAntennaPortTables } from '../../../src/documents/tables/antenna-ports/extract-tables.js';
import type { ParsedTable, Specification, TableKind } from '../../../src/documents/tables/kind.js';
import { printedTable } from '../../../src/documents/tables/printed-table.js';
import { candidatesOf } from '../../../src/documents/tables/read-kind.js';
import { tableKinds } from '../../../src/documents/tables/registry.js';
import { openCopy } from '../copies/open-copy.js';

export interface KindInCopies {
  readonly kind: string;
  readonly specification: Specification;
  /** For each table that the copy has, by number, the way to read it. */
  readonly tablesIn: (path: string, release: Release) => Promise<ReadonlyMap<string, () => ParsedTable>>;
}

const describedKind = (kind: TableKind): KindInCopies => ({
  ...kind,
  tablesIn: async (path, release) => {
    const outline = await openCopy(path);
    if ('read' in kind)
      return new Map(candidatesOf(kind, outline).map((table) => [table.number, () => kind.read(printedTable(table))]));
    const clauses = kind.clauses.flatMap((number) => outline.clauses.get(number) ?? []);
    return new Map(
      clauses.map((clause) => [clause.number, () => kind.readText(textOf(clause), clause.number, release)]),
    );
  },
});

/** Read with no table known, so that captions and text alone must say what each is for. */
const antennaPortTablesIn = memoized(async (path: string) => {
  const outline = await openCopy(path);
  const { tables, problems } = extractAntennaPortTables(outline, {
    source: basename(path),
    known: [],
    isExcerpt: false,
  });
  const { widths } = clauseTextOf(outline);
  const faults = [
    ...problems.map(({ table, message }) => `Table ${table}: ${message}`),
    ...tables.flatMap(({ number, notes = [] }) => notes.map((note) => `Table ${number}: ${note}`)),
    ...tables.flatMap(({ number }) => (widths.has(number) ? [] : [`Table ${number}: no width`])),
  ];
  if (faults.length > 0) throw new Error(`${path}:\n${faults.join('\n')}`);
  return tables;
});

const antennaPorts = (kind: string): KindInCopies => ({
  kind,
  specification: 'TS 38.212',
  tablesIn: async (path) => {
    const tables = await antennaPortTablesIn(path);
    return new Map(tables.flatMap((table) => (table.kind === kind ? [[table.number, () => table]] : [])));
  },
});

export const kindsInCopies: readonly KindInCopies[] = [
  antennaPorts(pdsch),
  antennaPorts(pusch),
  ...tableKinds.map(describedKind),
];

/** Names the place in what `work` throws. */
export const withPlace = <Result>(place: string, work: () => Result): Result => {
  try {
    return work();
  } catch (error) {
    throw new Error(`${place}: ${messageOf(error)}`, { cause: error });
  }
};
