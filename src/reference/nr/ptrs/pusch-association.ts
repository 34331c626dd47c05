import { type Answer, reject, type Rejected } from '../../answer.js';
import { integerCell, rowWith } from '../../cells.js';
import { followsLaterVersion, readsOtherwise } from '../../readings.js';
import type { Release } from '../../release.js';
import { uses } from '../../switches.js';
import { cite, requireTable, type Table } from '../../table.js';
import { notInRrc } from '../rrc-limits.js';
import { portsOfStrongerCodeword, type PtrsAssociation } from './codewords.js';
import { ptrsProcedures } from './density.js';

export interface AssociationConfiguration {
  readonly maxPtrsPorts: number;
  readonly maxRank: number;
  readonly multiTrp: 'none' | 'repetition' | 'sdm' | 'sfn';
  readonly threeTx: boolean;
}

export interface PuschAssociationInput extends AssociationConfiguration {
  readonly ports: readonly number[];
  readonly value: number;
  readonly ptrsPortOfLayer?: readonly number[];
  readonly mcs?: readonly number[];
  readonly srsResourceSet: number;
}

export const singleTrp = { multiTrp: 'none', threeTx: false, srsResourceSet: 1 } as const;

const isPerSrsSet = ({ multiTrp, maxRank }: AssociationConfiguration): boolean =>
  multiTrp === 'repetition' && maxRank === 2;

/** The list under "PTRS-DMRS association" in TS 38.212 7.3.1.1.2. */
const tableUseOf = (configuration: AssociationConfiguration): string => {
  const two = configuration.maxPtrsPorts === 2;
  if (configuration.maxRank > 4) return two ? 'two-ports-8-layers' : 'one-port-8-layers';
  if (two && configuration.threeTx) return 'two-ports-3-tx';
  if (isPerSrsSet(configuration) || (two && configuration.multiTrp === 'sdm')) return 'two-srs-sets';
  return two ? 'two-ports' : 'one-port';
};

export const associationTable = (release: Release, configuration: AssociationConfiguration): Table =>
  requireTable(release, 'pusch-ptrs-association', { use: tableUseOf(configuration) });

/** With a maxRank of 1 the field has no bits. */
export const associationBits = (release: Release, configuration: AssociationConfiguration): number =>
  configuration.maxRank === 1 ? 0 : (associationTable(release, configuration).bits as number);

/** The places, from 0, that the value names: one, or those of its high and its low half. */
const placesOf = (table: Table, value: number): (number | undefined)[] => {
  const place = (key: string, column: string, code: number): number | undefined => {
    const row = rowWith(table, key, code);
    return row && integerCell(table, row, column) - 1;
  };
  if (table.columns.includes('value')) return [place('value', 'position', value)];
  const base = table.rows.length;
  return [place('msbValue', 'msbPosition', Math.floor(value / base)), place('lsbValue', 'lsbPosition', value % base)];
};

/** The DM-RS ports that share each PT-RS port. */
type Sharing = readonly (readonly number[])[];

/** The place that the field gives each PT-RS port among its DM-RS ports. */
const placesPerPtrsPort = (
  input: PuschAssociationInput,
  sharing: Sharing,
  places: readonly number[],
): readonly number[] => {
  if (places.length === 2 && !isPerSrsSet(input)) return places;
  // One place for the "actual" PT-RS port, which is the one that has DM-RS ports to choose from.
  const place = places[Math.min(input.srsResourceSet, places.length) - 1] as number;
  const most = Math.max(...sharing.map((ports) => ports.length));
  return sharing.map((ports) => (ports.length === most ? place : 0));
};

const procedure = ptrsProcedures.pusch;

/** maxRankSFN and maxRankSDM of TS 38.331 are at most 2, and three antenna ports carry three layers. */
const layerFault = (release: Release, input: PuschAssociationInput, sharing: Sharing): Rejected | undefined => {
  const { ports, multiTrp } = input;
  if (ports.length > (multiTrp === 'sfn' ? Math.min(input.maxRank, 2) : input.maxRank))
    return reject('rank-above-max-rank', procedure);
  if (input.threeTx && ports.length > 3) return notInRrc(release, 'four-layers-on-three-ports');
  const overfull = multiTrp === 'sdm' && input.maxPtrsPorts === 2 && sharing.some((panel) => panel.length > 2);
  return overfull ? notInRrc(release, 'panel-above-two-layers') : undefined;
};

/** With two PT-RS ports configured and one sent: V15.3.0 goes by those sent, V16.4.0 by those configured, and V18 says neither. */
const goesBySentPorts = (release: Release, input: PuschAssociationInput): boolean =>
  uses(release, 'associationByConfiguredPorts')
    ? uses(release, 'associationTableUnstated') &&
      tableUseOf(input) === 'two-ports' &&
      readsOtherwise(release, 'association-by-sent-ports')
    : !followsLaterVersion(release, 'TS 38.212 V16.4.0');

/**
 * Tables 7.3.1.1.2-25A and -26B choose for one actual PT-RS port, and there is none where two have a layer each. By its
 * note, -26B never chooses for PT-RS port 1 with one layer.
 */
const isFieldUnused = (input: PuschAssociationInput, ptrsPorts: readonly number[]): boolean =>
  ptrsPorts.length === input.ports.length &&
  (input.threeTx ? ptrsPorts.includes(1) : isPerSrsSet(input) && ptrsPorts.length > 1);

/** TS 38.212 Tables 7.3.1.1.2-25 to -26B, with TS 38.214 6.2.3.1. */
export const puschPtrsAssociation = (release: Release, input: PuschAssociationInput): Answer<PtrsAssociation> => {
  const { ports, maxPtrsPorts, ptrsPortOfLayer = ports.map(() => 0) } = input;
  const sharing =
    maxPtrsPorts === 1
      ? [portsOfStrongerCodeword(ports, input.mcs)]
      : [0, 1].map((ptrsPort) => ports.filter((_, layer) => ptrsPortOfLayer[layer] === ptrsPort));
  const fault = layerFault(release, input, sharing);
  if (fault) return fault;
  if (ptrsPortOfLayer.length !== ports.length || ptrsPortOfLayer.some((port) => port >= maxPtrsPorts)) {
    return reject('layer-without-ptrs-port', procedure);
  }
  const ptrsPorts = [...sharing.keys()].filter((ptrsPort) => ptrsPortOfLayer.includes(ptrsPort));

  const bySentPorts = ptrsPorts.length < maxPtrsPorts && goesBySentPorts(release, input);
  const table = associationTable(release, { ...input, maxPtrsPorts: bySentPorts ? 1 : maxPtrsPorts });
  const source = cite(table, `value ${input.value}`);
  const named = placesOf(table, input.value);
  if (!named.every((place) => place !== undefined) || (input.maxRank === 1 && input.value > 0)) {
    return reject('value-wider-than-field', cite(table));
  }

  const places = placesPerPtrsPort(input, sharing, named);
  const isChosen = (ptrsPort: number): boolean => !isFieldUnused(input, ptrsPorts) && ptrsPorts.includes(ptrsPort);
  const dmrsPorts = ptrsPorts.map(
    (ptrsPort) => sharing[ptrsPort]?.[isChosen(ptrsPort) ? (places[ptrsPort] as number) : 0],
  );
  if (!dmrsPorts.every((port) => port !== undefined)) {
    return ptrsPorts.length === ports.length && readsOtherwise(release, 'one-candidate-port')
      ? { output: { ptrsPorts, dmrsPorts: sharing.flat() }, source }
      : reject('past-scheduled-ports', source);
  }
  const setsUnusedBits = places.some((place, ptrsPort) => place > 0 && !isChosen(ptrsPort));
  if (setsUnusedBits && readsOtherwise(release, 'unused-association-bits')) return reject('unused-bits-set', source);
  // Both SRS resource sets have the same number of layers.
  const otherSetLacksPort = isPerSrsSet(input) && named.length === 2 && Math.max(...named) >= ports.length;
  if (otherSetLacksPort && readsOtherwise(release, 'other-srs-resource-set'))
    return reject('past-scheduled-ports', source);
  return { output: { ptrsPorts, dmrsPorts }, source };
};
