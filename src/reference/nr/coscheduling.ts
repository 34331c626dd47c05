import { type Accepted, type Answer, isRejected, reject, type Rejected } from '../answer.js';
import { basicPortCount, cdmGroupOf, usesTdOcc } from './cdm-group.js';
import { listCell } from '../cells.js';
import { flagged, restingOn } from '../compose.js';
import { type Grant, procedures } from './grants/grant.js';
import { pdschGrant } from './grants/pdsch.js';
import type { Release } from '../release.js';
import { uses } from '../switches.js';
import { requireTable } from '../table.js';

/** One UE's DCI 1_1 and configuration. */
export interface Ue {
  readonly dmrsType: number;
  readonly maxLength: number;
  readonly antennaPorts: number;
  readonly codewords: number;
  readonly dmrsTypeEnh: boolean;
  readonly twoTciStates: boolean;
  readonly additionalPosition: number;
  readonly mappingType: 'A' | 'B';
  readonly startSymbol: number;
  readonly length: number;
  readonly ptrs: boolean;
  readonly fdOccDisabled: boolean;
}

export interface Coscheduling {
  readonly sharedCdmGroups: readonly number[];
}

interface Scheduled extends Ue {
  readonly grant: Accepted<Grant>;
  readonly ports: readonly number[];
}

const source = procedures.pdsch;

const groupsOf = (ue: Scheduled): number[] => ue.ports.map((port) => cdmGroupOf(ue.dmrsType, port));

const isSingleUserRow = (release: Release, ue: Scheduled): boolean => {
  const list = requireTable(release, 'single-user-rows');
  return list.rows.some(
    (row) => row.table === ue.grant.source.table && listCell(list, row, 'values').includes(ue.antennaPorts),
  );
};

/** What `ue` may assume of any UE that is scheduled with it, and `other` breaks. */
const objections = (release: Release, ue: Scheduled, other: Scheduled): (Rejected | false)[] => {
  const { dmrsType } = ue;
  const neighbours = other.ports.filter((port) => groupsOf(ue).includes(cdmGroupOf(dmrsType, port)));
  // A single-user row of an enhanced type keeps others out of its own CDM groups only.
  const singleUser = isSingleUserRow(release, ue) && (!ue.dmrsTypeEnh || neighbours.length > 0);
  const underData = groupsOf(other).some((group) => group >= ue.grant.output.cdmGroupsWithoutData);
  const otherFdOcc = ue.ports.length === 1 && neighbours.some((port) => port % 2 !== Number(ue.ports[0]) % 2);
  return [
    ue.fdOccDisabled && ue.dmrsTypeEnh && reject('fd-occ-disabled-with-enhanced-type', source),
    ue.codewords === 2 && reject('two-codewords', source),
    singleUser && reject('single-user-row', source),
    !ue.dmrsTypeEnh &&
      neighbours.some((port) => port >= basicPortCount(dmrsType)) &&
      reject('new-port-beside-legacy-ue', source),
    ue.fdOccDisabled && otherFdOcc && reject('fd-occ-disabled', source),
    ue.ptrs &&
      [...ue.ports, ...neighbours].some((port) => usesTdOcc(dmrsType, port)) &&
      flagged(reject('ptrs-with-td-occ-port', source), 'ptrs-with-td-occ'),
    neighbours.some((port) => ue.ports.includes(port)) &&
      flagged(reject('overlapping-ports', source), 'orthogonal-coscheduling'),
    underData && flagged(reject('dmrs-under-data', source), 'orthogonal-coscheduling'),
  ];
};

const mismatches = (
  release: Release,
  { dmrsType, grant, additionalPosition }: Scheduled,
  other: Scheduled,
): (Rejected | false)[] => [
  dmrsType !== other.dmrsType && reject('different-dmrs-type', source),
  grant.output.frontLoadSymbols !== other.grant.output.frontLoadSymbols &&
    reject('different-front-load-symbols', source),
  String(grant.output.symbols) !== String(other.grant.output.symbols) && reject('different-dmrs-symbols', source),
  // V15.3.0 compares the number of additional DM-RS, and later versions the actual number.
  additionalPosition !== other.additionalPosition &&
    !uses(release, 'actualAdditionalDmrs') &&
    flagged(reject('different-additional-position', source), 'corrected-later'),
];

const schedule = (release: Release, ue: Ue, typeAPosition: number): Scheduled | Rejected => {
  const grant = pdschGrant(release, { ...ue, dciFormat: '1_1', typeAPosition, extendedCyclicPrefix: false });
  return isRejected(grant) ? grant : { ...ue, grant, ports: grant.output.ports };
};

/** Every rule of TS 38.214 5.1.6.2 that the pair breaks, or else the one answer that allows it. */
export const coschedulingVerdicts = (
  release: Release,
  ue1: Ue,
  ue2: Ue,
  typeAPosition: number,
): Answer<Coscheduling>[] => {
  const first = schedule(release, ue1, typeAPosition);
  const second = schedule(release, ue2, typeAPosition);
  if ('rejected' in first) return [first];
  if ('rejected' in second) return [second];
  const rows = [first, second].map(({ grant }) => ({ source: grant.source }));
  const refusals = [
    ...mismatches(release, first, second),
    ...objections(release, first, second),
    ...objections(release, second, first),
  ].filter((refusal) => refusal !== false);
  if (refusals.length > 0) return refusals.map((refusal) => restingOn<never>(refusal, rows));
  const sharedCdmGroups = [0, 1, 2].filter(
    (group) => groupsOf(first).includes(group) && groupsOf(second).includes(group),
  );
  return [restingOn({ output: { sharedCdmGroups }, source }, rows)];
};
