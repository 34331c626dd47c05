import { diffArrays } from 'diff';
import type { Paragraph } from '../documents/structure/outline.js';
import { differingStretches, bestMatches, type Match, maxEdits, withoutSpaces } from './align.js';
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

/** Each token has the space before it. A parameter's name or a table's number is one token, and so is each sign. */
const tokensOf = (text: string): string[] => text.match(/\s*(?:[\p{L}\p{N}]+(?:[-_.][\p{L}\p{N}]+)*|\S)/gu) ?? [];

const wordsOf = (before: string, after: string): Words[] => {
  const [left, right] = [tokensOf(before), tokensOf(after)];
  const parts = diffArrays(left.map(withoutSpaces), right.map(withoutSpaces), { maxEditLength: maxEdits }) ?? [];
  const words: Words[] = [];
  let [removedText, addedText] = ['', ''];
  const flush = (): void => {
    if (withoutSpaces(removedText) === withoutSpaces(addedText)) words.push({ text: addedText });
    else words.push({ kind: 'removed', text: removedText }, { kind: 'added', text: addedText });
    [removedText, addedText] = ['', ''];
  };
  parts.forEach(({ added, removed, count }, at) => {
    const older = added ? '' : left.splice(0, count).join('');
    const newer = removed ? '' : right.splice(0, count).join('');
    // A lone sign or short word between two changes reads better as part of them.
    const isBridge = removedText !== '' && addedText !== '' && at < parts.length - 1 && /^\s*[^|]{1,2}$/.test(newer);
    if (added || removed || isBridge) return void ([removedText, addedText] = [removedText + older, addedText + newer]);
    flush();
    words.push({ text: newer });
  });
  [removedText, addedText] = [removedText + left.join(''), addedText + right.join('')];
  flush();
  return words.filter(({ text }) => text !== '');
};

const tableOf = ({ table }: Paragraph): Pick<TextEdit, 'table'> => (table ? { table } : {});

const whole = (kind: 'added' | 'removed', paragraphs: readonly Paragraph[]): TextEdit[] =>
  paragraphs.map((paragraph) => ({ kind, ...tableOf(paragraph), words: [{ kind, text: paragraph.text }] }));

const editsOfStretch = ([before, after]: [Paragraph[], Paragraph[]]): TextEdit[] => {
  const matches: Match[] = before.length === 1 && after.length === 1 ? [[0, 0]] : bestMatches(before, after);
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
