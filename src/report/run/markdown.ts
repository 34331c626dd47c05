import type { Counts, RunResult } from '../../harness/grading/result.js';
import { markdownText } from '../../escape.js';
import { failureLines, plainStyle } from './failure-lines.js';
import { type Examples, examplesOf } from './examples.js';
import {
  findingScope,
  findingTitle,
  groupCitation,
  groupScope,
  groupCountText,
  hintTexts,
} from '../../diagnosis/wording.js';
import { addCounts, byValidity, countsText, talliesBySuite } from './counts.js';
import { gapsBySuite, gapsHeading } from './input-gaps.js';
import { factsOf, headline, remarksOf, reportFormatVersion } from './overview.js';
import { leadingVerdict, verdictLines } from './verdicts.js';
import { counted, formatCount } from '../../text.js';

// GitHub drops a job summary of more than 1 MiB.
const maxBytes = 900_000;
const maxExamples = 200;
const examplesPerFinding = 10;
const maxRemarks = 20;

const table = (header: readonly string[], rows: readonly (readonly string[])[]): string =>
  [header, header.map(() => '---'), ...rows.map((row) => row.map(markdownText))]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');

/** The fence is longer than any run of backticks inside. */
const codeBlock = (text: string): string => {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}text\n${text}\n${fence}`;
};

const passedOf = ({ passed, total }: Counts): string =>
  total > 0 ? `${formatCount(passed)} of ${formatCount(total)}` : '';

const suiteTable = (result: RunResult): string =>
  table(
    ['Suite', 'Valid passed', 'Invalid passed', 'Failed', 'Errors', 'Unsupported', 'Known'],
    talliesBySuite(result).map(([suite, tallies]) => {
      const { valid, invalid } = byValidity(tallies);
      const { failed, errors, unsupported, known } = addCounts([valid, invalid]);
      return [suite, passedOf(valid), passedOf(invalid), ...[failed, errors, unsupported, known].map(formatCount)];
    }),
  );

const findingBlocks = ({ finding, failures }: Examples, index: number): string[] => [
  `### ${index + 1}. ${markdownText(findingTitle(finding))}`,
  markdownText(findingScope(finding).replace(/^w/, 'W')),
  ...hintTexts(finding).map((hint) => `> **Hint:** ${markdownText(hint)}`),
  table(
    ['Failures', 'Table or rule', 'Where'],
    finding.groups.map((group) => [groupCountText(group), groupCitation(group), groupScope(finding, group)]),
  ),
  failures.length === 0
    ? ''
    : [
        `<details><summary>${failures.length} of ${counted(finding.count, 'failure')}</summary>`,
        codeBlock(failures.map((view) => failureLines(view, plainStyle).join('\n')).join('\n\n')),
        '</details>',
      ].join('\n\n'),
];

/** A summary for a CI job or a merge request. */
export function* markdownReport(result: RunResult): Iterable<string> {
  const examples = examplesOf(result, maxExamples, examplesPerFinding);
  const blocks = [
    `<!-- dmrs-conformance report, format version ${reportFormatVersion} -->`,
    `## ${leadingVerdict(result).word}: ${markdownText(headline(result))}`,
    ...verdictLines(result).map(({ word, subject, text }) => `**${word}** ${subject}. ${text}`),
    countsText(result.summary),
    ...remarksOf(result, maxRemarks).map(({ label, text }) => `> **${label}:** ${markdownText(text)}`),
    factsOf(result)
      .map(([label, text]) => `- ${label}: ${markdownText(text)}`)
      .join('\n'),
    result.tables.length > 0 ? suiteTable(result) : '',
    result.inputGaps ? table(['Suite', gapsHeading], gapsBySuite(result)) : '',
    ...examples.flatMap(findingBlocks),
  ];
  let bytes = 0;
  for (const block of blocks.filter(Boolean)) {
    bytes += Buffer.byteLength(block) + 2;
    if (bytes > maxBytes) {
      yield `This summary is cut short to fit a job summary. There are ${counted(examples.length, 'finding')} in all.\n\n`;
      break;
    }
    yield `${block}\n\n`;
  }
  if (examples.length > 0) yield 'report.html draws the failures, and report.json lists them all.\n';
}
