import { type Layout, layoutByNames, nameKey, requireNoRowAbove } from '../../input/csv-layout.js';
import { unreadableMark } from '../../input/spreadsheet.js';
import { UsageError } from '../../errors.js';
import { memoized } from '../../memoized.js';
import type { Suite } from '../../suites/suite.js';
import { type MetaField, metaFields } from '../protocol/reply-keys.js';
import { type FlatLayout, flatLayout } from './flat-row.js';
import { metaFieldNamed, namesOf } from './names.js';
import type { ReaderContext } from './row.js';

export interface Columns extends Layout {
  /** Column numbers, from 0. */
  readonly metaColumns: ReadonlyMap<MetaField, number>;
  /** For each column, whether it names a field of any suite that is graded. */
  readonly isKnown: readonly boolean[];
  readonly fields: (suite: Suite) => FlatLayout;
}

export class NoHeaderError extends UsageError {}

const noHeader = ({ name, suites }: ReaderContext): UsageError => {
  const [only] = suites.length === 1 ? suites : [];
  const fields = only ? Object.keys({ ...only.input, ...only.output }).join(', ') : "id or a suite's fields";
  return new NoHeaderError(`${name}: expected JSON, or CSV with a header row that names ${fields} and rejected`);
};

const findMetaColumns = (place: string, header: readonly string[]): Columns['metaColumns'] => {
  const found = new Map<MetaField, number>();
  header.forEach((column, at) => {
    const metaField = metaFieldNamed(column);
    if (metaField === undefined) return;
    const earlier = found.get(metaField);
    if (earlier !== undefined)
      throw new UsageError(`${place}: columns ${earlier + 1} and ${at + 1} are both ${metaField}`);
    found.set(metaField, at);
  });
  return found;
};

export const findColumns = (lines: readonly string[], context: ReaderContext): Columns => {
  const { name, suites, onNotice } = context;
  const keys = new Set<string>(metaFields.map(nameKey));
  for (const side of ['input', 'output'] as const) {
    for (const field of suites.flatMap((suite) => namesOf(suite, side)))
      keys.add(nameKey(field)).add(side + nameKey(field));
  }
  const isKnown = (column: string): boolean => keys.has(nameKey(column));
  const layout = layoutByNames(lines, isKnown);
  if (!layout) throw noHeader(context);
  const place = `${name}, line ${layout.headerLine}`;
  requireNoRowAbove(name, lines, layout);
  const unnamed = layout.header.find((column) => column.startsWith(unreadableMark));
  if (unnamed) throw new UsageError(`${place}: ${unnamed.slice(1)}`);

  const fields = memoized((suite: Suite) =>
    flatLayout({ place, names: layout.header, noun: 'column' }, suite, onNotice),
  );

  return { ...layout, metaColumns: findMetaColumns(place, layout.header), isKnown: layout.header.map(isKnown), fields };
};
