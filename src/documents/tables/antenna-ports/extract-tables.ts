import { isDeepStrictEqual } from 'node:util';
import { UsageError } from '../../../errors.js';
import type { Table } from '../../../reference/table.js';
import { clauseOfTable } from '../../structure/caption.js';
import type { Outline } from '../../structure/outline.js';
import { type Extraction, leftOut, type ParseContext } from '../problem.js';
import { completeConditions, withFlagsOff, pdsch, shareInputs } from './applies-to.js';
import { type Candidate, readCandidate } from './candidate.js';
import { clauseTextOf } from './clause-text.js';
import { findAntennaPortTables, type FoundTable } from './find-tables.js';
import { tableCells } from './table-cells.js';

const tableLimit = 1000;

/** Captions do not say which tables are for two TCI states. The clause's text does, or else the A in the number. */
const withTciStates = (table: Candidate, all: readonly Candidate[], stated: boolean | undefined): Candidate => {
  const { number, conditions, parsed } = table;
  if (table.kind !== pdsch || (stated === undefined && 'twoTciStates' in conditions)) return table;
  if (stated !== undefined || /\d$/.test(number)) {
    return { ...table, conditions: { ...conditions, twoTciStates: stated ?? false } };
  }
  const hasTableWithoutA = all.some(
    (other) => `${other.number}A` === number && shareInputs(other.conditions, conditions),
  );
  // TS 38.212 7.3.1.2.2 allows the entry 1000, 1002, 1003 with two TCI states.
  if (number.endsWith('A') && (hasTableWithoutA || parsed?.rows.some((row) => row.ports === '0,2,3'))) {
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

export const extractAntennaPortTables = (outline: Outline, context: ParseContext): Extraction => {
  const { source, isExcerpt } = context;
  const { tables: found, problems } = findAntennaPortTables(outline);
  if (found.length > tableLimit)
    throw new UsageError(`${source} has more than the limit of ${tableLimit} antenna-port tables`);
  const { widths, twoTciStates } = clauseTextOf(outline);
  const candidates = distinctTables(found)
    .map((table) =>
      readCandidate(table, context, (rule, message) => problems.push({ rule, table: table.number, message })),
    )
    .map((table, _, all) => withTciStates(table, all, twoTciStates.get(table.number)));

  // A table whose cells cannot be read still takes its inputs, so that no other table answers them.
  const claims = candidates.flatMap((table) => {
    if (!table.understood) return [];
    const others = candidates.filter((other) => other !== table && other.kind === table.kind);
    const narrowed = withFlagsOff(
      table.kind,
      table.conditions,
      others.map((other) => other.conditions),
    );
    if (![table.conditions, table.baseTable?.appliesTo].some((known) => isDeepStrictEqual(narrowed, known))) {
      table.notes.push(
        'Its caption is silent on a flag that another table is for; it is taken for that flag being off.',
      );
    }
    const conditions = completeConditions(table.kind, narrowed, table.report);
    return conditions ? [{ ...table, conditions }] : [];
  });

  const tables = claims.flatMap((table): Table[] => {
    const { number, kind, conditions, parsed, notes, report } = table;
    const conflicting = claims.find(
      (other) =>
        other !== table &&
        (other.number === number || (other.kind === kind && shareInputs(other.conditions, conditions))),
    );
    if (conflicting) {
      const fault =
        conflicting.number === number
          ? 'another table has this number'
          : `Table ${conflicting.number} claims the same inputs`;
      report('conflicting-tables', `${fault}; both are left out`);
      return [];
    }
    // The rows that an excerpt quotes need not reach the end of the field.
    const baseBits = isExcerpt ? table.baseTable?.bits : undefined;
    const stated = baseBits === undefined ? [...(widths.get(number) ?? [])] : [];
    const cells = parsed && tableCells({ kind, conditions, parsed, widths: stated }, report);
    if (!cells) return [];
    const [clause, bits] = [`TS 38.212 ${clauseOfTable(number)}`, Math.max(cells.bits ?? 0, baseBits ?? 0)];
    return [{ kind, number, clause, source, appliesTo: conditions, ...cells, bits, ...(notes[0] && { notes }) }];
  });
  const numbers = new Set([...tables, ...context.known].map(({ number }) => number));
  const mayLackTables = problems.some(({ rule, table }) => rule === 'unknown-column' || !numbers.has(table));
  return { tables, problems, notices: candidates.flatMap(({ notices }) => notices), mayLackTables };
};
