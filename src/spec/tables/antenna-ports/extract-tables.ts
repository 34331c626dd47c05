import { isDeepStrictEqual } from 'node:util';
import { compareTableNumbers } from '../../../corpus/load-tables.js';
import type { Table } from '../../../reference/table.js';
import { completeConditions, type Kind, kindOf, narrowBeside, pdsch, shareInputs } from './applies-to.js';
import { type Conditions, readConditions } from './caption.js';
import type { FoundTable, TableFinder } from './find-tables.js';
import { type GridReading, readGrid } from './grid.js';
import { type ImportProblem, leftOut, type Report } from '../../import/problem.js';
import { tableCells } from './table-cells.js';

export interface Extraction {
  readonly tables: readonly Table[];
  readonly problems: readonly ImportProblem[];
}

/** A table as far as it is known from itself alone. */
interface Candidate {
  readonly number: string;
  readonly kind: Kind;
  readonly conditions: Conditions;
  readonly understood: boolean;
  readonly reading: GridReading | undefined;
  readonly report: Report;
  readonly notes: string[];
}

const readCandidate = (found: FoundTable, report: Report): Candidate => {
  const { conditions, understood } = readConditions(found, report);
  if (!found.grid) {
    const follower = found.isObject ? 'an embedded object, not a table,' : 'no table';
    report('unreadable-table', `${follower} follows the caption; ${leftOut}`);
  }
  const reading = found.grid && readGrid(found.grid, report);
  const kind = kindOf(conditions);
  const candidate = { number: found.number, kind, conditions, understood, reading, report, notes: [] };
  const showsDownlink =
    found.title.includes('1000') || reading?.rows.some((row) => row.codewords) || found.number.startsWith('7.3.1.2.');
  if (kind !== pdsch || showsDownlink || !understood) return candidate;
  report('unknown-caption', `nothing says whether it is for PDSCH or for PUSCH; ${leftOut}`);
  return { ...candidate, understood: false };
};

/** Captions do not tell the two-TCI tables from their twins. The text does, and failing that the A of the number. */
const withTciStates = (table: Candidate, all: readonly Candidate[], stated: boolean | undefined): Candidate => {
  const { number, conditions, reading } = table;
  if (table.kind !== pdsch) return table;
  if (stated !== undefined || /\d$/.test(number)) {
    return { ...table, conditions: { ...conditions, twoTciStates: stated ?? false } };
  }
  const hasTwin = all.some((other) => `${other.number}A` === number && shareInputs(other.conditions, conditions));
  // TS 38.212 7.3.1.2.2 allows the entry 1000, 1002, 1003 with two TCI states.
  if (number.endsWith('A') && (hasTwin || reading?.rows.some((row) => row.ports === '0,2,3'))) {
    const notes = ['The text does not say when it applies. As an A table, it is taken to be for two TCI states.'];
    return { ...table, conditions: { ...conditions, twoTciStates: true }, notes };
  }
  if (table.understood) table.report('unknown-caption', `nothing says whether it is for two TCI states; ${leftOut}`);
  return { ...table, understood: false };
};

/** Not the entries of a list of tables, nor a second copy such as a marked-up version beside the clean one. */
const distinctTables = (found: readonly FoundTable[]): FoundTable[] => {
  const seen = new Set<string>();
  const withGrid = new Set(found.flatMap((table) => (table.grid ? [table.number] : [])));
  return found.filter(({ number, title, grid, isObject }) => {
    const key = JSON.stringify([number, title, grid?.map((row) => row.map((cell) => cell.text.trim()))]);
    return (grid || isObject || !withGrid.has(number)) && !seen.has(key) && seen.add(key);
  });
};

/** Turns the captions and grids found in a document of any format into tables. `source` names the document. */
export const extractTables = (finder: TableFinder, source: string): Extraction => {
  const problems = [...finder.problems];
  const { widths, twoTciStates } = finder.clauseText;
  const candidates = distinctTables(finder.tables)
    .map((found) => readCandidate(found, (rule, message) => problems.push({ rule, table: found.number, message })))
    .map((table, _, all) => withTciStates(table, all, twoTciStates.get(table.number)));

  // A table whose cells cannot be read still holds its inputs, so that no other answers for it.
  const claims = candidates.flatMap((table) => {
    if (!table.understood) return [];
    const others = candidates.filter((other) => other !== table && other.kind === table.kind);
    const narrowed = narrowBeside(
      table.kind,
      table.conditions,
      others.map((other) => other.conditions),
    );
    if (!isDeepStrictEqual(narrowed, table.conditions)) {
      table.notes.push(
        'Its caption is silent on a flag that another table is for; it is taken for that flag being off.',
      );
    }
    const conditions = completeConditions(table.kind, narrowed, table.report);
    return conditions ? [{ ...table, conditions }] : [];
  });

  const tables = claims.flatMap((table): Table[] => {
    const { number, kind, conditions, reading, notes, report } = table;
    const rival = claims.find(
      (other) =>
        other !== table &&
        (other.number === number || (other.kind === kind && shareInputs(other.conditions, conditions))),
    );
    if (rival) {
      const fault =
        rival.number === number ? 'another table has this number' : `Table ${rival.number} claims the same inputs`;
      report('conflicting-tables', `${fault}; both are left out`);
      return [];
    }
    const cells = reading && tableCells({ kind, conditions, reading, widths: [...(widths.get(number) ?? [])] }, report);
    const clause = `TS 38.212 ${number.slice(0, number.indexOf('-'))}`;
    return cells ? [{ kind, number, clause, source, appliesTo: conditions, ...cells, ...(notes[0] && { notes }) }] : [];
  });
  return {
    tables: tables.sort((left, right) => compareTableNumbers(left.number, right.number)),
    problems: problems.sort((left, right) => compareTableNumbers(left.table, right.table)),
  };
};
