import { type Accepted, type Answer, isRejected, reject, type Rejected } from '../answer.js';
import { listCell } from '../cells.js';
import { alsoCiting } from '../compose.js';
import { followsLaterVersion, readsOtherwise } from '../readings.js';
import type { Release } from '../release.js';
import { uses } from '../switches.js';
import { requireTable } from '../table.js';
import { basicPortCount, cdmGroupOf, usesTdOcc } from './cdm-group.js';
import { type Grant, procedures } from './grants/grant.js';
import { pdschGrant } from './grants/pdsch.js';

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

const portsInOwnGroups = (ue: Scheduled, ports: readonly number[]): number[] =>
  ports.filter((port) => groupsOf(ue).includes(cdmGroupOf(ue.dmrsType, port)));

export const isSingleUserRow = (release: Release, table: string | undefined, value: number): boolean => {
  const list = requireTable(release, 'single-user-rows');
  return list.rows.some((row) => row.table === table && listCell(list, row, 'values').includes(value));
};

/** The rules by which the UE may assume that the remaining orthogonal ports go to no other UE. */
const exclusiveRules = (release: Release, ue: Scheduled, others: readonly number[]): (Rejected | false)[] => [
  ue.codewords === 2 && others.length > 0 && reject('two-codewords', source),
  // A single-user row of an enhanced type keeps others out of its own CDM groups only.
  isSingleUserRow(release, ue.grant.source.table, ue.antennaPorts) &&
    (ue.dmrsTypeEnh ? portsInOwnGroups(ue, others) : others).length > 0 &&
    reject('single-user-row', source),
];

const tdOccForbidsPtrs = (release: Release, ue: Scheduled, neighbours: readonly number[]): boolean => {
  const ues = [ue.ports, neighbours].filter((ports) => ports.some((port) => usesTdOcc(ue.dmrsType, port))).length;
  return ues === 2 || (ues === 1 && !readsOtherwise(release, 'td-occ-of-two-ues'));
};

/** The assumptions that `ue` may make about a co-scheduled UE, and that `other` breaks. */
const brokenAssumptions = (release: Release, ue: Scheduled, other: Scheduled): (Rejected | false)[] => {
  const neighbours = portsInOwnGroups(ue, other.ports);
  const remaining = other.ports.filter((port) => !ue.ports.includes(port));
  const otherFdOcc = ue.ports.length === 1 && neighbours.some((port) => port % 2 !== Number(ue.ports[0]) % 2);
  return [
    ue.fdOccDisabled && ue.dmrsTypeEnh && reject('fd-occ-disabled-with-enhanced-type', source),
    ...exclusiveRules(release, ue, remaining),
    !ue.dmrsTypeEnh &&
      neighbours.some((port) => port >= basicPortCount(ue.dmrsType)) &&
      reject('new-port-beside-legacy-ue', source),
    ue.fdOccDisabled && otherFdOcc && reject('fd-occ-disabled', source),
    ue.ptrs && tdOccForbidsPtrs(release, ue, neighbours) && reject('ptrs-with-td-occ-port', source),
  ];
};

/** Pairs whose DM-RS is not orthogonal. No clause forbids them, so they cite the row of the UE's ports. */
const interference = (release: Release, ue: Scheduled, other: Scheduled): (Rejected | false)[] => {
  const refuse = (rule: string): Rejected | false =>
    !readsOtherwise(release, 'orthogonal-coscheduling') && reject(rule, ue.grant.source);
  return [
    other.ports.some((port) => ue.ports.includes(port)) && refuse('overlapping-ports'),
    groupsOf(other).some((group) => group >= ue.grant.output.cdmGroupsWithoutData) && refuse('dmrs-under-data'),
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
    !followsLaterVersion(release, 'TS 38.214 V16.4.0') &&
    reject('different-additional-position', source),
];

const schedule = (release: Release, ue: Ue, typeAPosition: number): Scheduled | Rejected => {
  const grant = pdschGrant(release, { ...ue, dciFormat: '1_1', typeAPosition, extendedCyclicPrefix: false });
  return isRejected(grant) ? grant : { ...ue, grant, ports: grant.output.ports };
};

/** Every rule that the pair breaks, those of TS 38.214 5.1.6.2 first, or else the one answer that allows it. */
export const coschedulingAnswers = (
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
    ...brokenAssumptions(release, first, second),
    ...brokenAssumptions(release, second, first),
    ...mismatches(release, first, second),
    ...interference(release, first, second),
    ...interference(release, second, first),
  ].filter((refusal) => refusal !== false);
  if (refusals.length > 0) return refusals.map((refusal) => alsoCiting(refusal, rows));
  const sharedCdmGroups = [0, 1, 2].filter(
    (group) => groupsOf(first).includes(group) && groupsOf(second).includes(group),
  );
  return [alsoCiting({ output: { sharedCdmGroups }, source }, rows)];
};
