import { groupBy } from '../../group-by.js';
import type { IdGlob } from './id-glob.js';

export interface IdPattern {
  readonly pattern: string;
  /** Absent where the pattern is one id. */
  readonly glob?: IdGlob;
}

/** Finds the items whose pattern matches an id. Each pattern is tried once, and only if the id starts as it does. */
export const indexByPattern = <Item>(
  items: readonly Item[],
  patternOf: (item: Item) => IdPattern,
): ((id: string) => readonly Item[]) => {
  const byPattern = groupBy(items, (item) => patternOf(item).pattern);
  const globs = [...byPattern.values()].flatMap((same) => {
    const glob = same[0] && patternOf(same[0]).glob;
    return glob ? { glob, same } : [];
  });
  const byPrefix = groupBy(globs, ({ glob }) => glob.prefix);
  const prefixLengths = [...new Set([...byPrefix.keys()].map(({ length }) => length))];
  return (id) =>
    prefixLengths
      .flatMap((length) => (length <= id.length && byPrefix.get(id.slice(0, length))) || [])
      .flatMap(({ glob, same }) => (glob.test(id) && same !== byPattern.get(id) ? same : []))
      .concat(byPattern.get(id) ?? []);
};
