import { type Answer, reject } from '../../answer.js';
import { range } from '../../cells.js';
import { citing } from '../../compose.js';
import { subcarriersPerPrb, symbolsPerSlot } from '../channel.js';
import { columnsOf, type ElementColumns, qpsk } from '../complex.js';
import { plainCInit } from '../sequence.js';
import { controlIdentity, type ControlScrambling } from './scrambling.js';

export interface PdcchInput extends ControlScrambling {
  readonly startSymbol: number;
  readonly duration: number;
  readonly bwpStartPrb: number;
  readonly crbs: readonly number[];
  readonly coreset0StartPrb?: number;
}

const pilotsPerPrb = 3;

const source = { clause: 'TS 38.211 7.4.1.3.2' };

type Occasion = Omit<ControlScrambling, 'physCellId'> &
  Pick<PdcchInput, 'startSymbol' | 'duration'> & { readonly scramblingId: number };

/** TS 38.211 7.4.1.3. With m = 3n + k′, its k = 12n + 4k′ + 1 is 4m + 1. */
export const mapPdcchDmrs = (
  input: Occasion,
  crbs: readonly number[],
  referencePrb: number,
): Answer<ElementColumns> => {
  const { startSymbol, duration } = input;
  if (startSymbol + duration > symbolsPerSlot(input.extendedCyclicPrefix)) return reject('past-end-of-slot', source);
  const count = pilotsPerPrb * (Math.max(...crbs) - referencePrb + 1);
  const elements = range(startSymbol, startSymbol + duration - 1).flatMap((l) =>
    qpsk(plainCInit(input, l, input.scramblingId), 0, count)
      .map((value, m) => ({ k: subcarriersPerPrb * referencePrb + 4 * m + 1, l, value }))
      .filter(({ k }) => crbs.includes(Math.floor(k / subcarriersPerPrb))),
  );
  return { output: columnsOf(elements), source, sources: citing({ clause: 'TS 38.211 7.4.1.3.1' }, 're', 'im') };
};

export const pdcchDmrs = (input: PdcchInput): Answer<ElementColumns> => {
  const { crbs, coreset0StartPrb: referencePrb = 0 } = input;
  if (Math.min(...crbs) < referencePrb) return reject('below-coreset-0', source);
  if (Math.min(...crbs) < input.bwpStartPrb) return reject('below-bwp', source);
  return mapPdcchDmrs({ ...input, scramblingId: controlIdentity(input) }, crbs, referencePrb);
};
