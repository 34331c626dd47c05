import { type Answer, formatCitation } from '../answer.js';
import { integerCell, listCell, textCell } from '../cells.js';
import { readsOtherwise } from '../readings.js';
import type { Release } from '../release.js';
import { cite, findTable, requireTable, type Row, type Table } from '../table.js';
import { ifListed } from './rows.js';

export interface CyclicShiftInput {
  readonly field: number;
  readonly layer: number;
}

export interface CyclicShift {
  readonly nDmrs2: number;
  readonly occ: readonly number[];
}

/** The tables print the field in binary. */
const rowOfField = (table: Table, field: number): Row | undefined =>
  table.rows.find((row) => parseInt(textCell(table, row, 'field'), 2) === field);

/** TS 36.211 5.5.2.1.1. A proposal that prints no shift for a layer takes the published one. */
export const ltePuschCyclicShift = (release: Release, { field, layer }: CyclicShiftInput): Answer<CyclicShift> => {
  const published = requireTable(release, 'lte-pusch-cyclic-shift');
  const covers = findTable(release, 'draft-lte-cover-codes') ?? published;
  const shiftColumn = `nDmrs2Layer${layer}`;
  const shifts = covers.columns.includes(shiftColumn) ? covers : published;
  // Only DCI format 0, which has one layer, goes without a cover code where Activate-DMRS-with-OCC is not set.
  const uncovered = covers === published && layer === 0 && readsOtherwise(release, 'lte-occ-not-activated');
  return ifListed(covers, rowOfField(covers, field), (coverRow) =>
    ifListed(shifts, rowOfField(shifts, field), (shiftRow) => ({
      output: {
        nDmrs2: integerCell(shifts, shiftRow, shiftColumn),
        occ: uncovered ? [1, 1] : listCell(covers, coverRow, `occLayer${layer}`),
      },
      source: cite(covers, `field ${coverRow.field}`),
      ...(shifts !== covers && { sources: { nDmrs2: cite(shifts) }, related: [formatCitation(cite(shifts))] }),
    })),
  );
};
