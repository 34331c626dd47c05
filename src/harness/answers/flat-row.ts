import { isBlank } from '../../corpus/field-value.js';
import { UsageError } from '../../errors.js';
import type { Suite } from '../../suites/suite.js';
import { findFields, findStrays, type Positions, type Stray, strayNotice, strayProblem, unread } from './names.js';
import { idOf, type ReaderContext, type Row, type Side } from './row.js';

/** How a CSV header, or the keys of a flat JSON record, are read for one suite. */
export interface FlatLayout extends Readonly<Record<Side, Positions>> {
  readonly noun: 'column' | 'key';
  readonly suspects: readonly Stray[];
}

export const flatLayout = (
  { place, names, noun }: { place: string; names: readonly string[]; noun: FlatLayout['noun'] },
  suite: Suite,
  onNotice: ReaderContext['onNotice'],
): FlatLayout => {
  const [input, output] = [
    findFields(place, names, suite, 'input', noun),
    findFields(place, names, suite, 'output', noun),
  ];
  const strays = findStrays(unread(names, input, output), [...input.keys(), ...output.keys()], suite);
  if (strays.length > 0) onNotice(strayNotice(noun, suite, strays));
  return { input, output, noun, suspects: strays.filter(({ changes }) => changes) };
};

/** A misspelt input that has a default would be graded as that default. An id says what the input is. */
export const requireNoSuspect = (
  row: Row,
  { noun, suspects }: Pick<FlatLayout, 'noun' | 'suspects'>,
  cells: readonly unknown[],
): void => {
  for (const suspect of suspects) {
    if (isBlank(cells[suspect.at]) || (suspect.changes === 'input' && idOf(row) !== undefined)) continue;
    throw new UsageError(`${row.place()}: ${strayProblem(noun, suspect)}`);
  }
};

/** Shorter lists leave their last columns blank. */
const itemsAt = (positions: readonly number[], cells: readonly unknown[]): unknown[] => {
  const items = positions.map((at) => cells[at]);
  return items.slice(0, items.findLastIndex((item) => !isBlank(item)) + 1);
};

/** `blank` stands for a cell that the row lacks, and for a list whose every column is blank. */
export const valuesAt = (
  positions: Positions,
  cells: readonly unknown[],
  blank: unknown,
): Record<string, unknown> | undefined => {
  let values: Record<string, unknown> | undefined;
  for (const [field, at] of positions) {
    const items = typeof at === 'number' ? undefined : itemsAt(at, cells);
    (values ??= {})[field] = items ? (items.length > 0 ? items : blank) : (cells[at as number] ?? blank);
  }
  return values;
};
