import { type Layout, layoutByNames, nameKey } from '../../input/csv-layout.js';
import { UsageError } from '../../errors.js';
import type { Suite } from '../../suites/suite.js';
import { type FlatLayout, flatLayout } from './flat-row.js';
import { markNamed, namesOf } from './names.js';
import { type Mark, marks, type ReaderContext } from './row.js';

export interface Columns extends Layout {
  /** Column numbers, from 0. */
  readonly marks: ReadonlyMap<Mark, number>;
  readonly fields: (suite: Suite) => FlatLayout;
}

export class NoHeaderError extends UsageError {}

const noHeader = ({ name, suites }: ReaderContext): UsageError => {
  const [only] = suites.length === 1 ? suites : [];
  const fields = only ? Object.keys({ ...only.input, ...only.output }).join(', ') : "id or a suite's fields";
  return new NoHeaderError(`${name}: expected JSON, or CSV with a header row that names ${fields} and rejected`);
};

const findMarks = (place: string, header: readonly string[]): Columns['marks'] => {
  const found = new Map<Mark, number>();
  header.forEach((column, at) => {
    const mark = markNamed(column);
    if (mark === undefined) return;
    const earlier = found.get(mark);
    if (earlier !== undefined) throw new UsageError(`${place}: columns ${earlier + 1} and ${at + 1} are both ${mark}`);
    found.set(mark, at);
  });
  return found;
};

export const findColumns = (lines: readonly string[], context: ReaderContext): Columns => {
  const { name, suites, onNotice } = context;
  const keys = new Set<string>(marks.map(nameKey));
  for (const side of ['input', 'output'] as const) {
    for (const field of suites.flatMap((suite) => namesOf(suite, side)))
      keys.add(nameKey(field)).add(side + nameKey(field));
  }
  const layout = layoutByNames(lines, (column) => keys.has(nameKey(column)));
  if (!layout) throw noHeader(context);
  const place = `${name}, line ${layout.headerLine}`;

  const bySuite = new Map<Suite, FlatLayout>();
  const fields: Columns['fields'] = (suite) => {
    const known = bySuite.get(suite);
    if (known) return known;
    const found = flatLayout({ place, names: layout.header, noun: 'column' }, suite, onNotice);
    bySuite.set(suite, found);
    return found;
  };

  return { ...layout, marks: findMarks(place, layout.header), fields };
};
