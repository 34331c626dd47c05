import { nameKey } from '../../input/csv-layout.js';
import { misspeltName, nearestName } from '../../input/near-names.js';
import { spreadColumns } from '../../input/spread-lists.js';
import { provenanceColumns } from '../../corpus/vector-file.js';
import { unknownChoice, UsageError } from '../../errors.js';
import type { Suite } from '../../suites/suite.js';
import { clip } from '../../text.js';
import { maskedOutputs } from '../comparison/output-forms.js';
import { type Mark, marks, type Side } from './row.js';

const markKeys = new Map(marks.map((mark) => [nameKey(mark), mark]));

export const markNamed = (name: string): Mark | undefined => markKeys.get(nameKey(name));

/** A suite's fields, and among its outputs the masks that may stand for its lists. */
export const namesOf = (suite: Suite, side: Side): string[] => [
  ...Object.keys(suite[side]),
  ...Object.entries(side === 'output' ? maskedOutputs : {}).flatMap(([mask, list]) =>
    list in suite.output ? mask : [],
  ),
];

const spells = (key: string, side: Side, field: string): boolean =>
  key === nameKey(field) || key === side + nameKey(field);

/** The field that a key or a column names, however it is spelt: `DMRS type`, `input.dmrsType`. */
const fieldNamed = (suite: Suite, side: Side, name: string): string | undefined =>
  namesOf(suite, side).find((field) => spells(nameKey(name), side, field));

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
    const items = spreadColumns(place, others, (key) => spells(key, side, field));
    if (items.length > 0) found.set(field, items);
  }
  // In the suite's order, so that a report does not depend on the file's.
  const order = namesOf(suite, side);
  return new Map([...found].sort(([left], [right]) => order.indexOf(left) - order.indexOf(right)));
};

/** What vector files, `query --format json` and saved runs have beside the answer. */
export const bystanders = new Set<string>(
  [...provenanceColumns, 'source', 'sources', 'alternatives', 'release', 'normative', 'formatVersion'].map(nameKey),
);

/** A name that is not read, and the one that it may be meant for. */
export interface Stray {
  readonly at: number;
  readonly name: string;
  readonly nearest?: string;
}

export const unread = (names: readonly string[], ...used: Positions[]): string[] => {
  const read = new Set(used.flatMap((positions) => [...positions.values()].flat()));
  return names.map((name, at) => (read.has(at) ? '' : name));
};

/** Sorts the names that are no fields; those that were read are blank. Only a field not `given` can be meant. */
export const findStrays = (names: readonly string[], given: readonly string[], suite: Suite): Stray[] => {
  const present = new Set([...given, ...names.map(markNamed)]);
  const absent = (choices: readonly string[]): string[] => choices.filter((choice) => !present.has(choice));
  const inputs = absent(Object.keys(suite.input));
  return names.flatMap((name, at): Stray | [] => {
    if (name === '' || markNamed(name) || bystanders.has(nameKey(name))) return [];
    const byTag = inputs.find((field) => nameKey(name).length > 1 && suite.input[field]?.tag === nameKey(name));
    const nearest = nearestName(name, [...inputs, ...absent(namesOf(suite, 'output'))]) ?? byTag;
    return { at, name, nearest: nearest ?? misspeltName(name, absent(['rejected', 'unsupported'])) };
  });
};

export const strayList = (strays: readonly Stray[]): string =>
  clip(
    strays.map(({ name, nearest }) => (nearest && nearest !== name ? `${name} (${nearest}?)` : name)).join(', '),
    200,
  );

export const strayNotice = (noun: string, suite: Suite, strays: readonly Stray[]): string =>
  `Ignored ${noun}s that are no fields of ${suite.name}: ${strayList(strays)}.`;

export const unknownInput = (suite: Suite, name: string): string => {
  const inputs = Object.keys(suite.input);
  const nearest = nearestName(name, inputs);
  const { message } = unknownChoice(`${suite.name} field`, clip(name, 80), inputs);
  return nearest ? `${message} (the nearest is ${nearest})` : message;
};
