import { type Answer, reject } from '../../answer.js';
import { integerCell, listCell, rowsWith, textCell } from '../../cells.js';
import { readsOtherwise } from '../../readings.js';
import type { Release } from '../../release.js';
import { cite, findTable } from '../../table.js';
import type { Channel } from '../channel.js';
import type { Allocation } from './allocation.js';

export interface DefaultAllocationInput extends Pick<Allocation, 'typeAPosition' | 'extendedCyclicPrefix'> {
  readonly channel: Channel;
  readonly defaultTable: 'A' | 'B' | 'C';
  readonly value: number;
}

export interface DefaultAllocation extends Pick<Allocation, 'mappingType' | 'startSymbol' | 'length'> {
  readonly slotOffset: number;
}

/** The value m of the time domain resource assignment field gives row m + 1. A reserved row has no entry. */
export const defaultAllocation = (release: Release, input: DefaultAllocationInput): Answer<DefaultAllocation> => {
  const table = findTable(release, 'default-allocations', input);
  if (!table) return reject('no-table', { clause: `TS 38.214 ${input.channel === 'pdsch' ? 5 : 6}.1.2.1.1` });
  const source = cite(table, `row ${input.value + 1}`);
  const row = rowsWith(table, 'row', input.value + 1).find(
    (each) => input.channel === 'pusch' || listCell(table, each, 'typeAPosition').includes(input.typeAPosition),
  );
  if (!row) return reject('reserved-value', source);
  // Note 2 of table C: row 6 is only for the SS/PBCH patterns of 480 and 960 kHz.
  if (input.defaultTable === 'C' && row.row === '6' && readsOtherwise(release, 'default-c-row-6')) {
    return reject('row-not-for-band', source);
  }
  const output = {
    mappingType: textCell(table, row, 'mappingType') as Allocation['mappingType'],
    startSymbol: integerCell(table, row, 'S'),
    length: integerCell(table, row, 'L'),
    slotOffset: integerCell(table, row, 'slotOffset'),
  };
  return { output, source };
};
