import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';

export interface Random {
  readonly integer: (minimum: number, maximum: number) => number;
  readonly pick: <Item>(items: readonly Item[]) => Item;
}

/** The same seed draws the same values in every version: frozen samples and replay commands depend on it. */
export const seededRandom = (seed: number): Random => {
  const generator = mersenne(seed);
  const integer = (minimum: number, maximum: number): number => uniformInt(generator, minimum, maximum);
  return { integer, pick: <Item>(items: readonly Item[]) => items[integer(0, items.length - 1)] as Item };
};
