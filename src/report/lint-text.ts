import { releaseLabel } from '../corpus/load-release.js';
import type { Finding } from '../spec/lint/finding.js';
import type { LintResult } from '../spec/lint/lint-release.js';
import { plainText } from './escape.js';

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function* findingLines(findings: readonly Finding[]): Generator<string> {
  let heading: string | undefined;
  for (const [at, { rule, table, kind, message, resolution }] of findings.entries()) {
    const title = table ? `Table ${table}${kind ? ` (${kind})` : ''}` : 'Outside the tables';
    if (title !== heading) yield (heading = title);
    yield `  ${rule}: ${message}`;
    const next = findings[at + 1];
    if (resolution && !(next?.table === table && next.resolution === resolution)) yield `    Resolution: ${resolution}`;
  }
}

export const formatLintText = ({ release, normative, tables, findings, knownSlips }: LintResult): string => {
  const verdict = findings.length > 0 ? counted(findings.length, 'finding') : 'no findings';
  const known = knownSlips.length > 0 ? `, apart from ${counted(knownSlips.length, 'known slip')}` : '';
  return [
    ...(findings.length > 0 ? [...findingLines(findings), ''] : []),
    ...(knownSlips.length > 0 ? ['Known slips of the published tables:', ...findingLines(knownSlips), ''] : []),
    `${releaseLabel({ name: release, normative })}: ${verdict} in ${counted(tables, 'table')}${known}`,
  ]
    .map((line) => `${plainText(line)}\n`)
    .join('');
};
