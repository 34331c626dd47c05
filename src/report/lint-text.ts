import { releaseLabel } from '../corpus/load-release.js';
import { groupBy } from '../group-by.js';
import type { LintFault } from '../documents/lint/fault.js';
import type { LintResult } from '../documents/lint/lint-release.js';
import { counted } from '../text.js';
import { plainLines } from './plain-lines.js';

const headingOf = ({ table, kind }: LintFault): string =>
  table ? `Table ${table}${kind ? ` (${kind})` : ''}` : 'The release as a whole';

function* faultLines(faults: readonly LintFault[]): Generator<string> {
  for (const [heading, inTable] of groupBy(faults, headingOf)) {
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
  const verdict = findings.length > 0 ? counted(findings.length, 'fault') : 'no faults';
  const known = knownSlips.length > 0 ? `, apart from ${counted(knownSlips.length, 'known slip')}` : '';
  return plainLines([
    ...(findings.length > 0 ? [...faultLines(findings), ''] : []),
    ...(knownSlips.length > 0 ? ['Known slips of the published tables:', ...faultLines(knownSlips), ''] : []),
    ...notices.map((notice) => `Note: ${notice}`),
    `${releaseLabel({ name: release, normative })}: ${verdict} in ${counted(tables, 'table')}${known}`,
  ]);
};
