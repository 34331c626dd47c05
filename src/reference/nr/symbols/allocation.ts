import { reject, type Rejected } from '../../answer.js';
import { listCell, requireRow } from '../../cells.js';
import type { Channel } from '../channel.js';
import type { Release } from '../../release.js';
import { cite, requireTable } from '../../table.js';

export interface Allocation {
  readonly mappingType: 'A' | 'B';
  readonly startSymbol: number;
  readonly length: number;
  readonly typeAPosition: number;
  readonly extendedCyclicPrefix: boolean;
}

/** l_d of TS 38.211 6.4.1.1.3 and 7.4.1.1.2, without hopping: type A counts from the start of the slot. */
export const durationOf = ({
  mappingType,
  startSymbol,
  length,
}: Pick<Allocation, 'mappingType' | 'startSymbol' | 'length'>): number =>
  mappingType === 'A' ? startSymbol + length : length;

/** TS 38.214 Tables 5.1.2.1-1 and 6.1.2.1-1. */
export const allocationFault = (release: Release, channel: Channel, allocation: Allocation): Rejected | undefined => {
  const { mappingType, startSymbol, length, typeAPosition } = allocation;
  const cyclicPrefix = allocation.extendedCyclicPrefix ? 'extended' : 'normal';
  const table = requireTable(release, 'allocations', { channel });
  const row = requireRow(table, (each) => each.mappingType === mappingType && each.cyclicPrefix === cyclicPrefix);
  const source = cite(table, `type ${mappingType}`);
  const faults = [
    { rule: 'invalid-start', column: 'S', value: startSymbol },
    { rule: 'invalid-length', column: 'L', value: length },
    { rule: 'past-end-of-slot', column: 'S+L', value: startSymbol + length },
  ].filter(({ column, value }) => !listCell(table, row, column).includes(value));
  const columns = faults.map(({ column }) => column).join(' and ');
  if (faults[0]) return reject(faults[0].rule, cite(table, `${source.row} ${columns}`));
  // Note 1: S = 3 needs dmrs-TypeA-Position 3.
  return mappingType === 'A' && startSymbol > typeAPosition ? reject('start-after-dmrs', source) : undefined;
};
