import { type Layout, layoutByNames, nameKey } from '../../corpus/csv-layout.js';
import { provenanceColumns } from '../../corpus/vector-file.js';
import { UsageError } from '../../errors.js';
import type { Suite } from '../../suites/suite.js';
import { fieldNamed, type Mark, marks, type ReaderContext, type Side } from './row.js';

/** Column numbers, from 0, by name. */
type Positions<Name extends string = string> = ReadonlyMap<Name, number>;

export interface Columns extends Layout {
  readonly marks: Positions<Mark>;
  readonly fields: (suite: Suite) => Readonly<Record<Side, Positions>>;
}

const markNamed = (name: string): Mark | undefined => marks.find((mark) => mark === nameKey(name));

const isFieldOf = (suite: Suite, name: string): boolean =>
  (fieldNamed(suite, 'input', name) ?? fieldNamed(suite, 'output', name)) !== undefined;

const noHeader = ({ name, suites }: ReaderContext): UsageError => {
  const [only] = suites.length === 1 ? suites : [];
  const fields = only ? Object.keys({ ...only.input, ...only.output }).join(', ') : "id or a suite's fields";
  return new UsageError(`${name}: expected JSON, or CSV with a header row that names ${fields} and rejected`);
};

export const findColumns = (lines: readonly string[], context: ReaderContext): Columns => {
  const { name, suites, onNotice } = context;
  const keys = new Set<string>(marks);
  for (const side of ['input', 'output'] as const) {
    for (const field of suites.flatMap((suite) => Object.keys(suite[side])))
      keys.add(nameKey(field)).add(side + nameKey(field));
  }
  const layout = layoutByNames(lines, (column) => keys.has(nameKey(column)));
  if (!layout) throw noHeader(context);
  const { header, headerLine } = layout;

  const positions = <Name extends string>(nameOf: (column: string) => Name | undefined): Positions<Name> => {
    const found = new Map<Name, number>();
    header.forEach((column, at) => {
      const known = nameOf(column);
      if (known === undefined) return;
      const earlier = found.get(known);
      if (earlier === undefined) found.set(known, at);
      else throw new UsageError(`${name}, line ${headerLine}: columns ${earlier + 1} and ${at + 1} are both ${known}`);
    });
    return found;
  };

  const bySuite = new Map<Suite, Record<Side, Positions>>();
  const fields: Columns['fields'] = (suite) => {
    const known = bySuite.get(suite);
    if (known) return known;
    const found = {
      input: positions((column) => fieldNamed(suite, 'input', column)),
      output: positions((column) => fieldNamed(suite, 'output', column)),
    };
    bySuite.set(suite, found);
    // A misspelt input that has a default would otherwise go unnoticed.
    const ignored = header.filter(
      (column) =>
        column !== '' &&
        !markNamed(column) &&
        !isFieldOf(suite, column) &&
        !provenanceColumns.some((each) => each === nameKey(column)),
    );
    if (ignored.length > 0) {
      onNotice(`Ignored columns that are no fields of ${suite.name}: ${ignored.join(', ').slice(0, 200)}.`);
    }
    return found;
  };

  return { ...layout, marks: positions(markNamed), fields };
};
