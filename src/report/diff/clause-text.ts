import type { ClauseChange } from '../../diff/clauses.js';
import type { Comparison } from '../../diff/compare.js';
import type { TextEdit, Words } from '../../diff/text-edits.js';
import { groupBy } from '../../group-by.js';
import { counted } from '../../text.js';

/** The number of unchanged words shown on each side of a change. */
const contextWords = 12;

/** Up to this many new or removed tables are shown with their rows. */
const fewTables = 3;

export const editVerbs = { added: 'Added', removed: 'Removed', changed: 'Changed' } as const;

export const textHeading = ({ clauses }: Comparison): string => `Changed text: ${counted(clauses.length, 'clause')}`;

export const clauseTitle = ({ clause, title }: ClauseChange): string => (title ? `${clause} ${title}` : clause);

export const suitesLine = ({ suites }: ClauseChange): string => `Suites that depend on it: ${suites.join(', ')}`;

/** A caption names its table itself. */
export const placeOf = ({ table, words }: TextEdit): string =>
  table && !words[0]?.text.startsWith(`Table ${table}`) ? ` in Table ${table}` : '';

/** A long paragraph is cut to the words around its changes. A row stays whole, since its first cell names it. */
export const inContext = ({ words, table }: TextEdit): Words[] =>
  words.map((part, at) => {
    const tokens = part.text.split(/(?= )/);
    const [head, tail] = [at === 0 ? 0 : contextWords, at === words.length - 1 ? 0 : contextWords];
    if (part.kind || table || tokens.length <= head + tail + 4) return part;
    const [opening, closing] = [tokens.slice(0, head), tokens.slice(tokens.length - tail)];
    return { text: `${opening.join('')}${head > 0 ? ' ' : ''}…${closing.join('')}` };
  });

const isWholeTable = (edits: readonly TextEdit[]): boolean => {
  const [first] = edits;
  if (!first?.table || first.kind === 'changed' || placeOf(first)) return false;
  return edits.length > 1 && edits.every(({ kind }) => kind === first.kind);
};

/** The edits of a clause. If it gains or loses many tables, only their captions are shown. */
export const editsShown = ({ edits }: ClauseChange): readonly TextEdit[] => {
  const parts = [...groupBy(edits, ({ table }) => table).values()];
  if (parts.filter(isWholeTable).length <= fewTables) return edits;
  return parts.flatMap((part) => {
    const [caption] = part as [TextEdit];
    if (!isWholeTable(part)) return part;
    return [{ ...caption, words: [...caption.words, { text: ` (and its ${counted(part.length - 1, 'row')})` }] }];
  });
};
