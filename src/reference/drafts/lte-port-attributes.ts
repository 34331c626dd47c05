import type { Answer } from '../answer.js';
import { integerCell } from '../cells.js';
import { ifListed, rowWith } from '../lte/rows.js';
import type { Release } from '../release.js';
import { cite, requireTable } from '../table.js';
import { choicesCell } from './printed-cells.js';

export interface PortAttributesInput {
  readonly port: number;
}

export interface PortAttributes {
  readonly cdmGroup: number;
  readonly occLength: number;
  readonly occIndex: number;
  readonly scramblingIds: readonly number[];
}

export const draftLtePortAttributes = (release: Release, { port }: PortAttributesInput): Answer<PortAttributes> => {
  const table = requireTable(release, 'draft-lte-port-attributes');
  return ifListed(table, rowWith(table, 'port', port), (row) => ({
    output: {
      cdmGroup: integerCell(table, row, 'cdmGroup'),
      occLength: integerCell(table, row, 'occLength'),
      occIndex: integerCell(table, row, 'occIndex'),
      scramblingIds: choicesCell(table, row, 'scramblingIds'),
    },
    source: cite(table, `port ${port}`),
  }));
};
