import { type Answer, isRejected, reject, type Rejected } from '../../answer.js';
import { isEmptyCell, listCell, rowWith } from '../../cells.js';
import { alsoCiting } from '../../compose.js';
import { cite, type Table } from '../../table.js';
import { type Allocation, durationOf } from './allocation.js';

export interface DmrsLayout extends Allocation {
  readonly additionalPosition: number;
  readonly frontLoadSymbols: number;
}

export interface Symbols {
  readonly symbols: readonly number[];
}

/** The values of l̄, before any offset. */
export type Positions = Answer<readonly number[]>;

export const positionsIn = (
  table: Table,
  duration: number,
  column: string,
  label: string,
  names: Readonly<Record<string, number>> = {},
): Positions => {
  const row = rowWith(table, 'ld', duration);
  const text = row?.[column];
  const source = cite(table, row && `l_d ${duration} ${label}`);
  if (isEmptyCell(text)) return reject('no-dmrs-position', source);
  const cell = { [column]: text.replace(/l[01]/g, (name) => String(names[name])) };
  return { output: listCell(table, cell, column), source };
};

/** Tables 6.4.1.1.3-3 and -4, and 7.4.1.1.2-3 and -4. */
export const slotPositions = (table: Table, layout: DmrsLayout, l1: Readonly<{ l1?: number }> = {}): Positions => {
  const { mappingType, additionalPosition } = layout;
  const l0 = mappingType === 'A' ? layout.typeAPosition : 0;
  const column = `${mappingType}-pos${additionalPosition}`;
  return positionsIn(table, durationOf(layout), column, `type ${mappingType} pos${additionalPosition}`, { l0, ...l1 });
};

/** A fault of the allocation is reported first, and also cites the position cells that are empty for it. */
export const alsoCitingEmptyCells = (fault: Rejected, cells: readonly Positions[]): Answer<never> =>
  alsoCiting(fault, cells.filter(isRejected));

/** Of the rules for mapping type A, the two that need dmrs-TypeA-Position 2. */
export const typeAPositionFault = (table: Table, layout: DmrsLayout): Rejected | undefined => {
  if (layout.mappingType === 'B' || layout.typeAPosition === 2) return undefined;
  const source = { clause: table.clause };
  if (layout.additionalPosition === 3) return reject('pos3-needs-type-a-position-2', source);
  // l_d = 3 for single-symbol DM-RS and l_d = 4 for double-symbol.
  if (durationOf(layout) < 3 + layout.frontLoadSymbols) return reject('dmrs-after-allocation', source);
  return undefined;
};

/** l = l̄ + l′, counted from the start of the slot. */
export const slotSymbols = (layout: DmrsLayout, positions: readonly number[]): number[] => {
  const origin = layout.mappingType === 'A' ? 0 : layout.startSymbol;
  return positions.flatMap((position) => [origin + position, origin + position + 1].slice(0, layout.frontLoadSymbols));
};

export const inSlot = (layout: DmrsLayout, positions: Positions): Answer<Symbols> =>
  isRejected(positions) ? positions : { ...positions, output: { symbols: slotSymbols(layout, positions.output) } };
