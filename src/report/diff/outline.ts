import type { Release } from '../../reference/release.js';
import { type Comparison, countChanges, type SuiteComparison } from '../../diff/compare.js';
import { changesAnswer, type Effect } from '../../diff/effects.js';
import { outputOf, type Pair } from '../../diff/pairs.js';
import { type RowChange, rowChanges, withoutStatus } from '../../diff/row-changes.js';
import { sideLabel } from '../../diff/side.js';
import { type Configuration, groupByTable, type TableGroup } from '../../diff/table-groups.js';
import { fieldWithRole } from '../../suites/field.js';
import type { Suite } from '../../suites/suite.js';
import { sameValue } from '../../suites/values.js';
import { clip, counted } from '../../text.js';
import { behaviourPatterns, type Pattern } from './patterns.js';
import { rowLines } from './row-lines.js';
import { changeText, inputText, type Line, statusOf, summaryText } from './wording.js';

/** One configuration of a table, followed row by row. */
export interface Section {
  readonly title: string;
  readonly configuration: Configuration;
  readonly rows: readonly RowChange[];
  readonly lines: readonly Line[];
}

export interface TableOutline {
  readonly title: string;
  /** For a table that only one side has, all that is said of it. */
  readonly summary: string;
  readonly group: TableGroup;
  readonly sections: readonly Section[];
  readonly patterns: readonly (Pattern & { readonly examples: readonly Line[] })[];
}

export interface SuiteOutline extends SuiteComparison {
  readonly summary: string;
  readonly tables: readonly TableOutline[];
}

/** Up to this many changes in a suite are all listed. */
const fewChanges = 24;
/** A table with changes in more configurations than this is summarised. */
export const fewConfigurations = 8;
const fewTables = 3;
const examplesPerPattern = 2;
const longestExample = 200;

interface Context {
  readonly comparison: Comparison;
  readonly suite: Suite;
  readonly printed: Release;
  readonly effects: ReadonlyMap<string, Effect>;
  readonly listsEveryChange: boolean;
}

const changesIn = ({ pairs }: { readonly pairs: readonly Pair[] }): Pair[] => pairs.filter(({ kind }) => kind);

const changedAnswersIn = ({ effects }: Context, pairs: readonly Pair[]): Effect[] =>
  pairs.flatMap(({ id }) => effects.get(id) ?? []).filter(changesAnswer);

const isExhaustive = ({ coverage }: Suite): boolean => coverage.startsWith('exhaustive');

/** The codepoint field of a suite whose vectors cover whole tables. */
export const tableCodepoint = (suite: Suite): string | undefined =>
  isExhaustive(suite) ? fieldWithRole(suite.input, 'codepoint') : undefined;

const tableTitle = ({ clause, table, formerTables }: TableGroup): string => {
  if (table === undefined) return clause;
  return `Table ${formerTables.length > 0 ? `${formerTables.join(', ')} → ` : ''}${table}`;
};

const wholeTableSummary = (suite: Suite, { whole, pairs }: TableGroup): string => {
  const vectors = pairs.flatMap((pair) => pair[whole === 'added' ? 'after' : 'before'] ?? []);
  const shared = Object.entries(vectors[0]?.input ?? {}).filter(([name, value]) =>
    vectors.every(({ input }) => sameValue(input[name], value)),
  );
  const scope = inputText(suite, Object.fromEntries(shared));
  const size = `${counted(vectors.length, 'vector')}, ${vectors.filter(outputOf).length} valid`;
  return `${whole === 'added' ? 'new' : 'removed'} table, ${size}${scope && `: ${scope}`}`;
};

/** Unchanged rows of a draft are listed too, to show what became of each row. */
const listsKeptRows = ({ comparison }: Context, { before, after, pairs }: Configuration): boolean =>
  !comparison.before.release.normative &&
  !comparison.before.isDocument &&
  (before?.table !== after?.table || pairs.some((pair) => statusOf(pair.before) !== statusOf(pair.after)));

const sectionsOf = (context: Context, { configurations }: TableGroup): Section[] => {
  const { suite, printed, listsEveryChange } = context;
  const codepoint = tableCodepoint(suite);
  const shown = configurations.filter(
    (each) =>
      each.before &&
      each.after &&
      each.pairs.length > 1 &&
      (changesIn(each).length > 0 || listsKeptRows(context, each)),
  );
  if (!codepoint || (shown.length > fewConfigurations && !listsEveryChange)) return [];
  return shown.map((configuration) => {
    const rows = rowChanges(suite, configuration.pairs, printed);
    const lines = rowLines(codepoint, rows).filter(
      ({ mark }) => mark !== 'kept' || listsKeptRows(context, configuration),
    );
    return { title: inputText(suite, configuration.input), configuration, rows, lines };
  });
};

const examplesOf = ({ suite, listsEveryChange }: Context, { pairs }: Pattern): Line[] => {
  const step =
    listsEveryChange || pairs.length <= examplesPerPattern + 1 ? 1 : Math.ceil(pairs.length / examplesPerPattern);
  return pairs
    .filter((_, at) => at % step === 0)
    .map(({ input, before, after }) => ({
      mark: 'changed',
      subject: inputText(suite, input),
      text: clip(changeText(before, after), longestExample),
    }));
};

/** The pairs that neither a new table's line nor a section accounts for. */
const unreportedPairs = ({ group, sections }: Pick<TableOutline, 'group' | 'sections'>): Pair[] =>
  group.configurations
    .filter((each) => !group.whole && !sections.some(({ configuration }) => configuration === each))
    .flatMap(({ pairs }) => pairs);

const outlineTable = (context: Context, group: TableGroup): TableOutline => {
  const { suite } = context;
  const title = tableTitle(group);
  if (group.whole) return { title, summary: wholeTableSummary(suite, group), group, sections: [], patterns: [] };
  const sections = sectionsOf(context, group);
  const effects = changedAnswersIn(context, unreportedPairs({ group, sections }));
  const alike = group.pairs.filter(({ id }) => (context.effects.get(id)?.cause ?? 'sampling') === 'sampling');
  const patterns = behaviourPatterns(suite, effects, alike).map((pattern) => ({
    ...pattern,
    examples: examplesOf(context, pattern),
  }));
  // An input that only one side samples has an answer on both.
  const changed = effects.map((effect): Pair => ({ ...effect, kind: 'changed' }));
  const shown = [...changed, ...sections.flatMap(({ configuration }) => configuration.pairs)];
  return { title, summary: summaryText(countChanges(shown)), group, sections, patterns };
};

/** A table is new or removed only if the releases say so, not because one sample cites it and the other does not. */
const withWholeChecked = ({ comparison, suite }: Context, group: TableGroup): TableGroup => {
  const [inBefore, inAfter] = [comparison.before, comparison.after].map(({ release }) =>
    release.tables(suite.name).some(({ number }) => number === group.table),
  );
  return inBefore === inAfter ? { ...group, whole: undefined } : group;
};

/** A sampled suite touches many tables with a few vectors each, and is clearer as a whole. */
const groupsOf = (context: Context, pairs: readonly Pair[]): TableGroup[] => {
  if (isExhaustive(context.suite)) return groupByTable(context.suite, pairs);
  const groups = groupByTable(context.suite, pairs).map((group) => withWholeChecked(context, group));
  const shared = groups.filter(({ whole }) => !whole);
  const touched = shared.filter((group) => changedAnswersIn(context, group.pairs).length > 0).length;
  if (touched <= fewTables) return groups;
  const merged = {
    clause: `Across ${touched} tables and clauses`,
    formerTables: [],
    configurations: shared.flatMap((group) => group.configurations),
    pairs: shared.flatMap((group) => group.pairs),
  };
  return [...groups.filter(({ whole }) => whole), merged];
};

const outlineSuite = (
  comparison: Comparison,
  compared: SuiteComparison,
  printed: Release,
  hasWholeTables: boolean,
): SuiteOutline => {
  const { suite, whole, pairs, effects } = compared;
  if (whole) {
    const summary = `only in ${sideLabel(whole === 'added' ? comparison.after : comparison.before)}`;
    return { ...compared, summary, tables: [] };
  }
  const listsEveryChange = [...effects.values()].filter(changesAnswer).length <= fewChanges;
  const context = { comparison, suite, printed, effects, listsEveryChange };
  const hasDetails =
    !comparison.before.release.normative || [...effects.values()].some((each) => hasWholeTables || changesAnswer(each));
  const tables = groupsOf(context, hasDetails ? pairs : []).map((group) => outlineTable(context, group));
  return {
    ...compared,
    summary: summaryText(countChanges(pairs)),
    tables: tables.filter(({ group, sections, patterns }) =>
      group.whole ? hasWholeTables : sections.length + patterns.length > 0,
    ),
  };
};

/** What the formats for people say, suite by suite and table by table. Only HTML has room for whole new tables. */
export const outlineOf = (comparison: Comparison, hasWholeTables = false): SuiteOutline[] => {
  const printed = withoutStatus(comparison.before.release);
  return comparison.suites.map((compared) => outlineSuite(comparison, compared, printed, hasWholeTables));
};
