import type { Scalar } from '../../../reference/answer.js';
import { type Allocation, durationOf } from '../../../reference/nr/symbols/allocation.js';
import type { DmrsLayout } from '../../../reference/nr/symbols/positions.js';
import { flag, type InputFields, integer, listOf, oneOf, word } from '../../field.js';

export const symbolList = listOf(integer(0, 13), 14);

export const mappingType = { tag: '', shape: word('A', 'B'), about: 'The mapping type.' } as const;
export const startSymbol = { tag: 's', shape: integer(0, 15), role: 'start-symbol', about: 'S.' } as const;
export const length = { tag: 'l', shape: integer(0, 15), role: 'length', about: 'L, in symbols.' } as const;
export const typeAPosition = { tag: 'ta', shape: oneOf(2, 3), about: 'dmrs-TypeA-Position.' } as const;
export const additionalPosition = {
  tag: 'pos',
  shape: integer(0, 3),
  about: 'dmrs-AdditionalPosition: n for posn.',
} as const;
export const frontLoadSymbols = {
  tag: 'fl',
  shape: oneOf(1, 2),
  about: '1 for single-symbol DM-RS, 2 for double-symbol.',
} as const;
export const extendedCyclicPrefix = {
  tag: 'ecp',
  shape: flag,
  default: false,
  about: 'Extended cyclic prefix: 12 symbols a slot.',
} as const;
export const intraSlotHopping = {
  tag: 'hop',
  shape: flag,
  default: false,
  about: 'Intra-slot frequency hopping.',
} as const;

export const layoutFields: InputFields<DmrsLayout> = {
  mappingType,
  startSymbol,
  length,
  typeAPosition,
  additionalPosition,
  frontLoadSymbols,
  extendedCyclicPrefix,
};

export const dmrsSymbols = {
  shape: symbolList,
  role: 'dmrs-symbols',
  about: 'The DM-RS symbols, from the start of the slot.',
} as const;

export const allocationTraits = (allocation: Allocation): Record<string, Scalar> => ({ l_d: durationOf(allocation) });
