import type { ClauseChange } from '../../diff/clauses.js';
import { type Comparison, countChanges } from '../../diff/compare.js';
import type { Words } from '../../diff/text-edits.js';
import { markdownText, plainText } from '../../escape.js';
import { formatCount } from '../../text.js';
import { clauseTitle, editsShown, editVerbs, inContext, placeOf, suitesLine, textHeading } from './clause-text.js';
import { outlineOf, type SuiteOutline, type TableOutline } from './outline.js';
import { closingLines, type Entry, overviewOf } from './overview.js';
import { remarksOf, titleOf, versionsOf } from './wording.js';

const row = (cells: readonly string[]): string => `| ${cells.map(markdownText).join(' | ')} |`;

function* tableBlocks({ title, summary, sections, patterns }: TableOutline): Generator<string> {
  yield `### ${markdownText(`${title}: ${summary}`)}`;
  for (const section of sections) {
    if (section.title) yield markdownText(section.title);
    const lines = section.lines.map(({ subject, text }) => row([subject, text]));
    yield ['| Row | Outcome |', '| --- | --- |', ...lines].join('\n');
  }
  const items = patterns.flatMap(({ text, pairs, examples }) => [
    `- ${markdownText(text)}${examples.length < pairs.length ? '; for example:' : ''}`,
    ...examples.map((example) => `  - ${markdownText(`${example.subject}: ${example.text}`)}`),
  ]);
  if (items.length > 0) yield items.join('\n');
}

const code = (lines: readonly string[]): string => lines.map((line) => `    ${plainText(line)}`).join('\n');

function* entryBlocks({ title, facts = [], examples = [], commands = [] }: Entry): Generator<string> {
  yield `### ${markdownText(title)}`;
  if (examples.length > 0) {
    const rows = examples.map(({ suite, input, before, after, clause }) => row([suite, input, before, after, clause]));
    yield ['| Suite | Input | Before | After | Clause |', '| --- | --- | --- | --- | --- |', ...rows].join('\n');
  }
  // After a list, an indented command would pass for a paragraph of its last item.
  yield* facts.map(markdownText);
  if (commands.length > 0) yield code(commands);
}

const wordsText = ({ kind, text }: Words): string => {
  const tag = kind === 'added' ? 'ins' : 'del';
  return kind ? `<${tag}>${markdownText(text)}</${tag}>` : markdownText(text);
};

function* clauseBlocks(change: ClauseChange): Generator<string> {
  yield* [`### ${markdownText(clauseTitle(change))}`, markdownText(suitesLine(change))];
  yield editsShown(change)
    .map(
      (edit) => `- ${editVerbs[edit.kind]}${markdownText(placeOf(edit))}: ${inContext(edit).map(wordsText).join('')}`,
    )
    .join('\n');
}

const countRow = ({ suite, whole, summary, pairs }: SuiteOutline): string => {
  const { added, removed, changed } = countChanges(pairs);
  const name = whole ? `${suite.name} (${summary})` : suite.name;
  return row([name, ...[added, removed, changed, pairs.length - added - removed - changed].map(formatCount)]);
};

function* reportBlocks(comparison: Comparison): Generator<string> {
  yield `# ${markdownText(titleOf(comparison))}`;
  yield [comparison.before, comparison.after].map((side) => `- ${markdownText(versionsOf(side))}`).join('\n');
  yield* remarksOf(comparison).map((remark) => `> Note: ${markdownText(remark)}`);
  for (const { title, entries } of overviewOf(comparison)) {
    yield `## ${markdownText(title)}`;
    for (const entry of entries) yield* entryBlocks(entry);
  }
  if (comparison.clauses.length > 0) yield `## ${textHeading(comparison)}`;
  for (const change of comparison.clauses) yield* clauseBlocks(change);
  const outlines = outlineOf(comparison);
  for (const outline of outlines.filter(({ tables }) => tables.length > 0)) {
    yield `## In detail: ${outline.suite.name}`;
    for (const table of outline.tables) yield* tableBlocks(table);
  }
  yield '## Counts';
  const differing = outlines.filter(({ pairs }) => pairs.some(({ kind }) => kind)).map(countRow);
  if (differing.length > 0) {
    yield ['| Suite | Added | Removed | Changed | Alike |', '| --- | ---: | ---: | ---: | ---: |', ...differing].join(
      '\n',
    );
  }
  yield* closingLines(comparison).map(markdownText);
}

export const markdownDiff = (comparison: Comparison): string => `${[...reportBlocks(comparison)].join('\n\n')}\n`;
