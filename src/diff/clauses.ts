// Compares the text of the clauses that the suites cite.
import { compareTableNumbers } from '../corpus/load-tables.js';
import type { Clause, Paragraph } from '../documents/structure/outline.js';
import { groupBy } from '../group-by.js';
import type { SpecDocument } from '../documents/import/open-documents.js';
import { unreadIn } from '../documents/import/unread.js';
import { keyOf, quotedPart } from './align.js';
import { type Scope, suitesCiting } from './scope.js';
import type { Side } from './side.js';
import { type TextEdit, textEdits } from './text-edits.js';

export interface ClauseChange {
  /** With its specification, as vectors cite it: `TS 38.212 7.3.1.2.2`. */
  readonly clause: string;
  readonly title?: string;
  /** The suites that depend on it. */
  readonly suites: readonly string[];
  readonly edits: readonly TextEdit[];
}

export interface TextComparison {
  readonly clauses: ClauseChange[];
  /** What is in scope and was not compared. */
  readonly unread: string[];
  readonly notices: string[];
}

/** The running text under the key '', and each table under its number. */
type Parts = ReadonlyMap<string, readonly Paragraph[]>;

const partsOf = (document: SpecDocument, number: string): Parts => {
  const paragraphs = document.clauses.get(number)?.paragraphs ?? [];
  const shown = paragraphs.filter(({ isOmission }) => !(isOmission && document.isExcerpt));
  return groupBy(shown, ({ table }) => table ?? '');
};

const quotedParts = (whole: Parts, original: Parts, edited: Parts): Parts =>
  new Map([...whole].map(([key, part]) => [key, quotedPart(part, original.get(key) ?? [], edited.get(key) ?? [])]));

const headingOf = ({ number, title }: Clause): Paragraph => ({ text: `${number} ${title}` });

/** The two versions of a clause. Of an excerpt's counterpart, only what the excerpt quotes. */
const versionsOf = async (
  document: SpecDocument,
  other: SpecDocument | undefined,
  number: string,
): Promise<[own: Parts, other: Parts]> => {
  const own = partsOf(document, number);
  if (!other) return [own, partsOf(await document.before(), number)];
  const theirs = partsOf(other, number);
  return [own, document.isExcerpt ? quotedParts(theirs, partsOf(await document.before(), number), own) : theirs];
};

const editsOf = (before: Parts, after: Parts): TextEdit[] =>
  [...new Set(['', ...after.keys(), ...before.keys()])].flatMap((key) =>
    textEdits(before.get(key) ?? [], after.get(key) ?? []),
  );

const hasSameText = (one: Parts, other: Parts): boolean => {
  const joined = (parts: Parts): string => [...parts.values()].flat().map(keyOf).join('');
  return joined(one) === joined(other);
};

/** `document` decides what is compared. Without a counterpart, its own tracked changes are. */
const compareDocument = async (
  found: TextComparison,
  scope: Scope,
  [document, counterpart]: readonly [SpecDocument, SpecDocument | undefined],
  isNewer: boolean,
): Promise<void> => {
  const { specification, isExcerpt, hasTrackedChanges, path } = document;
  const original = counterpart && !isExcerpt ? counterpart : await document.before();
  const numbers = [...new Set([...document.clauses.keys(), ...original.clauses.keys()])].filter(Boolean);
  const outside: string[] = [];
  for (const number of numbers.sort(compareTableNumbers)) {
    const other = counterpart?.isExcerpt && !counterpart.clauses.has(number) ? undefined : counterpart;
    const suites = suitesCiting(scope, specification, number);
    if (suites.length === 0) {
      if (!hasSameText(partsOf(document, number), partsOf(original, number))) outside.push(number);
      continue;
    }
    const clause = `${specification} ${number}`;
    if (counterpart && !other && !hasTrackedChanges) found.unread.push(`Not compared: only ${path} quotes ${clause}.`);
    const inOrder = <Each>([own, theirs]: readonly [Each, Each]): [Each, Each] =>
      isNewer ? [theirs, own] : [own, theirs];
    const [older, newer] = inOrder([document.clauses.get(number), (other ?? original).clauses.get(number)]);
    const edits = [
      ...(older?.title && newer?.title ? textEdits([headingOf(older)], [headingOf(newer)]) : []),
      ...editsOf(...inOrder(await versionsOf(document, other, number))),
    ];
    const title = newer?.title ?? older?.title;
    if (edits.length > 0) found.clauses.push({ clause, ...(title && { title }), suites, edits });
  }
  if (outside.length === 0) return;
  const which = outside.length > 6 ? `${outside.length} other clauses` : outside.join(', ');
  found.notices.push(`The text of ${specification} also differs in ${which}, which no suite compared cites.`);
};

const unreadOf = async (side: Side, scope: Scope): Promise<string[]> => {
  const lines: string[] = [];
  for (const document of side.parsed?.documents ?? []) {
    const isInScope = (number: string): boolean => suitesCiting(scope, document.specification, number).length > 0;
    for (const { clause, table, cause } of await unreadIn(document, isInScope)) {
      const place = [side.name, clause && `${document.specification} ${clause}`, table && `Table ${table}`];
      lines.push(`Not read in ${place.filter(Boolean).join(', ')}: ${cause}`);
    }
    const hasHeading = [...document.clauses.values()].some(({ title }) => title !== undefined);
    const hasNoClause = document.isExcerpt ? [...document.clauses.keys()].every((number) => !number) : !hasHeading;
    if (hasNoClause) lines.push(`Not read in ${side.name}: it has no numbered heading, so its text is in no clause`);
  }
  return [...new Set(lines)];
};

/** Against a release, which has no text: a request without tracked changes may have edited anything that it quotes. */
const mayHideEdits = (document: SpecDocument, { parsed }: Side, scope: Scope): boolean => {
  if (document.hasTrackedChanges) return false;
  const compared = new Set(parsed?.quoted.map(({ table }) => table.number));
  const hasOtherText = ({ number, paragraphs }: Clause): boolean =>
    suitesCiting(scope, document.specification, number).length > 0 &&
    paragraphs.some(({ table = '', isOmission }) => !isOmission && !compared.has(table));
  return compared.size === 0 || (document.isChangeRequest && [...document.clauses.values()].some(hasOtherText));
};

export const compareText = async (before: Side, after: Side, scope: Scope): Promise<TextComparison> => {
  const unread = [...(await unreadOf(before, scope)), ...(await unreadOf(after, scope))];
  const found: TextComparison = { clauses: [], unread, notices: [] };
  for (const [side, other] of [
    [before, after],
    [after, before],
  ] as const) {
    for (const document of side.parsed?.documents ?? []) {
      const { specification, isExcerpt, hasTrackedChanges } = document;
      const counterpart = other.parsed?.documents.find((each) => each.specification === specification);
      // Of two versions, the excerpt decides what is compared, or else the newer one.
      if (counterpart && (counterpart.isExcerpt === isExcerpt ? side === before : counterpart.isExcerpt)) continue;
      await compareDocument(found, scope, [document, counterpart], side === after);
      if (counterpart) continue;
      const lack = `${other.name} has no text of ${specification}`;
      if (other.parsed || mayHideEdits(document, side, scope)) {
        found.unread.push(`Not compared: the text of ${side.name}, since ${lack}.`);
      } else {
        const what = hasTrackedChanges ? 'tables and tracked changes' : 'tables';
        found.notices.push(`${lack}, so only the ${what} of ${side.name} are compared.`);
      }
    }
  }
  return found;
};
