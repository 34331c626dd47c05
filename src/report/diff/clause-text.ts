import type { ClauseChange } from '../../spec/diff/clauses.js';
import type { Comparison } from '../../spec/diff/compare.js';
import type { TextEdit, Words } from '../../spec/diff/text-edits.js';
import { groupBy } from '../../spec/group-by.js';
import { counted } from '../../text.js';

/** So many unchanged words stand on each side of a change. */
const contextWords = 12;

/** A table that is new or gone shows so many lines, its caption and headings included. */
const mostRows = 4;

export const editVerbs = { added: 'Added', removed: 'Removed', changed: 'Changed' } as const;

export const textHeading = ({ clauses }: Comparison): string => `Changed text: ${counted(clauses.length, 'clause')}`;

export const clauseTitle = ({ clause, title }: ClauseChange): string => (title ? `${clause} ${title}` : clause);

export const restingText = ({ suites }: ClauseChange): string => `Suites that rest on it: ${suites.join(', ')}`;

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

/** The edits of a clause, with a table that only one side has cut short. */
export const editsShown = ({ edits }: ClauseChange): TextEdit[] =>
  [...groupBy(edits, ({ table }) => table)].flatMap(([table, members]) => {
    const [{ kind, words }] = members as [TextEdit];
    const isWhole = words[0]?.text.startsWith(`Table ${table}`) && members.every((edit) => edit.kind === kind);
    if (!table || kind === 'changed' || !isWhole || members.length <= mostRows + 1) return members;
    const rest = { kind, table, words: [{ text: `… and ${counted(members.length - mostRows, 'more row')}` }] };
    return [...members.slice(0, mostRows), rest];
  });
