import type { ImportProblem } from '../import/read-document.js';
import { unreadable } from '../tables/antenna-ports/row.js';
import { openSource } from '../source.js';
import type { Finding } from './finding.js';
import { lintRelease, type LintResult } from './lint-release.js';
import { modelFindings } from './model-findings.js';

/** The importer leaves a marker in a row that it cannot read, and has said more about it than a rule can. */
const repeatsProblem = ({ table, message }: Finding, problems: readonly ImportProblem[]): boolean =>
  message.endsWith(JSON.stringify(unreadable)) && problems.some((problem) => problem.table === table);

/** The faults in the tables of a release, a corpus or draft folder, or a TS 38.212 document. */
export const lint = async (nameOrPath: string): Promise<LintResult> => {
  const { origin, release, problems } = await openSource(nameOrPath);
  const result = lintRelease(release);
  const withKind = (problem: ImportProblem): Finding => {
    const kind = release.kinds().find((each) => release.tables(each).some(({ number }) => number === problem.table));
    return { ...problem, ...(kind && { kind }) };
  };
  const findings = [
    ...problems.map(withKind),
    ...result.findings.filter((each) => !repeatsProblem(each, problems)),
    ...(origin === 'folder' ? modelFindings(release, result.findings) : []),
  ];
  return { ...result, findings };
};
