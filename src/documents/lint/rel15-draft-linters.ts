import { isRejected } from '../../reference/answer.js';
import { cdmGroupCount } from '../../reference/nr/cdm-group.js';
import { integerCell, listCell, range } from '../../reference/cells.js';
import { draftRel15CdmGroup, type PortMapping, readPortMapping } from '../../reference/drafts/rel15-port-mapping.js';
import type { Release } from '../../reference/release.js';
import { findTable, type Row, type Table } from '../../reference/table.js';
import { formatRanges } from '../../number-ranges.js';
import { checkDuplicateRows } from './check-duplicate-rows.js';
import { checkPorts } from './check-ports.js';
import { checkValues } from './check-values.js';
import { eachRow, type Fault, fault, type TableLinter } from './fault.js';
import { isReservedRow, rowPlace } from './table-layout.js';

const conditionOf = (table: Table, name: string): number => Number(table.appliesTo[name]);

/** The limits on ports per UE that RAN1 had agreed before the proposal. */
function* limitFaults(table: Table, { ports, coScheduledGroups }: PortMapping, release: Release): Generator<Fault> {
  const limits = findTable(release, 'draft-rel15-port-limits');
  const row = limits?.rows.find((each) =>
    ['dmrsType', 'frontLoadSymbols'].every((name) => integerCell(limits, each, name) === conditionOf(table, name)),
  );
  if (!limits || !row) return;
  const rules = [
    { rule: 'su-port-limit', column: 'suDownlink', use: 'SU-MIMO', applies: coScheduledGroups.length === 0 },
    { rule: 'mu-port-limit', column: 'muDownlink', use: 'MU-MIMO', applies: coScheduledGroups.length > 0 },
    // The tables name no direction; those for one codeword are the ones that the uplink could use.
    {
      rule: 'uplink-port-limit',
      column: 'suUplink',
      use: 'the uplink',
      applies: conditionOf(table, 'codewords') === 1,
    },
  ];
  for (const { rule, column, use, applies } of rules) {
    const limit = integerCell(limits, row, column);
    if (applies && ports.length > limit)
      yield fault(rule, `${ports.length} ports, but ${limit} were agreed for ${use}`);
  }
}

function* groupFaults(dmrsType: number, mapping: PortMapping, release: Release): Generator<Fault> {
  const groups = range(0, cdmGroupCount(dmrsType) - 1);
  for (const group of mapping.coScheduledGroups.filter((each) => !groups.includes(each))) {
    yield fault(
      'no-such-cdm-group',
      `co-scheduled group ${group}, but type ${dmrsType} has groups ${formatRanges(groups)}`,
    );
  }
  const ownGroups = mapping.ports
    .map((port) => draftRel15CdmGroup(release, { dmrsType, port }))
    .flatMap((answer) => (isRejected(answer) ? [] : [answer.output.cdmGroup]));
  if (mapping.fdmWithData && groups.every((group) => [...ownGroups, ...mapping.coScheduledGroups].includes(group))) {
    yield fault('no-room-for-data', 'FDMed with data, but DM-RS takes every CDM group');
  }
}

/** The agreement that the proposal quotes: at most four layers a codeword, and two codewords only above four. */
function* rankFaults(codewords: number, rank: number): Generator<Fault> {
  const [ranks, owner] = codewords === 1 ? [range(1, 4), 'one codeword has'] : [range(5, 8), 'two codewords have'];
  if (!ranks.includes(rank)) yield fault('rank-mismatch', `rank ${rank}, but ${owner} rank ${formatRanges(ranks)}`);
}

function* checkMappingRow(table: Table, row: Row, release: Release): Generator<Fault> {
  if (isReservedRow(row)) return;
  const [place, mapping] = [rowPlace(table, row), readPortMapping(table, row)];
  const [dmrsType, frontLoadSymbols] = [conditionOf(table, 'dmrsType'), conditionOf(table, 'frontLoadSymbols')];
  yield* checkPorts(place, { dmrsType, frontLoadSymbols, dmrsTypeEnh: false, ports: mapping.ports });
  const faults = [
    ...rankFaults(conditionOf(table, 'codewords'), mapping.ports.length),
    ...limitFaults(table, mapping, release),
    ...groupFaults(dmrsType, mapping, release),
  ];
  for (const { rule, message } of faults) yield fault(rule, `${place}: ${message}`);
}

/** `checkValues` goes by the printed indices, and so does not count a row that has none. */
const checkRoomForUnnumbered: TableLinter = function* (table) {
  const { rows, bits = Infinity } = table;
  if (rows.some((row) => row.value === '') && rows.length > 2 ** bits) {
    yield fault('too-many-rows', `${rows.length} rows, but a field of ${bits} bits holds ${2 ** bits}`);
  }
};

export const portMappingLinters: readonly TableLinter[] = [
  checkValues(),
  checkRoomForUnnumbered,
  checkDuplicateRows({ columns: ['ports', 'fdmWithData', 'coScheduledGroups'] }),
  eachRow(checkMappingRow),
];

export const cdmGroupLinters: readonly TableLinter[] = [
  checkValues({ valueColumn: 'cdmGroup' }),
  (table) =>
    checkPorts('column ports', {
      dmrsType: conditionOf(table, 'dmrsType'),
      dmrsTypeEnh: false,
      ports: table.rows.flatMap((row) => listCell(table, row, 'ports')),
    }),
];
