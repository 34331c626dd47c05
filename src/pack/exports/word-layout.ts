import type { Scalar, Value, Values } from '../../reference/answer.js';
import { type ExportedField, type ExportedSuite, type ItemRange, itemsOf, outputOf } from './exported-suite.js';

export const fractionBits = 14;
export const pooledItemWidth = 32;

/** What one word holds: a vector, or one of its other accepted answers. */
export interface Word {
  readonly id: string;
  readonly input: Values;
  /** Absent for a rejection. */
  readonly output?: Values;
  readonly flags: readonly string[];
  readonly others: { readonly first: number; readonly count: number };
}

/** A run of bits in a vector's word. */
export interface BitField {
  readonly name: string;
  /** Of one item. Item 0 is the least significant. */
  readonly itemWidth: number;
  /** The number of items, for a list. */
  readonly capacity?: number;
  readonly signed: boolean;
  readonly isReal?: boolean;
  /** A string is stored as its index here. */
  readonly words?: readonly string[];
  readonly about: string;
  readonly items: (word: Word) => readonly number[];
}

export interface PlacedBitField extends BitField {
  readonly msb: number;
  readonly lsb: number;
}

export interface WordLayout {
  readonly width: number;
  /** The most significant first, as a packed struct lists them. */
  readonly slices: readonly PlacedBitField[];
  readonly words: readonly Word[];
  readonly alternatives: readonly Word[];
  /** Of the long lists. */
  readonly items: readonly number[];
}

const bitsFor = (largest: number): number => largest.toString(2).length;

const fixedPoint = (value: number): number => Math.round(value * 2 ** fractionBits);

const itemWidth = (item: ItemRange): number => {
  if (item.type === 'boolean') return 1;
  if (item.type === 'string') return bitsFor(Math.max(item.words.length - 1, 0));
  if (item.type === 'real') return 1 + bitsFor(fixedPoint(Math.max(item.maximum, -item.minimum)));
  return item.minimum < 0 ? 1 + bitsFor(Math.max(item.maximum, -item.minimum - 1)) : bitsFor(item.maximum);
};

const unsignedSlice = (name: string, largest: number, about: string, of: (word: Word) => number): BitField => ({
  name,
  itemWidth: bitsFor(largest),
  signed: false,
  about,
  items: (word) => [of(word)],
});

export const codeOf = (item: ItemRange, value: Scalar): number => {
  if (item.type === 'real') return fixedPoint(Number(value));
  return item.type === 'string' ? item.words.indexOf(String(value)) : Number(value);
};

/** `firstItem` is where the field's pool starts in the suite's file of items. */
const fieldSlices = (side: 'in' | 'out', field: ExportedField, firstItem: number): BitField[] => {
  const { form, item, capacity, pool, about } = field;
  const name = `${side}_${field.name}`;
  const valueOf = (word: Word): Value | undefined => (side === 'in' ? word.input : word.output)?.[field.name];
  const listOf = (word: Word): readonly Scalar[] =>
    form === 'bits' ? [...String(valueOf(word) ?? '')] : itemsOf(valueOf(word));
  const presence = unsignedSlice(`${side}_has_${field.name}`, 1, `1 if ${name} is present.`, (word) =>
    Number(valueOf(word) !== undefined),
  );
  const count = unsignedSlice(`${name}_count`, capacity, `Items in ${name}.`, (word) => listOf(word).length);
  const content: BitField = pool
    ? unsignedSlice(
        `${name}_first`,
        firstItem + pool.items.length,
        `Its place in the file of items. ${about}`,
        (word) => (valueOf(word) === undefined ? 0 : firstItem + pool.offsetOf(valueOf(word))),
      )
    : {
        name,
        itemWidth: itemWidth(item),
        ...(form !== 'scalar' && { capacity }),
        signed: 'minimum' in item && item.minimum < 0,
        isReal: item.type === 'real',
        ...(item.type === 'string' && { words: item.words }),
        about,
        items: (word) => listOf(word).map((each) => codeOf(item, each)),
      };
  return [...(field.optional ? [presence] : []), ...(form === 'scalar' ? [] : [count]), content];
};

const wordsOf = ({ vectors }: ExportedSuite): Pick<WordLayout, 'words' | 'alternatives'> => {
  const alternatives: Word[] = [];
  const words = vectors.map((vector): Word => {
    const { id, input, flags = [], alternatives: others = [] } = vector;
    const first = others.length > 0 ? alternatives.length : 0;
    for (const other of others) {
      alternatives.push({ id, input, output: outputOf(other), flags: other.readings, others: { first: 0, count: 0 } });
    }
    return { id, input, output: outputOf(vector), flags, others: { first, count: others.length } };
  });
  return { words, alternatives };
};

const readingSlices = (flags: readonly string[], alternatives: number): BitField[] => [
  {
    name: 'flags',
    itemWidth: 1,
    capacity: Math.max(flags.length, 1),
    signed: false,
    about: flags.map((flag, bit) => `Bit ${bit}: ${flag}.`).join(' ') || 'No vector of this suite has a flag.',
    items: (word) => flags.map((flag) => Number(word.flags.includes(flag))),
  },
  unsignedSlice('alternative_count', alternatives, 'The other accepted answers.', ({ others }) => others.count),
  unsignedSlice(
    'alternative_first',
    alternatives,
    'Their place in the file of alternatives.',
    ({ others }) => others.first,
  ),
];

export const wordLayout = (exported: ExportedSuite): WordLayout => {
  const { words, alternatives } = wordsOf(exported);
  const items: number[] = [];
  const slicesOf = (side: 'in' | 'out', field: ExportedField): BitField[] => {
    const slices = fieldSlices(side, field, items.length);
    for (const each of field.pool?.items ?? []) items.push(codeOf(field.item, each));
    return slices;
  };
  const slices = [
    // At the top, so that they move no other member.
    ...readingSlices(exported.flags, alternatives.length),
    ...exported.input.flatMap((field) => slicesOf('in', field)),
    unsignedSlice('rejected', 1, '1 if the input must be rejected; the outputs are then 0.', (word) =>
      Number(!word.output),
    ),
    ...exported.output.flatMap((field) => slicesOf('out', field)),
  ];
  let width = 0;
  const placed = slices.toReversed().map((slice) => {
    const lsb = width;
    width += slice.itemWidth * (slice.capacity ?? 1);
    return { ...slice, lsb, msb: width - 1 };
  });
  return { width, slices: placed.toReversed(), words, alternatives, items };
};

/** The word in hexadecimal, with negative items in two's complement. */
export const encodeWord = ({ width, slices }: WordLayout, word: Word): string => {
  let bits = 0n;
  for (const { lsb, itemWidth: step, items } of slices) {
    for (const [index, item] of items(word).entries()) {
      bits |= BigInt.asUintN(step, BigInt(item)) << BigInt(lsb + index * step);
    }
  }
  return bits.toString(16).padStart(Math.ceil(width / 4), '0');
};

/** An item of a long list in hexadecimal. */
export const encodeItem = (item: number): string => (item >>> 0).toString(16).padStart(pooledItemWidth / 4, '0');
