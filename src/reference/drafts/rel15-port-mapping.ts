import { type Answer, reject } from '../answer.js';
import { isReservedRow } from '../nr/antenna-port-table.js';
import { integerCell, listCell } from '../cells.js';
import { ifListed, rowWith } from '../lte/rows.js';
import type { Release } from '../release.js';
import { cite, findTable, requireTable, type Row, type Table } from '../table.js';
import { matchesInCell, yesCell } from './printed-cells.js';

export interface PortMapping {
  readonly ports: readonly number[];
  readonly fdmWithData: boolean;
  readonly coScheduledGroups: readonly number[];
}

/** The rows that each subset restriction keeps. A row is MU-MIMO if it names a co-scheduled group. */
export const subsets = {
  all: () => true,
  'su-only': ({ coScheduledGroups }) => coScheduledGroups.length === 0,
  'mu-with-data': ({ coScheduledGroups, fdmWithData }) => coScheduledGroups.length > 0 && fdmWithData,
  'without-data': ({ fdmWithData }) => !fdmWithData,
} satisfies Record<string, (mapping: PortMapping) => boolean>;

export interface PortMappingInput {
  readonly dmrsType: number;
  readonly frontLoadSymbols: number;
  readonly codewords: number;
  readonly value: number;
  readonly subset: keyof typeof subsets;
}

export interface CdmGroupInput {
  readonly dmrsType: number;
  readonly port: number;
}

export interface CdmGroup {
  readonly cdmGroup: number;
}

/** `Yes (group #2-0,1)` is groups 0 and 1 of the two-symbol pattern. */
export const readPortMapping = (table: Table, row: Row): PortMapping => ({
  ports: listCell(table, row, 'ports'),
  fdmWithData: yesCell(table, row, 'fdmWithData'),
  coScheduledGroups: yesCell(table, row, 'coScheduledGroups')
    ? matchesInCell(table, row, 'coScheduledGroups', /(?<=#\d-[\d, ]*)\d/g, 'groups such as #1-0,1').map(Number)
    : [],
});

export const draftRel15PortMapping = (release: Release, input: PortMappingInput): Answer<PortMapping> => {
  const table = findTable(release, 'draft-rel15-port-mapping', input);
  if (!table) return reject('no-table', { clause: 'NR port mapping proposal, Proposal 3' });
  return ifListed(table, rowWith(table, 'value', input.value), (row) => {
    const source = cite(table, `value ${row.value}`);
    if (isReservedRow(table, row)) return reject('reserved-value', source);
    const output = readPortMapping(table, row);
    return subsets[input.subset](output) ? { output, source } : reject('outside-subset', source);
  });
};

export const draftRel15CdmGroup = (release: Release, input: CdmGroupInput): Answer<CdmGroup> => {
  const table = requireTable(release, 'draft-rel15-cdm-groups', input);
  return ifListed(table, rowWith(table, 'ports', input.port), (row) => ({
    output: { cdmGroup: integerCell(table, row, 'cdmGroup') },
    source: cite(table, `ports ${row.ports}`),
  }));
};
