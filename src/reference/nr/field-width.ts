import { type Answer, type Provenance, reject, type Rejected } from '../answer.js';
import { alsoCiting } from '../compose.js';
import type { Release } from '../release.js';
import { cite, type Table } from '../table.js';
import { pdschPortTable, puschPortTable } from './antenna-ports.js';
import { associationTable, singleTrp } from './ptrs/pusch-association.js';
import { notInRrc } from './rrc-limits.js';

export interface FieldWidthInput {
  readonly dciFormat: '0_1' | '0_2' | '1_1' | '1_2';
  readonly mappingTypes: 'A' | 'B' | 'AB';
  readonly dmrsTypeA: number;
  readonly maxLengthA: number;
  readonly dmrsTypeEnhA: boolean;
  readonly dmrsTypeB: number;
  readonly maxLengthB: number;
  readonly dmrsTypeEnhB: boolean;
  readonly antennaPortsFieldPresence: boolean;
  readonly transformPrecoding: boolean;
  readonly phaseTrackingRs: boolean;
  readonly maxRank: number;
  readonly maxPtrsPorts: number;
  readonly threeTx: boolean;
}

export interface FieldWidths {
  readonly antennaPortsBits: number;
  readonly ptrsAssociationBits?: number;
}

const clauses = { '0_1': '7.3.1.1.2', '0_2': '7.3.1.1.3', '1_1': '7.3.1.2.2', '1_2': '7.3.1.2.3' };

const bitsOf = (table: Table): number => table.bits as number;

/** The tables of one configuration are equally wide, so rank 1 and one TCI state stand for all. */
const portTableOf = (
  release: Release,
  input: FieldWidthInput,
  uplink: boolean,
  mapping: 'A' | 'B',
): Table | undefined => {
  const configuration = {
    dmrsType: input[`dmrsType${mapping}`],
    maxLength: input[`maxLength${mapping}`],
    dmrsTypeEnh: input[`dmrsTypeEnh${mapping}`],
  };
  const { transformPrecoding } = input;
  return uplink
    ? puschPortTable(release, { ...configuration, transformPrecoding, rank: 1, pi2Bpsk: false, multipanelSdm: false })
    : pdschPortTable(release, { ...configuration, twoTciStates: false });
};

/** Only dmrs-Type, dmrs-AdditionalPosition and maxLength may differ between the mapping types. */
const rrcFault = (release: Release, input: FieldWidthInput): Rejected | undefined => {
  if (input.mappingTypes === 'AB' && input.dmrsTypeEnhA !== input.dmrsTypeEnhB)
    return notInRrc(release, 'enhanced-on-one-mapping-type');
  return input.maxPtrsPorts === 2 && !input.phaseTrackingRs ? notInRrc(release, 'ptrs-ports-without-ptrs') : undefined;
};

export const dciFieldWidths = (release: Release, input: FieldWidthInput): Answer<FieldWidths> => {
  const source = { clause: `TS 38.212 ${clauses[input.dciFormat]}` };
  const uplink = input.dciFormat.startsWith('0');
  const compact = input.dciFormat.endsWith('2');
  const mappings = (['A', 'B'] as const).filter((mapping) => input.mappingTypes.includes(mapping));
  const tables = mappings.map((mapping) => portTableOf(release, input, uplink, mapping));
  if (!tables.every((table) => table !== undefined)) return reject('no-table', source);
  const fault = rrcFault(release, input);
  if (fault) return fault;
  const antennaPortsBits = compact && !input.antennaPortsFieldPresence ? 0 : Math.max(...tables.map(bitsOf));
  const cited = (used: readonly Table[]): Provenance[] => used.map((table) => ({ source: cite(table) }));
  if (!uplink) return alsoCiting({ output: { antennaPortsBits }, source }, cited(tables));

  if (!input.phaseTrackingRs || input.transformPrecoding || input.maxRank === 1) {
    return alsoCiting({ output: { antennaPortsBits, ptrsAssociationBits: 0 }, source }, cited(tables));
  }
  const association = associationTable(release, { ...singleTrp, ...input });
  const output = { antennaPortsBits, ptrsAssociationBits: bitsOf(association) };
  return alsoCiting(
    { output, source, sources: { ptrsAssociationBits: cite(association) } },
    cited([...tables, association]),
  );
};
