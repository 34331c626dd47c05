import { type Comparison, countChanges } from '../../spec/diff/compare.js';
import { markdownText } from '../escape.js';
import { formatCount } from '../text.js';
import { outlineOf, type SuiteOutline, type TableOutline } from './outline.js';
import { remarksOf, summaryText, titleOf, versionsOf } from './wording.js';

const row = (cells: readonly string[]): string => `| ${cells.map(markdownText).join(' | ')} |`;

const isOneLine = ({ sections, patterns }: TableOutline): boolean =>
  sections.length === 0 && patterns.length <= 1 && patterns.every(({ isPlain }) => isPlain);

function* tableBlocks({ title, summary, sections, patterns }: TableOutline): Generator<string> {
  yield `### ${markdownText(`${title}: ${summary}`)}`;
  for (const section of sections) {
    if (section.title) yield markdownText(section.title);
    const lines = section.lines.map(({ subject, text }) => row([subject, text]));
    yield ['| Row | Outcome |', '| --- | --- |', ...lines].join('\n');
  }
  const items = patterns.flatMap(({ text, pairs, examples }) => [
    `- ${markdownText(text)}${examples.length > 0 && examples.length < pairs.length ? '; for example:' : ''}`,
    ...examples.map((example) => `  - ${markdownText(`${example.subject}: ${example.text}`)}`),
  ]);
  if (items.length > 0) yield items.join('\n');
}

function* suiteBlocks({ suite, tables }: SuiteOutline): Generator<string> {
  if (tables.length === 0) return;
  yield `## ${suite.name}`;
  const items = tables
    .filter(isOneLine)
    .map(({ title, summary, patterns }) => `- ${markdownText(`${title}: ${patterns[0]?.text ?? summary}`)}`);
  if (items.length > 0) yield items.join('\n');
  for (const table of tables) if (!isOneLine(table)) yield* tableBlocks(table);
}

const overviewRow = ({ suite, whole, pairs }: SuiteOutline): string => {
  const { added, removed, changed } = countChanges(pairs);
  const name = whole ? `${suite.name} (${whole === 'added' ? 'new' : 'removed'} suite)` : suite.name;
  return row([name, ...[added, removed, changed, pairs.length - added - removed - changed].map(formatCount)]);
};

export const markdownDiff = (comparison: Comparison): string => {
  const outlines = outlineOf(comparison);
  const blocks = [
    `# ${markdownText(titleOf(comparison))}`,
    [comparison.before, comparison.after].map((side) => `- ${markdownText(versionsOf(side))}`).join('\n'),
    ...remarksOf(comparison).map((remark) => `> Note: ${markdownText(remark)}`),
    `Vectors: ${summaryText(comparison.summary)}.`,
    [
      '| Suite | Added | Removed | Changed | Alike |',
      '| --- | ---: | ---: | ---: | ---: |',
      ...outlines.map(overviewRow),
    ].join('\n'),
    ...outlines.flatMap((outline) => [...suiteBlocks(outline)]),
  ];
  return `${blocks.join('\n\n')}\n`;
};
