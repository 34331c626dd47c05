import { diffArrays } from 'diff';
import type { Paragraph } from '../documents/structure/outline.js';
import { differingStretches, likeliestMatches, type Match, mostEdits, squeezed } from './align.js';
import type { ChangeKind } from './pairs.js';

export interface Words {
  /** Absent for words that both sides have. */
  readonly kind?: 'added' | 'removed';
  readonly text: string;
}

/** A paragraph, a caption or a row of a table that differs. */
export interface TextEdit {
  readonly kind: ChangeKind;
  readonly table?: string;
  readonly words: readonly Words[];
}

/** Each with the space before it. A parameter's name or a table's number is one; other signs stand alone. */
const tokensOf = (text: string): string[] => text.match(/\s*(?:[\p{L}\p{N}]+(?:[-_.][\p{L}\p{N}]+)*|\S)/gu) ?? [];

const wordsOf = (before: string, after: string): Words[] => {
  const [left, right] = [tokensOf(before), tokensOf(after)];
  const parts = diffArrays(left.map(squeezed), right.map(squeezed), { maxEditLength: mostEdits }) ?? [];
  const words: Words[] = [];
  let [gone, come] = ['', ''];
  const flush = (): void => {
    if (squeezed(gone) === squeezed(come)) words.push({ text: come });
    else words.push({ kind: 'removed', text: gone }, { kind: 'added', text: come });
    [gone, come] = ['', ''];
  };
  parts.forEach(({ added, removed, count }, at) => {
    const older = added ? '' : left.splice(0, count).join('');
    const newer = removed ? '' : right.splice(0, count).join('');
    // A lone sign or short word between two changes reads better as part of them.
    const isBridge = gone !== '' && come !== '' && at < parts.length - 1 && /^\s*[^|]{1,2}$/.test(newer);
    if (added || removed || isBridge) return void ([gone, come] = [gone + older, come + newer]);
    flush();
    words.push({ text: newer });
  });
  [gone, come] = [gone + left.join(''), come + right.join('')];
  flush();
  return words.filter(({ text }) => text !== '');
};

const tableOf = ({ table }: Paragraph): Pick<TextEdit, 'table'> => (table ? { table } : {});

const whole = (kind: 'added' | 'removed', paragraphs: readonly Paragraph[]): TextEdit[] =>
  paragraphs.map((paragraph) => ({ kind, ...tableOf(paragraph), words: [{ kind, text: paragraph.text }] }));

const editsOfStretch = ([before, after]: [Paragraph[], Paragraph[]]): TextEdit[] => {
  const matches: Match[] = before.length === 1 && after.length === 1 ? [[0, 0]] : likeliestMatches(before, after);
  let [left, right] = [0, 0];
  return [...matches, [before.length, after.length] as const].flatMap(([from, to]) => {
    const edits = [...whole('removed', before.slice(left, from)), ...whole('added', after.slice(right, to))];
    const [older, newer] = [before[from], after[to]];
    [left, right] = [from + 1, to + 1];
    if (older && newer) edits.push({ kind: 'changed', ...tableOf(newer), words: wordsOf(older.text, newer.text) });
    return edits;
  });
};

export const textEdits = (before: readonly Paragraph[], after: readonly Paragraph[]): TextEdit[] =>
  differingStretches(before, after).flatMap(editsOfStretch);
