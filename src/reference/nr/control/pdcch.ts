import { type Answer, reject } from '../../answer.js';
import { range } from '../../cells.js';
import { citing } from '../../compose.js';
import { subcarriersPerPrb, symbolsPerSlot } from '../channel.js';
import { columnsOf, type ElementColumns, qpsk } from '../complex.js';
import { controlCInit, type ControlScrambling } from './scrambling.js';

export interface PdcchInput extends ControlScrambling {
  readonly startSymbol: number;
  readonly duration: number;
  readonly bwpStartPrb: number;
  readonly crbs: readonly number[];
  readonly coreset0StartPrb?: number;
}

const pilotsPerPrb = 3;

/** TS 38.211 7.4.1.3. With m = 3n + k′, its k = 12n + 4k′ + 1 is 4m + 1. */
export const pdcchDmrs = (input: PdcchInput): Answer<ElementColumns> => {
  const { startSymbol, duration, crbs, coreset0StartPrb: reference = 0 } = input;
  const source = { clause: 'TS 38.211 7.4.1.3.2' };
  if (startSymbol + duration > symbolsPerSlot(input.extendedCyclicPrefix)) return reject('past-end-of-slot', source);
  if (Math.min(...crbs) < reference) return reject('below-coreset-0', source);
  if (Math.min(...crbs) < input.bwpStartPrb) return reject('below-bwp', source);

  const count = pilotsPerPrb * (Math.max(...crbs) - reference + 1);
  const elements = range(startSymbol, startSymbol + duration - 1).flatMap((l) =>
    qpsk(controlCInit(input, l), 0, count)
      .map((value, m) => ({ k: subcarriersPerPrb * reference + 4 * m + 1, l, value }))
      .filter(({ k }) => crbs.includes(Math.floor(k / subcarriersPerPrb))),
  );
  return { output: columnsOf(elements), source, sources: citing({ clause: 'TS 38.211 7.4.1.3.1' }, 're', 'im') };
};
