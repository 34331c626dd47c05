import { type Answer, reject } from '../../answer.js';
import { range } from '../../cells.js';
import { symbolsPerSlot } from '../channel.js';
import type { Symbols } from '../symbols/positions.js';

export interface PtrsSymbolsInput {
  readonly startSymbol: number;
  readonly length: number;
  readonly dmrsSymbols: readonly number[];
  readonly timeDensity: number;
}

/** The five steps of TS 38.211 7.4.1.2.2 and 6.4.1.2.2.1 come to this: every L-th symbol, counted anew after DM-RS. */
export const ptrsTimeIndices = ({ startSymbol, length, dmrsSymbols, timeDensity }: PtrsSymbolsInput): number[] =>
  range(startSymbol, startSymbol + length - 1).filter((symbol) => {
    const lRef = Math.max(startSymbol, ...dmrsSymbols.filter((dmrs) => dmrs < symbol));
    return !dmrsSymbols.includes(symbol) && (symbol - lRef) % timeDensity === 0;
  });

export const ptrsSymbols = (input: PtrsSymbolsInput): Answer<Symbols> => {
  const source = { clause: 'TS 38.211 7.4.1.2.2' };
  const end = input.startSymbol + input.length;
  if (end > symbolsPerSlot(false)) return reject('past-end-of-slot', source);
  if (input.dmrsSymbols.some((symbol) => symbol < input.startSymbol || symbol >= end)) {
    return reject('dmrs-outside-allocation', source);
  }
  return { output: { symbols: ptrsTimeIndices(input) }, source };
};
