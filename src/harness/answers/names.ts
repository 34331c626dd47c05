import { nameKey } from '../../input/csv-layout.js';
import { misspeltName, nearestName } from '../../input/near-names.js';
import { listItemColumns } from '../../input/list-columns.js';
import { provenanceColumns } from '../../corpus/vector-file.js';
import { unknownChoice, UsageError } from '../../errors.js';
import type { Suite } from '../../suites/suite.js';
import { clip } from '../../text.js';
import { maskedLists } from '../../input/bit-mask.js';
import { type MetaField, metaFields } from '../protocol/reply-keys.js';
import type { Side } from './row.js';

const metaFieldsByKey = new Map(metaFields.map((mark) => [nameKey(mark), mark]));

export const metaFieldNamed = (name: string): MetaField | undefined => metaFieldsByKey.get(nameKey(name));

/** The fields of one side of a suite, and the masks that may stand for its lists. */
export const namesOf = (suite: Suite, side: Side): string[] => [
  ...Object.keys(suite[side]),
  ...Object.entries(maskedLists).flatMap(([mask, list]) => (list in suite[side] ? mask : [])),
];

const isKeyOf = (key: string, side: Side, field: string): boolean =>
  key === nameKey(field) || key === side + nameKey(field);

/** The field that a key or a column names, however it is spelt: `DMRS type`, `input.dmrsType`. */
const fieldNamed = (suite: Suite, side: Side, name: string): string | undefined =>
  namesOf(suite, side).find((field) => isKeyOf(nameKey(name), side, field));

/**
 * The names, with the side before each that is both an input and an output, such as a PDU's `slot`. Of two such columns
 * the first is the input. One alone is the output, unless the table has other inputs.
 */
export const withSides = (names: readonly string[], suite: Suite): string[] => {
  const keys = names.map(nameKey);
  const isOn = (side: Side, name: string): boolean => fieldNamed(suite, side, name) !== undefined;
  const hasInputs = names.some((name) => isOn('input', name) && !isOn('output', name));
  return names.map((name, at) => {
    if (!isOn('input', name) || !isOn('output', name)) return name;
    const key = nameKey(name);
    const isFirst = keys.indexOf(key) === at && !keys.includes(`input${key}`);
    const isInput = isFirst && (hasInputs || keys.lastIndexOf(key) > at || keys.includes(`output${key}`));
    return `${isInput ? 'input' : 'output'}.${name}`;
  });
};

/** Where each field is among the names. A list that is spread over several has a list of positions. */
export type Positions = ReadonlyMap<string, number | readonly number[]>;

export const findFields = (
  place: string,
  names: readonly string[],
  suite: Suite,
  side: Side,
  noun: string,
): Positions => {
  const found = new Map<string, number | readonly number[]>();
  const others = names.map((name, at) => {
    const field = fieldNamed(suite, side, name);
    if (field === undefined) return name;
    const earlier = found.get(field);
    if (earlier !== undefined) {
      throw new UsageError(`${place}: ${noun}s ${Number(earlier) + 1} and ${at + 1} are both ${field}`);
    }
    found.set(field, at);
    return '';
  });
  for (const [field, { shape }] of Object.entries(suite[side])) {
    if (shape.type !== 'array' || found.has(field)) continue;
    const items = listItemColumns(place, others, (key) => isKeyOf(key, side, field));
    if (items.length > 0) found.set(field, items);
  }
  // In the suite's order, so that a report does not depend on the file's.
  const order = namesOf(suite, side);
  return new Map([...found].sort(([left], [right]) => order.indexOf(left) - order.indexOf(right)));
};

/** An adapter may have keys of its own, such as `k2`. Where other spellings are ambiguous, only exact names are read. */
export const findOutputKeys = (names: readonly string[], suite: Suite): Positions => {
  try {
    return findFields('', names, suite, 'output', 'key');
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const exact = names.map((name) => (namesOf(suite, 'output').includes(name) ? name : ''));
    return findFields('', exact, suite, 'output', 'key');
  }
};

/** Ignored without a notice: vector files, `query --format json` and saved runs have these beside the answer. */
export const ignoredNames = new Set<string>(
  [...provenanceColumns, 'source', 'sources', 'alternatives', 'release', 'normative', 'formatVersion'].map(nameKey),
);

/** A name that is not read, and the one that it may be meant for. */
export interface UnknownName {
  readonly at: number;
  readonly name: string;
  readonly nearest?: string;
}

export const unreadNames = (names: readonly string[], ...used: Positions[]): string[] => {
  const read = new Set(used.flatMap((positions) => [...positions.values()].flat()));
  return names.map((name, at) => (read.has(at) ? '' : name));
};

/** The names that match no field, each with the nearest field that is not `given`. Names already read are ''. */
export const findUnknownNames = (names: readonly string[], given: readonly string[], suite: Suite): UnknownName[] => {
  const present = new Set([...given, ...names.map(metaFieldNamed)]);
  const absent = (choices: readonly string[]): string[] => choices.filter((choice) => !present.has(choice));
  const inputs = absent(Object.keys(suite.input));
  return names.flatMap((name, at): UnknownName | [] => {
    if (name === '' || metaFieldNamed(name) || ignoredNames.has(nameKey(name))) return [];
    const byTag = inputs.find((field) => nameKey(name).length > 1 && suite.input[field]?.tag === nameKey(name));
    const nearest = nearestName(name, [...inputs, ...absent(namesOf(suite, 'output'))]) ?? byTag;
    return { at, name, nearest: nearest ?? misspeltName(name, absent(['rejected', 'unsupported'])) };
  });
};

export const formatUnknownNames = (unknownNames: readonly UnknownName[]): string =>
  clip(
    unknownNames.map(({ name, nearest }) => (nearest && nearest !== name ? `${name} (${nearest}?)` : name)).join(', '),
    200,
  );

export const unknownNamesNotice = (noun: string, suite: Suite, unknownNames: readonly UnknownName[]): string =>
  `Ignored ${noun}s that are not fields of ${suite.name}: ${formatUnknownNames(unknownNames)}.`;

export const unknownInputMessage = (suite: Suite, name: string): string => {
  const inputs = Object.keys(suite.input);
  const nearest = nearestName(name, inputs);
  const { message } = unknownChoice(`${suite.name} field`, clip(name, 80), inputs);
  return nearest ? `${message} (the nearest is ${nearest})` : message;
};
