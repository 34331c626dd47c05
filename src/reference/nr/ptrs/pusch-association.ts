import { type Answer, reject } from '../../answer.js';
import { integerCell, rowWith } from '../../cells.js';
import { flagged } from '../../compose.js';
import type { Release } from '../../release.js';
import { uses } from '../../switches.js';
import { cite, requireTable, type Table } from '../../table.js';
import { portsOfStrongerCodeword, type PtrsAssociation } from './codewords.js';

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
const useOf = (configuration: AssociationConfiguration): string => {
  const two = configuration.maxPtrsPorts === 2;
  if (configuration.maxRank > 4) return two ? 'two-ports-8-layers' : 'one-port-8-layers';
  if (two && configuration.threeTx) return 'two-ports-3-tx';
  if (isPerSrsSet(configuration) || (two && configuration.multiTrp === 'sdm')) return 'two-srs-sets';
  return two ? 'two-ports' : 'one-port';
};

export const associationTable = (release: Release, configuration: AssociationConfiguration): Table =>
  requireTable(release, 'pusch-ptrs-association', { use: useOf(configuration) });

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

/** TS 38.212 Tables 7.3.1.1.2-25 to -26B, with TS 38.214 6.2.3.1. */
export const puschPtrsAssociation = (release: Release, input: PuschAssociationInput): Answer<PtrsAssociation> => {
  const { ports, maxPtrsPorts, ptrsPortOfLayer = ports.map(() => 0) } = input;
  const procedure = { clause: 'TS 38.214 6.2.3.1' };
  if (ports.length > input.maxRank) return reject('rank-above-max-rank', procedure);
  if (ptrsPortOfLayer.length !== ports.length || ptrsPortOfLayer.some((port) => port >= maxPtrsPorts)) {
    return reject('layer-without-ptrs-port', procedure);
  }
  const sharing =
    maxPtrsPorts === 1
      ? [portsOfStrongerCodeword(ports, input.mcs)]
      : [0, 1].map((ptrsPort) => ports.filter((_, layer) => ptrsPortOfLayer[layer] === ptrsPort));
  const ptrsPorts = [...sharing.keys()].filter((ptrsPort) => ptrsPortOfLayer.includes(ptrsPort));

  // V15.3.0 selects the table by the PT-RS ports that are sent.
  const bySentPorts = ptrsPorts.length < maxPtrsPorts && !uses(release, 'associationByConfiguredPorts');
  const table = associationTable(release, { ...input, maxPtrsPorts: bySentPorts ? 1 : maxPtrsPorts });
  const source = cite(table, `value ${input.value}`);
  const named = placesOf(table, input.value);
  if (!named.every((place) => place !== undefined)) return reject('value-wider-than-field', cite(table));

  const places = placesPerPtrsPort(input, sharing, named);
  // Tables 7.3.1.1.2-25A and -26B choose for one actual PT-RS port. Where two have a layer each, they choose nothing.
  const choosesNothing = (isPerSrsSet(input) || input.threeTx) && ptrsPorts.length === ports.length && ports.length > 1;
  const isChosen = (ptrsPort: number): boolean => !choosesNothing && ptrsPorts.includes(ptrsPort);
  const dmrsPorts = sharing.flatMap((shared, ptrsPort) =>
    shared.length === 0 ? [] : [shared[isChosen(ptrsPort) ? (places[ptrsPort] as number) : 0]],
  );
  const unusedBitsSet = places.some((place, ptrsPort) => place > 0 && !isChosen(ptrsPort));
  const answer: Answer<PtrsAssociation> = dmrsPorts.every((port) => port !== undefined)
    ? flagged({ output: { ptrsPorts, dmrsPorts }, source }, 'unused-association-bits', unusedBitsSet)
    : reject('past-scheduled-ports', source);
  return flagged(answer, 'corrected-later', bySentPorts);
};
