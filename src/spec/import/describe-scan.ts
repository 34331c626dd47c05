import type { Table } from '../../reference/table.js';
import { lacksBasicTables, listedButAbsent } from '../tables/antenna-ports/missing-tables.js';
import type { ImportProblem } from './problem.js';
import type { Scan } from './scan-document.js';

export interface ScanDescription {
  /** What a user of the vectors should know. */
  readonly notes: readonly string[];
  /** The specification may have a table or column that was not read, so the lack of one rejects nothing. */
  readonly incompleteTables: boolean;
}

export const describeScan = (
  { finder, cover, hasTrackedChanges, skipped }: Scan,
  tables: readonly Table[],
  problems: readonly ImportProblem[],
): ScanDescription => {
  const absent = listedButAbsent(finder);
  const incompleteTables =
    problems.some(({ rule }) => rule !== 'unreadable-cell' && rule !== 'field-width') ||
    absent.length > 0 ||
    cover?.isChangeRequest === true ||
    lacksBasicTables(tables);
  const troubled = [...new Set(problems.map(({ table }) => table))];
  const notes = [
    !cover && 'The document has no title page, so its version is unknown.',
    cover?.isChangeRequest && `The document is a change request to ${cover.version}.`,
    hasTrackedChanges && 'Tracked changes were read as accepted.',
    skipped.length > 0 && `Other documents in the archive were not read: ${skipped.join(', ')}.`,
    absent.length > 0 && `The text lists tables that the document does not have: ${absent.join(', ')}.`,
    troubled.length > 0 && `These tables could not be read in full: ${troubled.join(', ')}.`,
    ...tables.flatMap(({ number, notes = [] }) => notes.map((note) => `Table ${number}: ${note}`)),
    incompleteTables && 'Tables may be missing, so a configuration without one gets no vector.',
  ];
  return { notes: notes.filter((note) => typeof note === 'string'), incompleteTables };
};
