import type { Vector } from '../../corpus/vector.js';
import { pilotPairs } from '../../harness/comparison/pilots.js';
import type { Alternative, Scalar, Value, Values } from '../../reference/answer.js';
import type { Field, FieldSet, ScalarShape } from '../../suites/field.js';
import type { Suite } from '../../suites/suite.js';

export type ItemRange =
  | { readonly type: 'integer'; readonly minimum: number; readonly maximum: number }
  | { readonly type: 'real'; readonly minimum: number; readonly maximum: number }
  | { readonly type: 'boolean' }
  | { readonly type: 'string'; readonly words: readonly string[] };

/** The distinct lists of one field, concatenated. */
export interface Pool {
  readonly items: readonly Scalar[];
  readonly offsetOf: (list: Value | undefined) => number;
}

/** The storage that a field needs: that of its shape, or more where a draft's tables exceed the shape. */
export interface ExportedField {
  readonly name: string;
  readonly about: string;
  readonly optional: boolean;
  /** `bits` is a string of 0 and 1, which hardware takes as a list of bits. */
  readonly form: 'scalar' | 'list' | 'bits';
  /** The most items that it holds, and at least 1. */
  readonly capacity: number;
  readonly item: ItemRange;
  /** Where the items of a long list are. A vector then holds only its count and its place. */
  readonly pool?: Pool;
}

export interface ExportedSuite {
  readonly suite: Suite;
  /** `dmrs_pdsch_antenna_ports`: what its files and identifiers start with. */
  readonly prefix: string;
  readonly vectors: readonly Vector[];
  /** Every flag that a vector has, sorted. */
  readonly flags: readonly string[];
  readonly input: readonly ExportedField[];
  readonly output: readonly ExportedField[];
}

/** Room for a whole carrier's pilots in every vector would take gigabytes. Released lists are no longer than this. */
const longestInlineList = 384;

export const itemsOf = (value: Value | undefined): readonly Scalar[] => {
  if (value === undefined) return [];
  return typeof value === 'object' ? value : [value];
};

export const outputOf = (answer: Vector | Alternative | undefined): Values | undefined =>
  answer && 'output' in answer ? answer.output : undefined;

const itemRange = (shape: ScalarShape, seen: ReadonlySet<Scalar>): ItemRange => {
  if (shape.type === 'boolean') return shape;
  if (shape.type === 'string') {
    const others = [...seen].map(String).sort();
    return { type: 'string', words: [...new Set([...('enum' in shape ? shape.enum : []), ...others])] };
  }
  const bounds = shape.type === 'number' ? [-1, 1] : 'enum' in shape ? shape.enum : [shape.minimum, shape.maximum];
  const numbers = [...bounds, ...[...seen].map(Number)];
  return {
    type: shape.type === 'number' ? 'real' : 'integer',
    minimum: numbers.reduce((least, each) => Math.min(least, each)),
    maximum: numbers.reduce((most, each) => Math.max(most, each)),
  };
};

const poolOf = (lists: readonly Value[]): Pool => {
  const items: Scalar[] = [];
  const offsets = new Map<string, number>();
  for (const list of lists) {
    const key = String(list);
    if (offsets.has(key)) continue;
    offsets.set(key, items.length);
    for (const item of itemsOf(list)) items.push(item);
  }
  return { items, offsetOf: (list) => offsets.get(String(list)) ?? 0 };
};

const exportField = (name: string, field: Field, records: readonly Values[]): ExportedField => {
  const { shape, about } = field;
  const values = records.flatMap((record) => (record[name] === undefined ? [] : [record[name]]));
  const common = { name, about, optional: field.optional === true || values.length < records.length };
  const longest = (atLeast: number): number =>
    values.reduce<number>((most, value) => Math.max(most, (value as { length: number }).length), Math.max(atLeast, 1));

  if ('pattern' in shape && values.length > 0 && values.every((value) => /^[01]*$/.test(String(value)))) {
    return { ...common, form: 'bits', capacity: longest(1), item: { type: 'boolean' } };
  }
  const seen = new Set(values.flatMap(itemsOf));
  if (shape.type !== 'array') return { ...common, form: 'scalar', capacity: 1, item: itemRange(shape, seen) };
  const pool = shape.maxItems > longestInlineList ? poolOf(values) : undefined;
  return { ...common, form: 'list', capacity: longest(shape.maxItems), item: itemRange(shape.items, seen), pool };
};

const exportFields = (fields: FieldSet, records: readonly Values[]): ExportedField[] =>
  Object.entries(fields).map(([name, field]) => exportField(name, field, records));

/** The number, from 1, of the pair of lists that share a gain. It is 0 for an output that is no pilot. */
export const pilotPairOf = (suite: Suite, output: string): number =>
  1 + pilotPairs(suite).findIndex((pair) => pair.includes(output));

/** The default of an output, unless it is an empty list, which the runners do not tell from an absent one. */
export const scalarDefaultOf = (suite: Suite, output: string): Scalar | undefined =>
  itemsOf(suite.output[output]?.default)[0];

export const identifier = (text: string): string => text.replace(/[^A-Za-z0-9]/g, '_');

export const exportSuite = (suite: Suite, vectors: readonly Vector[]): ExportedSuite => ({
  suite,
  prefix: `dmrs_${identifier(suite.name)}`,
  vectors,
  flags: [...new Set(vectors.flatMap(({ flags = [] }) => flags))].sort(),
  input: exportFields(
    suite.input,
    vectors.map((vector) => vector.input),
  ),
  output: exportFields(
    suite.output,
    vectors
      .flatMap((vector) => [vector, ...(vector.alternatives ?? [])].map(outputOf))
      .filter((output) => output !== undefined),
  ),
});
