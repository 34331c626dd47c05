import type { Table } from '../../../reference/table.js';
import { isOmission, isRowOf } from '../../structure/omission.js';
import { leftOut, type ParseContext, type Report } from '../problem.js';
import {
  agreesWith,
  conditionsOf,
  isAntennaPortKind,
  type Kind,
  kindOf,
  missingConditions,
  pdsch,
} from './applies-to.js';
import { type Conditions, readConditions } from './caption.js';
import type { FoundTable } from './find-tables.js';
import { type ParsedGrid, readGrid } from './grid.js';

/** What is known of a table before it is compared with the document's other tables. */
export interface Candidate {
  readonly number: string;
  readonly kind: Kind;
  readonly conditions: Conditions;
  readonly understood: boolean;
  readonly parsed: ParsedGrid | undefined;
  /** The release's table with the same number and shape, if the caption matches its inputs. */
  readonly baseTable?: Table;
  readonly report: Report;
  readonly notes: string[];
  readonly notices: readonly string[];
}

/** Later versions add columns, such as those for OCC, so only the two that follow from the inputs count. */
const hasShapeOf = (known: Table, { columns, rows }: ParsedGrid): boolean =>
  (known.appliesTo.maxLength === 1 || columns.includes('frontLoadSymbols')) &&
  (known.kind === pdsch || !rows.some((row) => row.codewords));

export const readCandidate = (found: FoundTable, { known, isExcerpt }: ParseContext, report: Report): Candidate => {
  const { number, title, grid, isObject } = found;
  const { conditions, faults, alwaysTrue } = readConditions(found);
  if (!grid) {
    report(
      'unreadable-table',
      `${isObject ? 'an embedded object, not a table,' : 'no table'} follows the caption; ${leftOut}`,
    );
  }
  const parsed = grid && readGrid(isExcerpt ? grid.filter((row) => !isRowOf(isOmission, row)) : grid, report);
  const candidate = {
    number,
    kind: kindOf(conditions),
    conditions,
    understood: true,
    parsed,
    report,
    notes: [],
    notices: [],
  };

  const baseTable = known.find((table) => table.number === number && agreesWith(conditions, table));
  if (baseTable && isAntennaPortKind(baseTable.kind) && (!parsed || hasShapeOf(baseTable, parsed))) {
    const missing = missingConditions(baseTable.kind, conditions).filter((name) => name !== 'twoTciStates');
    const warnings = [...faults, ...alwaysTrue, ...missing.map((name) => `the caption does not give ${name}`)];
    const notices = warnings.map(
      (warning) => `Table ${number}: ${warning}; the table is known by its number and shape.`,
    );
    // A whole document has the other tables and the text that narrow a caption down.
    const inputs = isExcerpt || warnings.length > 0 ? { ...conditionsOf(baseTable), ...conditions } : conditions;
    return { ...candidate, kind: baseTable.kind, conditions: inputs, baseTable, notices };
  }

  for (const fault of faults) report('unknown-caption', `${fault}; ${leftOut}`);
  for (const condition of alwaysTrue) report('unknown-caption', `${condition}; it is taken to hold`);
  if (faults.length > 0) return { ...candidate, understood: false };
  const isDownlink =
    title.includes('1000') || parsed?.rows.some((row) => row.codewords) || number.startsWith('7.3.1.2.');
  if (candidate.kind !== pdsch || isDownlink) return candidate;
  report('unknown-caption', `nothing says whether it is for PDSCH or for PUSCH; ${leftOut}`);
  return { ...candidate, understood: false };
};
