/** What the running text says of tables, by their numbers. */
export interface ClauseText {
  /** The field widths that it gives for each. */
  readonly widths: Map<string, Set<number>>;
  /** Whether each is the one to use with two TCI states. */
  readonly twoTciStates: Map<string, boolean>;
  /** The tables that it names in one breath as defining a field. */
  readonly lists: { readonly numbers: readonly string[]; readonly isAntennaPorts: boolean }[];
}

export const emptyClauseText = (): ClauseText => ({ widths: new Map(), twoTciStates: new Map(), lists: [] });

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

/** Adds what one tidy paragraph says. */
export const readClauseText = (text: string, found: ClauseText): void => {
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
