// What a modem must change, in the order that every format follows: changed answers, features, corrections.
import { compareTableNumbers } from '../../corpus/load-tables.js';
import type { Comparison } from '../../diff/compare.js';
import { citationText, correctionsOf, readingChanges, reasonOf } from '../../diff/corrections.js';
import { changesAnswer } from '../../diff/effects.js';
import { type Feature, featureOf, featuresOf, tableName } from '../../diff/features.js';
import { columnChanges, type EditedTable } from '../../diff/table-changes.js';
import { groupBy } from '../../group-by.js';
import { counted } from '../../text.js';
import { answersText, inputText, type Line, verdictOf } from './wording.js';

/** An input whose answer changed. */
export interface Example {
  readonly suite: string;
  readonly input: string;
  readonly before: string;
  readonly after: string;
  readonly clause: string;
}

export interface Entry {
  readonly mark: Line['mark'];
  readonly title: string;
  readonly examples?: readonly Example[];
  readonly facts?: readonly string[];
  readonly commands?: readonly string[];
}

export interface Part {
  readonly title: string;
  readonly entries: readonly Entry[];
}

/** About one screen. Each cause gets an example, however many there are. */
const mostExamples = 12;
const longestAnswer = 110;

const shortened = (text: string): string =>
  text.length > longestAnswer ? `${text.slice(0, text.lastIndexOf(' ', longestAnswer))} …` : text;

const changedAnswers = (comparison: Comparison): Part => {
  const changes = comparison.suites.flatMap(({ suite, effects }) =>
    [...effects.values()].filter(changesAnswer).map((effect) => {
      const { name, citation } = reasonOf(effect);
      const cause = effect.cause === 'feature' ? `${featureOf(effect).name} (feature)` : `${name} (correction)`;
      return { suite, effect, cause, citation };
    }),
  );
  const causes = groupBy(changes, ({ cause }) => cause);
  const share = changes.length <= mostExamples ? mostExamples : Math.max(1, Math.floor(mostExamples / causes.size / 2));
  const entries = [...causes].map(([cause, members]): Entry => {
    // The simplest suites come first. An input that is a vector on both sides is the best example.
    const ranked = members.toSorted(
      (one, other) => Number(other.effect.kind === 'changed') - Number(one.effect.kind === 'changed'),
    );
    const examples = ranked.slice(0, share).map(({ suite, effect, citation }): Example => {
      const [before, after] = answersText(effect.before, effect.after);
      const input = inputText(suite, effect.input);
      return {
        suite: suite.name,
        input,
        before: shortened(before),
        after: shortened(after),
        clause: citationText(citation),
      };
    });
    const count =
      members.length > share ? `${counted(members.length, 'input')}, such as` : counted(members.length, 'input');
    return { mark: 'changed', title: `${cause}: ${count}`, examples };
  });
  return { title: `Changed answers: ${counted(changes.length, 'input')}`, entries };
};

/** `TS 38.212 7.3.1.2.2-7, -7A; TS 38.214 4.1-2` */
const tablesText = (tables: readonly string[]): string =>
  [...groupBy(tables, (table) => table.replace(/-.*/, ''))]
    .map(([clause, members]) => clause + members.map((table) => table.slice(clause.length)).join(', '))
    .join('; ');

const featureEntry = ({ kind, name, vectors, suites, tables, sharedTables, commands }: Feature): Entry => ({
  mark: kind,
  title: `${name}: ${counted(vectors, 'vector')}`,
  facts: [
    ...(tables.length > 0 ? [`${kind === 'added' ? 'New' : 'Removed'} tables: ${tablesText(tables)}`] : []),
    ...(sharedTables.length > 0 ? [`Changed tables: ${tablesText(sharedTables)}`] : []),
    `Suites: ${suites.join(', ')}`,
  ],
  commands,
});

const featureParts = (comparison: Comparison): Part[] => {
  const [features, columns] = [featuresOf(comparison), columnChanges(comparison.tables)];
  return (['added', 'removed'] as const).flatMap((kind) => {
    const word = kind === 'added' ? 'New' : 'Removed';
    const byColumns = groupBy(
      columns.filter((each) => each.kind === kind),
      (each) => `${each.columns.join(', ')} (${each.clause})`,
    );
    const columnEntries = [...byColumns].map(([title, members]): Entry => {
      const tables = members.map(({ table }) => table);
      return { mark: kind, title, facts: [`In ${tables.length > 1 ? 'Tables' : 'Table'} ${tablesText(tables)}`] };
    });
    return [
      { title: `${word} features`, entries: features.filter((each) => each.kind === kind).map(featureEntry) },
      { title: `${word} columns`, entries: columnEntries },
    ];
  });
};

const corrections = (comparison: Comparison): Part => ({
  title: 'Corrections',
  entries: correctionsOf(comparison).map(({ name, vectors, suites, clauses }) => ({
    mark: 'changed',
    title: `${name}: ${counted(vectors, 'input')}`,
    facts: [`Clauses: ${clauses.join(', ')}`, `Suites: ${suites.join(', ')}`],
  })),
});

/** Of more edited tables than this, only the numbers are shown. */
const mostTables = 5;
const mostTableLines = 4;

const tableLines = (label: string, lines: readonly string[]): string[] => [
  ...lines.slice(0, mostTableLines).map((line) => `${label}: ${line}`),
  ...(lines.length > mostTableLines ? [`${label}: ${counted(lines.length - mostTableLines, 'more row')}`] : []),
];

const tableEntry = ({ clause, table, removed, added }: EditedTable): Entry => ({
  mark: 'changed',
  title: clause.endsWith(` ${table}`) ? `The values in the text of ${clause}` : citationText({ clause, table }),
  facts: [...tableLines('Before', removed), ...tableLines('After', added)],
});

/** A new column changes every row, and has its own part. */
const editedTables = (comparison: Comparison): Part => {
  const columns = columnChanges(comparison.tables);
  const tables = comparison.editedTables.filter(
    ({ clause, table }) => !columns.some((each) => each.clause === clause && each.table === table),
  );
  const names = tables.map(({ clause, table }) => tableName(clause, table)).sort(compareTableNumbers);
  const title = `${counted(tables.length, 'table')}; --format json lists their rows`;
  const summary: Entry = { mark: 'changed', title, facts: [tablesText(names)] };
  return { title: 'Edited tables', entries: tables.length > mostTables ? [summary] : tables.map(tableEntry) };
};

const readings = (comparison: Comparison): Part => ({
  title: 'Open readings: the expected answer is the same',
  entries: readingChanges(comparison).map(({ kind, reading, vectors, suites }) => ({
    mark: kind,
    title: `The reading ${reading} ${kind === 'added' ? 'now passes too' : 'no longer passes'}: ${counted(vectors, 'vector')}`,
    facts: [`Suites: ${suites.join(', ')}`],
  })),
});

export const overviewOf = (comparison: Comparison): Part[] =>
  [
    changedAnswers(comparison),
    ...featureParts(comparison),
    corrections(comparison),
    editedTables(comparison),
    readings(comparison),
  ].filter(({ entries }) => entries.length > 0);

/** How many vectors differ by sampling alone, then the verdict. */
export const closingLines = (comparison: Comparison): string[] => {
  const { suites } = comparison;
  const effects = suites.flatMap((suite) => [...suite.effects.values()]);
  const sampled = effects.filter(({ cause }) => cause === 'sampling').length;
  const alike = suites.filter(({ pairs, failure }) => !failure && pairs.every(({ kind }) => !kind)).length;
  const scope = `${counted(suites.length, 'suite')} compared${alike > 0 && alike < suites.length ? `, ${alike} alike` : ''}`;
  return [
    ...(sampled > 0 ? [`Sampling: ${counted(sampled, 'vector')} on one side only, with the same answer on both.`] : []),
    `${verdictOf(comparison)} (${scope})`,
  ];
};
