import type { Table } from '../../../reference/table.js';
import { isOmission, isRowOf } from '../../structure/omission.js';
import { leftOut, type ReadingContext, type Report } from '../problem.js';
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
import { type GridReading, readGrid } from './grid.js';

/** A table as far as it is known from itself and from the release. */
export interface Candidate {
  readonly number: string;
  readonly kind: Kind;
  readonly conditions: Conditions;
  readonly understood: boolean;
  readonly reading: GridReading | undefined;
  /** The release's table with the same number and shape, if the caption says nothing against its inputs. */
  readonly twin?: Table;
  readonly report: Report;
  readonly notes: string[];
  readonly notices: readonly string[];
}

/** Later versions add columns, such as those for OCC, so only the two that follow from the inputs count. */
const hasShapeOf = (known: Table, { columns, rows }: GridReading): boolean =>
  (known.appliesTo.maxLength === 1 || columns.includes('frontLoadSymbols')) &&
  (known.kind === pdsch || !rows.some((row) => row.codewords));

export const readCandidate = (found: FoundTable, { known, isExcerpt }: ReadingContext, report: Report): Candidate => {
  const { number, title, grid, isObject } = found;
  const { conditions, faults, harmless } = readConditions(found);
  if (!grid) {
    report(
      'unreadable-table',
      `${isObject ? 'an embedded object, not a table,' : 'no table'} follows the caption; ${leftOut}`,
    );
  }
  const reading = grid && readGrid(isExcerpt ? grid.filter((row) => !isRowOf(isOmission, row)) : grid, report);
  const candidate = {
    number,
    kind: kindOf(conditions),
    conditions,
    understood: true,
    reading,
    report,
    notes: [],
    notices: [],
  };

  const twin = known.find((table) => table.number === number && agreesWith(conditions, table));
  if (twin && isAntennaPortKind(twin.kind) && (!reading || hasShapeOf(twin, reading))) {
    const missing = missingConditions(twin.kind, conditions).filter((name) => name !== 'twoTciStates');
    const doubts = [...faults, ...harmless, ...missing.map((name) => `the caption does not give ${name}`)];
    const notices = doubts.map((doubt) => `Table ${number}: ${doubt}; the table is known by its number and shape.`);
    // A whole document has the other tables and the text that narrow a caption down.
    const inputs = isExcerpt || doubts.length > 0 ? { ...conditionsOf(twin), ...conditions } : conditions;
    return { ...candidate, kind: twin.kind, conditions: inputs, twin, notices };
  }

  for (const fault of faults) report('unknown-caption', `${fault}; ${leftOut}`);
  for (const condition of harmless) report('unknown-caption', `${condition}; it is taken to hold`);
  if (faults.length > 0) return { ...candidate, understood: false };
  const showsDownlink =
    title.includes('1000') || reading?.rows.some((row) => row.codewords) || number.startsWith('7.3.1.2.');
  if (candidate.kind !== pdsch || showsDownlink) return candidate;
  report('unknown-caption', `nothing says whether it is for PDSCH or for PUSCH; ${leftOut}`);
  return { ...candidate, understood: false };
};
