import type { Table } from '../../../reference/table.js';
import type { Outline } from '../../structure/outline.js';
import { isAntennaPortKind } from './applies-to.js';

/** What the running text says of tables, by their numbers. */
interface ClauseText {
  /** The field widths that it gives for each. */
  readonly widths: Map<string, Set<number>>;
  /** Whether each is the one to use with two TCI states. */
  readonly twoTciStates: Map<string, boolean>;
  /** The lists of tables that it gives for one field. */
  readonly lists: { readonly numbers: readonly string[]; readonly isAntennaPorts: boolean }[];
}

const numbered = String.raw`\d+(?:\.\w+)+ ?- ?\w+(?: ?/ ?\w+\b(?!\.\d))*`;
const tableList = `Tables? ?${numbered}(?:(?: ?[,/] ?|,? and |,? or )(?:Tables? ?)?${numbered})*`;
const widthRule = new RegExp(
  String.raw`\b(\d+(?:(?:, ?|,? or )\d+){0,12}) bits?,? as defined (?:by|in) (${tableList})`,
  'gi',
);
const twoTciRule = new RegExp(
  String.raw`\btwo (?:\w+ )?TCI states[^.;]{0,400}?shall use (${tableList})(?:[;,.] otherwise,? [\w ]{0,20}?use (${tableList}))?`,
  'gi',
);

/** `Tables 7.3.1.2.2-1/2 and 7.3.1.2.2-1A` is three numbers. */
const numbersIn = (list = ''): string[] =>
  (list.match(new RegExp(numbered, 'g')) ?? []).flatMap((group) => {
    const [clause, endings = ''] = group.replaceAll(' ', '').split('-');
    return endings.split('/').map((ending) => `${clause}-${ending}`);
  });

/** Adds what one paragraph says. */
const readClauseText = (text: string, found: ClauseText): void => {
  if (!text.includes('Table')) return;
  for (const [, widths = '', list] of text.matchAll(widthRule)) {
    const bits = (widths.match(/\d+/g) ?? []).map(Number).filter((width) => width > 0);
    const numbers = numbersIn(list);
    found.lists.push({ numbers, isAntennaPorts: /^[- ]*Antenna port|dmrs-Type/i.test(text) });
    for (const number of numbers) found.widths.set(number, new Set([...(found.widths.get(number) ?? []), ...bits]));
  }
  for (const [, withTwo, otherwise] of text.matchAll(twoTciRule)) {
    for (const number of numbersIn(withTwo)) found.twoTciStates.set(number, true);
    for (const number of numbersIn(otherwise)) found.twoTciStates.set(number, false);
  }
};

export const clauseTextOf = ({ clauses }: Outline): ClauseText => {
  const found: ClauseText = { widths: new Map(), twoTciStates: new Map(), lists: [] };
  for (const { paragraphs } of clauses.values()) {
    for (const { text, isRow } of paragraphs) if (!isRow) readClauseText(text, found);
  }
  return found;
};

/** The tables that the text lists along with antenna-port tables, but that neither it nor the release has. */
export const listedButAbsent = (outline: Outline, tables: readonly Table[]): string[] => {
  const present = new Set([...outline.tables, ...tables].map(({ number }) => number));
  const ofPorts = new Set(tables.flatMap(({ kind, number }) => (isAntennaPortKind(kind) ? [number] : [])));
  const lists = clauseTextOf(outline).lists.filter(
    (list) => list.isAntennaPorts || list.numbers.some((each) => ofPorts.has(each)),
  );
  return [...new Set(lists.flatMap((list) => list.numbers))].filter((number) => !present.has(number));
};
