// The resource elements that a transmission is given.
import { range } from '../../cells.js';
import { subcarriersPerPrb } from '../channel.js';
import type { MapperInput } from './types.js';

/** A test on the resource element (k, l). */
export type ElementTest = (k: number, l: number) => boolean;

/** Resource blocks in consecutive symbols: an allocation, or one hop of it. */
export interface Hop {
  readonly crbs: readonly number[];
  readonly symbols: readonly number[];
}

export const symbolsOf = ({ startSymbol, length }: Pick<MapperInput, 'startSymbol' | 'length'>): number[] =>
  range(startSymbol, startSymbol + length - 1);

export const scheduledCrbs = (input: Pick<MapperInput, 'startPrb' | 'prbs' | 'skippedPrbs'>): number[] => {
  const { startPrb, prbs, skippedPrbs } = input;
  return range(startPrb, startPrb + prbs + skippedPrbs.length)
    .filter((crb) => !skippedPrbs.includes(crb))
    .slice(0, prbs);
};

export const countElements = (hops: readonly Hop[], test: ElementTest): number => {
  let count = 0;
  for (const { crbs, symbols } of hops) {
    for (const crb of crbs) {
      for (let k = subcarriersPerPrb * crb; k < subcarriersPerPrb * (crb + 1); k++) {
        for (const l of symbols) if (test(k, l)) count++;
      }
    }
  }
  return count;
};

/** The CDM groups of type 1 alternate, and those of type 2 take two subcarriers in turn. */
export const inGroupsWithoutData =
  (input: Pick<MapperInput, 'dmrsType' | 'symbols' | 'cdmGroupsWithoutData'>): ElementTest =>
  (k, l) =>
    input.symbols.includes(l) && (input.dmrsType === 1 ? k % 2 : Math.floor(k / 2) % 3) < input.cdmGroupsWithoutData;
