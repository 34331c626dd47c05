// Samples that start from a suite's plain input: each setting changed alone, and then each pair of features.
import { product } from './domain.js';

/** By the name of a setting, its values. Each value is a change to the plain input, of one field or of a few. */
export type Settings<Input> = Readonly<Record<string, readonly Partial<Input>[]>>;

export const eachAlone = <Input>(settings: Settings<Input>): Partial<Input>[] => Object.values(settings).flat();

/** Some pairs of features cannot go together at all, so the search for one that can is short. */
const mostTries = 6;

/**
 * One change for each pair of features that `keep` allows. Each pair starts at another of their values. Where both
 * change a field, either may win.
 */
export const eachPair = <Input>(
  features: Settings<Input>,
  keep: (change: Partial<Input>) => boolean,
): Partial<Input>[] =>
  Object.values(features).flatMap((values, index, all) =>
    all.slice(0, index).flatMap((earlier, earlierIndex) => {
      const pairs = product({ one: earlier, other: values });
      const start = (index + earlierIndex) % pairs.length;
      const changes = [...pairs.slice(start), ...pairs.slice(0, start)].flatMap(({ one, other }) => [
        { ...one, ...other },
        { ...other, ...one },
      ]);
      return changes.slice(0, mostTries).find(keep) ?? [];
    }),
  );

/** The values of one field, as changes. */
export const valuesOf = <Name extends string, Value>(name: Name, ...values: Value[]): Record<Name, Value>[] =>
  values.map((value) => ({ [name]: value }) as Record<Name, Value>);
