import { plainCInit } from '../sequence.js';

export interface ControlScrambling {
  readonly physCellId: number;
  readonly slot: number;
  readonly extendedCyclicPrefix: boolean;
  readonly scramblingId?: number;
}

/** TS 38.211 7.4.1.3.1 and 6.4.1.3.2.1. */
export const controlIdentity = (input: ControlScrambling): number => input.scramblingId ?? input.physCellId;

export const controlCInit = (input: ControlScrambling, symbol: number): number =>
  plainCInit(input, symbol, controlIdentity(input));
