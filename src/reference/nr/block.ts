import { subcarriersPerPrb } from './channel.js';
import { type Complex, type Element, qpsk } from './complex.js';
import type { PortParameters } from './port-parameters.js';
import { mapDmrs } from './resource-elements.js';
import { cInitOf, type Scrambling } from './sequence.js';

/** An allocation, or one hop of it. All three lists ascend. */
export interface Block {
  readonly crbs: readonly number[];
  readonly dmrsSymbols: readonly number[];
  readonly ptrsSymbols: readonly number[];
}

/** A port's DM-RS sequence: where it starts, and `count` of its values in symbol `l`, from `first`. */
export interface PortSequence {
  readonly referencePrb: number;
  readonly r: (l: number, first: number, count: number) => readonly Complex[];
}

export const goldSequence = (scrambling: Scrambling, cdmGroup: number, referencePrb: number): PortSequence => ({
  referencePrb,
  r: (l, first, count) => qpsk(cInitOf(scrambling, l, cdmGroup), first, count),
});

export const crbOf = (k: number): number => Math.floor(k / subcarriersPerPrb);

/** One port's DM-RS, with k from CRB 0. The sequence runs on through the gaps of an allocation. */
export const mapBlock = (
  layout: { readonly dmrsType: number; readonly frontLoadSymbols: number },
  port: PortParameters,
  { crbs, dmrsSymbols }: Omit<Block, 'ptrsSymbols'>,
  { referencePrb, r }: PortSequence,
): Element[] => {
  const [first, last, scheduled] = [Math.min(...crbs), Math.max(...crbs), new Set(crbs)];
  return mapDmrs(layout, port, dmrsSymbols, first - referencePrb, last - first + 1, r)
    .map(({ k, l, value }) => ({ k: k + subcarriersPerPrb * referencePrb, l, value }))
    .filter(({ k }) => scheduled.has(crbOf(k)));
};
