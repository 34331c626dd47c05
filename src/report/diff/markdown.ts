import { type Comparison, countChanges } from '../../spec/diff/compare.js';
import { markdownText } from '../../escape.js';
import { formatCount } from '../../text.js';
import { hasDetails, outlineOf, type SuiteOutline, type TableOutline } from './outline.js';
import { remarksOf, titleOf, verdictOf, versionsOf } from './wording.js';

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

function* suiteBlocks({ suite, tables, coverage }: SuiteOutline): Generator<string> {
  yield `## ${suite.name}`;
  const items = [
    ...tables.filter(({ group }) => group.whole).map(({ title, summary }) => `${title}: ${summary}`),
    ...coverage.map(({ text }) => text),
  ];
  if (items.length > 0) yield items.map((item) => `- ${markdownText(item)}`).join('\n');
  for (const table of tables) if (!table.group.whole) yield* tableBlocks(table);
}

const overviewRow = ({ suite, whole, summary, pairs }: SuiteOutline): string => {
  const { added, removed, changed } = countChanges(pairs);
  const name = whole ? `${suite.name} (${summary})` : suite.name;
  return row([name, ...[added, removed, changed, pairs.length - added - removed - changed].map(formatCount)]);
};

export const markdownDiff = (comparison: Comparison): string => {
  const outlines = outlineOf(comparison);
  const blocks = [
    `# ${markdownText(titleOf(comparison))}`,
    [comparison.before, comparison.after].map((side) => `- ${markdownText(versionsOf(side))}`).join('\n'),
    ...remarksOf(comparison).map((remark) => `> Note: ${markdownText(remark)}`),
    `Vectors: ${verdictOf(comparison)}.`,
    [
      '| Suite | Added | Removed | Changed | Alike |',
      '| --- | ---: | ---: | ---: | ---: |',
      ...outlines.map(overviewRow),
    ].join('\n'),
    ...outlines.filter(hasDetails).flatMap((outline) => [...suiteBlocks(outline)]),
  ];
  return `${blocks.join('\n\n')}\n`;
};
