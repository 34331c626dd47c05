import { type Answer, isRejected, reject } from '../../answer.js';
import { alsoCiting } from '../../compose.js';
import { readsOtherwise } from '../../readings.js';
import type { Release } from '../../release.js';
import { requireTable, type Table } from '../../table.js';
import { allocationFault } from './allocation.js';
import {
  alsoCitingEmptyCells,
  type DmrsLayout,
  inSlot,
  type Positions,
  positionsIn,
  slotPositions,
  slotSymbols,
  type Symbols,
  typeAPositionFault,
} from './positions.js';

export interface PuschLayout extends DmrsLayout {
  readonly intraSlotHopping: boolean;
}

export interface PuschSymbolsInput extends PuschLayout {
  readonly msgA: boolean;
  readonly dmrsType: number;
  readonly dmrsTypeEnh: boolean;
}

const source = { clause: 'TS 38.211 6.4.1.1.3' };

/** Table 6.4.1.1.3-6, where anything but pos0 counts as pos1. */
const hopPositions = (table: Table, input: PuschLayout, hop: number, duration: number): Positions => {
  const l0 = input.mappingType === 'A' ? input.typeAPosition : 0;
  const position = Math.min(input.additionalPosition, 1);
  const column = `${input.mappingType}${l0}-pos${position}-hop${hop}`;
  return positionsIn(table, duration, column, `type ${input.mappingType} pos${position} hop ${hop}`);
};

/** TS 38.214 6.3.1. */
export const firstHopLength = (length: number): number => Math.floor(length / 2);

const withHopping = (release: Release, table: Table, input: PuschLayout): Answer<Symbols> => {
  const firstLength = firstHopLength(input.length);
  const second = hopPositions(table, input, 2, input.length - firstLength);
  if (firstLength === 0) {
    return readsOtherwise(release, 'hopping-one-symbol')
      ? inSlot(input, second)
      : reject('empty-hop', { clause: 'TS 38.214 6.3.1' });
  }
  const first = hopPositions(table, input, 1, firstLength);
  if (isRejected(first)) return alsoCitingEmptyCells(first, [second]);
  if (isRejected(second)) return second;
  const fault = typeAPositionFault(table, input);
  if (fault && !readsOtherwise(release, 'hopping-pos3')) return fault;
  const positions = [...first.output, ...second.output.map((position) => firstLength + position)];
  return alsoCiting({ output: { symbols: slotSymbols(input, positions) }, source: first.source }, [second]);
};

/** TS 38.211 6.4.1.1.3. */
export const puschSymbols = (release: Release, input: PuschLayout): Answer<Symbols> => {
  const { frontLoadSymbols, intraSlotHopping } = input;
  if (intraSlotHopping && frontLoadSymbols === 2) return reject('double-symbol-with-hopping', source);
  const table = requireTable(release, 'dmrs-positions', { channel: 'pusch', frontLoadSymbols, intraSlotHopping });
  const fault = allocationFault(release, 'pusch', input);
  if (intraSlotHopping) return fault ?? withHopping(release, table, input);

  const positions = slotPositions(table, input);
  if (fault) return alsoCitingEmptyCells(fault, [positions]);
  if (isRejected(positions)) return positions;
  return typeAPositionFault(table, input) ?? inSlot(input, positions);
};

/** msgA has the same positions, with msgA-DMRS-AdditionalPosition in the place of dmrs-AdditionalPosition. */
export const puschDmrsSymbols = (release: Release, input: PuschSymbolsInput): Answer<Symbols> =>
  input.msgA && (input.dmrsType !== 1 || input.dmrsTypeEnh)
    ? reject('msga-needs-basic-type-1', source)
    : puschSymbols(release, input);
