import { integer } from '../../field.js';

export const lastCrb = 2473;
export const crb = integer(0, lastCrb);

/** A scrambling identity that RRC gives in place of the cell's. */
export const identity = integer(0, 65535);

export const physCellId = { tag: 'cell', shape: integer(0, 1007), about: 'The physical cell identity.' } as const;

export const bwpStartPrb = { tag: 'bwp', shape: crb, about: 'The CRB at which the active BWP starts.' } as const;
