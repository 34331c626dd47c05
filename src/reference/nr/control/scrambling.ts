import { cInitOf } from '../sequence.js';

export interface ControlScrambling {
  readonly physCellId: number;
  readonly slot: number;
  readonly extendedCyclicPrefix: boolean;
  readonly scramblingId?: number;
}

/** TS 38.211 7.4.1.3.1 and 6.4.1.3.2.1: the c_init of the data channels, with no n_SCID and no CDM group. */
export const controlCInit = (input: ControlScrambling, symbol: number): number =>
  cInitOf(
    { ...input, scramblingId: input.scramblingId ?? input.physCellId, nScid: 0, perCdmGroupInit: false },
    symbol,
    0,
  );
