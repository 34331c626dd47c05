import type { Unread } from '../structure/block.js';
import type { SpecDocument } from './open-documents.js';

interface UnreadPart extends Unread {
  readonly clause: string;
  readonly table?: string;
}

const openingText = ({ clauses }: SpecDocument): string =>
  (clauses.get('')?.paragraphs ?? []).flatMap(({ text, isRow }) => (isRow ? [] : [text])).join(' ');

/** What could not be read in the clauses that are in scope. Tables that could not be used are among the problems. */
export const unreadIn = async (
  document: SpecDocument,
  isInScope: (clause: string) => boolean,
): Promise<UnreadPart[]> => {
  const objects = [...document.clauses.values()]
    .filter(({ number }) => number && isInScope(number))
    .flatMap(({ number, paragraphs }) =>
      paragraphs.flatMap(({ table, unread = [] }) =>
        unread.map((each) => ({ ...each, clause: number, ...(table && { table }) })),
      ),
    );
  const hasChangeOutsideClauses = document.isExcerpt && openingText(document) !== openingText(await document.before());
  const cause = 'tracked changes above the first heading belong to no clause';
  return hasChangeOutsideClauses ? [{ clause: '', cause }, ...objects] : objects;
};
