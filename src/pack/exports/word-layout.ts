import type { Vector } from '../../corpus/vector.js';
import { isRejected, type Scalar, type Value } from '../../reference/answer.js';
import { type ExportedField, type ExportedSuite, type ItemRange, itemsOf } from './exported-suite.js';

/** A run of bits in a vector's word. */
export interface Slice {
  readonly name: string;
  /** Of one item. Item 0 is the least significant. */
  readonly itemWidth: number;
  /** The number of items, for a list. */
  readonly capacity?: number;
  readonly signed: boolean;
  /** A string is stored as its index here. */
  readonly words?: readonly string[];
  readonly about: string;
  readonly items: (vector: Vector) => readonly number[];
}

export interface PlacedSlice extends Slice {
  readonly msb: number;
  readonly lsb: number;
}

export interface WordLayout {
  readonly width: number;
  /** The most significant first, as a packed struct lists them. */
  readonly slices: readonly PlacedSlice[];
}

const bitsFor = (largest: number): number => largest.toString(2).length;

const itemWidth = (item: ItemRange): number => {
  if (item.type === 'boolean') return 1;
  if (item.type === 'string') return bitsFor(Math.max(item.words.length - 1, 0));
  return item.minimum < 0 ? 1 + bitsFor(Math.max(item.maximum, -item.minimum - 1)) : bitsFor(item.maximum);
};

const unsignedSlice = (name: string, largest: number, about: string, of: (vector: Vector) => number): Slice => ({
  name,
  itemWidth: bitsFor(largest),
  signed: false,
  about,
  items: (vector) => [of(vector)],
});

const fieldSlices = (side: string, field: ExportedField, valueOf: (vector: Vector) => Value | undefined): Slice[] => {
  const { form, item, capacity } = field;
  const name = `${side}_${field.name}`;
  const code = (each: Scalar): number => (item.type === 'string' ? item.words.indexOf(String(each)) : Number(each));
  const items = (vector: Vector): number[] =>
    (form === 'bits' ? [...String(valueOf(vector) ?? '')] : itemsOf(valueOf(vector))).map(code);
  const presence = unsignedSlice(`${side}_has_${field.name}`, 1, `1 if ${name} is present.`, (vector) =>
    Number(valueOf(vector) !== undefined),
  );
  const count = unsignedSlice(`${name}_count`, capacity, `Items in ${name}.`, (vector) => items(vector).length);
  return [
    ...(field.optional ? [presence] : []),
    ...(form === 'scalar' ? [] : [count]),
    {
      name,
      itemWidth: itemWidth(item),
      ...(form !== 'scalar' && { capacity }),
      signed: item.type === 'integer' && item.minimum < 0,
      ...(item.type === 'string' && { words: item.words }),
      about: field.about,
      items,
    },
  ];
};

export const wordLayout = ({ input, output }: ExportedSuite): WordLayout => {
  const slices = [
    ...input.flatMap((field) => fieldSlices('in', field, (vector) => vector.input[field.name])),
    unsignedSlice('rejected', 1, '1 if the input must be rejected; the outputs are then 0.', (vector) =>
      Number(isRejected(vector)),
    ),
    ...output.flatMap((field) =>
      fieldSlices('out', field, (vector) => (isRejected(vector) ? undefined : vector.output[field.name])),
    ),
  ];
  let width = 0;
  const placed = slices.toReversed().map((slice) => {
    const lsb = width;
    width += slice.itemWidth * (slice.capacity ?? 1);
    return { ...slice, lsb, msb: width - 1 };
  });
  return { width, slices: placed.toReversed() };
};

/** The vector's word in hexadecimal, with negative items in two's complement. */
export const encodeWord = ({ width, slices }: WordLayout, vector: Vector): string => {
  let word = 0n;
  for (const { lsb, itemWidth: step, items } of slices) {
    for (const [index, item] of items(vector).entries()) {
      word |= BigInt.asUintN(step, BigInt(item)) << BigInt(lsb + index * step);
    }
  }
  return word.toString(16).padStart(Math.ceil(width / 4), '0');
};
