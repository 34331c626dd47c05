// Samples that start from a suite's plain input: each setting changed alone, and then each pair of features.
import { product } from './domain.js';

/** By the name of a setting, its values. Each value is a change to the plain input, of one field or of a few. */
export type Settings<Input> = Readonly<Record<string, readonly Partial<Input>[]>>;

export const eachAlone = <Input>(settings: Settings<Input>): Partial<Input>[] => Object.values(settings).flat();

/** Some pairs of features cannot go together at all, so the search for one that can is short. */
const mostTries = 3;

/**
 * One sample for each pair of features. `sampleOf` gives none for a change that is not valid, and the next values are
 * then tried. Each pair starts at other values. Where both features change a field, either may win.
 */
export const eachPair = <Input, Sample>(
  features: Settings<Input>,
  sampleOf: (change: Partial<Input>) => Sample | undefined,
): Sample[] =>
  Object.values(features).flatMap((values, index, all) =>
    all.slice(0, index).flatMap((earlier, earlierIndex) => {
      const pairs = product({ one: earlier, other: values });
      const start = (index + earlierIndex) % pairs.length;
      for (const { one, other } of [...pairs.slice(start), ...pairs.slice(0, start)].slice(0, mostTries)) {
        const sample = sampleOf({ ...one, ...other }) ?? sampleOf({ ...other, ...one });
        if (sample) return [sample];
      }
      return [];
    }),
  );

/** The values of one field, as changes. */
export const valuesOf = <Name extends string, Value>(name: Name, ...values: Value[]): Record<Name, Value>[] =>
  values.map((value) => ({ [name]: value }) as Record<Name, Value>);

/** One of the items, chosen by the change alone. So a release that has more changes keeps the choices of its parent. */
export const pickFor = <Item>(change: object, items: readonly Item[]): Item =>
  items[
    [...JSON.stringify(change)].reduce((sum, character) => sum + character.charCodeAt(0), 0) % items.length
  ] as Item;
