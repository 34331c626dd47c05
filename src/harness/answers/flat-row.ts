import { isBlank } from '../../input/field-value.js';
import type { Suite } from '../../suites/suite.js';
import {
  findFields,
  findOutputKeys,
  findUnknownNames,
  type Positions,
  type UnknownName,
  unknownNamesNotice,
  unreadNames,
  withSides,
} from './names.js';
import { type ReaderContext, type Side, type PossibleInput } from './row.js';

/** How a CSV header, or the keys of a flat JSON record, are read for one suite. */
export interface FlatLayout extends Readonly<Record<Side, Positions>> {
  readonly nearInputs: readonly UnknownName[];
}

export const nearInputs = (suite: Suite, unknownNames: readonly UnknownName[]): UnknownName[] =>
  unknownNames.filter(({ nearest = '' }) => Object.hasOwn(suite.input, nearest));

export const flatLayout = (
  { place, names: written, noun }: { place: string; names: readonly string[]; noun: PossibleInput['noun'] },
  suite: Suite,
  onNotice: ReaderContext['onNotice'],
): FlatLayout => {
  const names = withSides(written, suite);
  const [input, output] = [
    findFields(place, names, suite, 'input', noun),
    noun === 'key' ? findOutputKeys(names, suite) : findFields(place, names, suite, 'output', noun),
  ];
  const unknownNames = findUnknownNames(unreadNames(names, input, output), [...input.keys(), ...output.keys()], suite);
  if (unknownNames.length > 0) onNotice(unknownNamesNotice(noun, suite, unknownNames));
  return { input, output, nearInputs: nearInputs(suite, unknownNames) };
};

export const possibleInputsAt = (
  noun: PossibleInput['noun'],
  unknownNames: readonly UnknownName[],
  cells: readonly unknown[],
): PossibleInput[] =>
  unknownNames.flatMap(({ at, name, nearest: field = '' }) =>
    isBlank(cells[at]) ? [] : { noun, name, field, value: cells[at] },
  );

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
