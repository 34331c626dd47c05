import { diffArrays } from 'diff/lib/diff/array.js';
import { asList } from '../../suites/roles.js';
import { clip } from '../../text.js';

/** A run of plain text, marked where it differs from the other side. */
export interface Span {
  readonly text: string;
  readonly marked: boolean;
}

const maxItems = 24;
const maxCharacters = 96;
const maxAligned = 200;

export const plain = (text: string): Span => ({ text, marked: false });
export const marked = (text: string): Span => ({ text, marked: true });

const isWord = (value: unknown): value is string => typeof value === 'string' && /^[\w-]+$/.test(value);
const jsonText = (value: unknown, length: number): string => clip(JSON.stringify(value) ?? String(value), length);

/** Which items of each list have no counterpart in the other. */
const differing = (expected: readonly unknown[], actual: readonly unknown[]): [boolean[], boolean[]] => {
  if (expected.length === actual.length || Math.max(expected.length, actual.length) > maxAligned) {
    return [expected.map((item, at) => item !== actual[at]), actual.map((item, at) => item !== expected[at])];
  }
  const changes = diffArrays([...expected], [...actual]);
  return [
    changes.flatMap(({ value, added, removed }) => (added ? [] : value.map(() => removed))),
    changes.flatMap(({ value, added, removed }) => (removed ? [] : value.map(() => added))),
  ];
};

/** The items of two sequences, each cut to a window that holds their first difference. */
const windows = (
  sides: readonly [readonly unknown[], readonly unknown[]],
  size: number,
  text: (item: unknown) => string,
): Span[][] => {
  const marks = differing(...sides);
  const first = Math.min(...marks.map((each) => (each.includes(true) ? each.indexOf(true) : Infinity)));
  const from = first < size || first === Infinity ? 0 : first - 4;
  return sides.map((items, side) => [
    ...(from > 0 ? [plain(`(${from} equal)…`)] : []),
    ...items.slice(from, from + size).map((item, at) => ({ text: text(item), marked: !!marks[side]?.[from + at] })),
    ...(items.length > from + size ? [plain(`…(${items.length - from - size} more)`)] : []),
  ]);
};

const bracketed = (items: readonly Span[]): Span[] => [
  plain('['),
  ...items.flatMap((item, at) => (at === 0 ? [item] : [plain(' '), item])),
  plain(']'),
];

/** Two values of one field, written as vector files write them. Unexpected text keeps its quotes. */
export const markDifference = (expected: unknown, actual: unknown): Span[][] => {
  if (Array.isArray(expected) && (Array.isArray(actual) || typeof actual === 'number')) {
    return windows([expected, asList(actual)], maxItems, (item) => jsonText(item, 24)).map(bracketed);
  }
  if (isWord(expected) && isWord(actual)) {
    // Far past the end of the expected text there is nothing to compare.
    const sides = [[...expected], [...actual.slice(0, expected.length + 10_000)]] as const;
    return windows(sides, maxCharacters, String);
  }
  const whole = (value: unknown, isExpected: boolean): Span[] => {
    if (isExpected && (Array.isArray(value) || isWord(value))) return markDifference(value, value)[0] ?? [];
    const text = value === undefined ? '(absent)' : jsonText(value, maxCharacters * 2);
    return [{ text, marked: expected !== actual }];
  };
  return [whole(expected, true), whole(actual, false)];
};
