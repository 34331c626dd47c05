// Matches the paragraphs of two versions of a text.
import { diffArrays } from 'diff';
import type { Paragraph } from '../documents/structure/outline.js';

export type Match = readonly [before: number, after: number];

/** Paragraphs that share less of their words than this are two paragraphs, not one that was edited. */
const minSimilarity = 0.45;
const minRowSimilarity = 0.85;
/** Beyond so many comparisons or edits, text counts as replaced whole, which keeps the time bounded. */
const maxComparisons = 4e6;
export const maxEdits = 3000;

/** Editors differ in the spaces that they store, above all in equations. One between two digits has a meaning. */
export const withoutSpaces = (text: string): string => text.replace(/(?<!\d)\s|\s(?!\d)/g, '');

export const keyOf = ({ text, unread = [] }: Paragraph): string =>
  withoutSpaces(text) + unread.map(({ digest }) => digest).join();

const firstCell = ({ text }: Paragraph): string => withoutSpaces(text.split('|', 1)[0] ?? '');

const wordSetOf = (paragraph: Paragraph): { key: string; row: string | undefined; words: Set<string> } => ({
  key: keyOf(paragraph),
  row: paragraph.isRow ? firstCell(paragraph) : undefined,
  words: new Set(paragraph.text.match(/[\p{L}\p{N}]+/gu)),
});

type WordSet = ReturnType<typeof wordSetOf>;

/** Two rows match if they have the same first cell, or nearly the same words. */
const similarity = (one: WordSet, other: WordSet): number => {
  if (one.key === other.key) return 1.5;
  if ((one.row === undefined) !== (other.row === undefined)) return 0;
  let shared = 0;
  for (const word of one.words) if (other.words.has(word)) shared++;
  const share = (2 * shared) / (one.words.size + other.words.size || 1);
  if (one.row !== other.row) return share < minRowSimilarity ? 0 : minSimilarity / 2;
  if (one.row !== undefined) return Math.max(share, minSimilarity);
  return share < minSimilarity ? 0 : share;
};

/** The matches, in order on both sides, with the highest total similarity. */
export const bestMatches = (before: readonly Paragraph[], after: readonly Paragraph[]): Match[] => {
  if (before.length * after.length > maxComparisons) return [];
  const [left, right] = [before.map(wordSetOf), after.map(wordSetOf)];
  const width = right.length + 1;
  const best = new Float64Array((left.length + 1) * width);
  const at = (row: number, column: number): number => best[row * width + column] ?? 0;
  left.forEach((one, row) =>
    right.forEach((other, column) => {
      const matched = at(row, column) + similarity(one, other);
      best[(row + 1) * width + column + 1] = Math.max(matched, at(row, column + 1), at(row + 1, column));
    }),
  );
  const matches: Match[] = [];
  for (let [row, column] = [left.length, right.length]; row > 0 && column > 0;) {
    if (at(row, column) === at(row - 1, column)) row--;
    else if (at(row, column) === at(row, column - 1)) column--;
    else matches.push([--row, --column]);
  }
  return matches.reverse();
};

/** The stretches in which two texts differ. One that is only cut into other paragraphs does not. */
export const differingStretches = (
  before: readonly Paragraph[],
  after: readonly Paragraph[],
): [Paragraph[], Paragraph[]][] => {
  const parts = diffArrays(before.map(keyOf), after.map(keyOf), { maxEditLength: maxEdits });
  const stretches: [Paragraph[], Paragraph[]][] = parts ? [] : [[[...before], [...after]]];
  let [left, right, isOpen] = [0, 0, false];
  for (const { added, removed, count } of parts ?? []) {
    if (!isOpen && (added || removed)) stretches.push([[], []]);
    isOpen = added || removed;
    if (removed) stretches.at(-1)?.[0].push(...before.slice(left, left + count));
    if (added) stretches.at(-1)?.[1].push(...after.slice(right, right + count));
    if (!added) left += count;
    if (!removed) right += count;
  }
  const joined = (paragraphs: readonly Paragraph[]): string =>
    paragraphs.map((each) => keyOf(each) + (each.isRow ? '\n' : '')).join('');
  return stretches.filter(([older, newer]) => joined(older) !== joined(newer));
};

/**
 * The part of a whole text that an excerpt quotes. `original` is the excerpt with its tracked changes rejected, and
 * `edited` with them accepted: the whole text may already include them.
 */
export const quotedPart = (
  whole: readonly Paragraph[],
  original: readonly Paragraph[],
  edited: readonly Paragraph[],
): Paragraph[] => {
  const quoted = new Set(bestMatches(whole, original).map(([at]) => at));
  const inserted = new Set(edited.map(keyOf));
  for (const paragraph of original) inserted.delete(keyOf(paragraph));
  const includeIfInserted = ([at, paragraph]: [number, Paragraph]): void => {
    const isBeside = original.length === 0 || quoted.has(at - 1) || quoted.has(at + 1);
    if (isBeside && inserted.has(keyOf(paragraph))) quoted.add(at);
  };
  [...whole.entries(), ...[...whole.entries()].reverse()].forEach(includeIfInserted);
  return whole.filter((_, at) => quoted.has(at));
};
