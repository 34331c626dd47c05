import { UsageError } from '../errors.js';
import { nameKey } from './csv-layout.js';

/** `ports_2`, `ports2` and `ports[2]` are item 2 of `ports`. */
const listItemOf = (column: string): { readonly list: string; readonly index: number } | undefined => {
  const [, list, index] = /^(.*\D)(\d{1,5})$/.exec(nameKey(column)) ?? [];
  return list === undefined ? undefined : { list, index: Number(index) };
};

/**
 * The positions in `header` of the items of a list that has a column for each, as MATLAB's writetable gives it.
 * `isList` says whether a name, as `nameKey` writes it, is this list's.
 */
export const listItemColumns = (
  place: string,
  header: readonly string[],
  isList: (key: string) => boolean,
): number[] => {
  const items = header
    .flatMap((column, at) => {
      const item = listItemOf(column);
      return item && isList(item.list) ? [{ at, index: item.index }] : [];
    })
    .sort((left, right) => left.index - right.index);
  const first = Math.min(items[0]?.index ?? 0, 1);
  const misnumbered = items.find(({ index }, order) => index !== first + order);
  if (!misnumbered) return items.map(({ at }) => at);
  throw new UsageError(
    `${place}: expected the columns of a list to be numbered from 0 or 1 with no gap or repeat, got ${header[misnumbered.at]}`,
  );
};
