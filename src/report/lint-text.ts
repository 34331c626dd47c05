import { releaseLabel } from '../corpus/load-release.js';
import { groupBy } from '../group-by.js';
import type { Finding } from '../documents/lint/finding.js';
import type { LintResult } from '../documents/lint/lint-release.js';
import { plainText } from '../escape.js';
import { counted } from '../text.js';

const headingOf = ({ table, kind }: Finding): string =>
  table ? `Table ${table}${kind ? ` (${kind})` : ''}` : 'The release as a whole';

function* findingLines(findings: readonly Finding[]): Generator<string> {
  for (const [heading, inTable] of groupBy(findings, headingOf)) {
    yield heading;
    for (const [rule, alike] of groupBy(inTable, (each) => each.rule)) {
      yield* alike.map(({ message }) => `  ${rule}: ${message}`);
      if (alike[0]?.resolution) yield `    Resolution: ${alike[0].resolution}`;
    }
  }
}

export const formatLintText = ({
  release,
  normative,
  tables,
  findings,
  knownSlips,
  notices = [],
}: LintResult): string => {
  const verdict = findings.length > 0 ? counted(findings.length, 'finding') : 'no findings';
  const known = knownSlips.length > 0 ? `, apart from ${counted(knownSlips.length, 'known slip')}` : '';
  return [
    ...(findings.length > 0 ? [...findingLines(findings), ''] : []),
    ...(knownSlips.length > 0 ? ['Known slips of the published tables:', ...findingLines(knownSlips), ''] : []),
    ...notices.map((notice) => `Note: ${notice}`),
    `${releaseLabel({ name: release, normative })}: ${verdict} in ${counted(tables, 'table')}${known}`,
  ]
    .map((line) => `${plainText(line)}\n`)
    .join('');
};
