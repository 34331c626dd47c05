import { generateVectors } from '../../corpus/generate.js';
import { messageOf } from '../../errors.js';
import type { Release } from '../../reference/release.js';
import { findSuite } from '../../suites/registry/index.js';
import type { ImportProblem } from '../import/read-document.js';
import { unreadable } from '../import/row.js';
import { openSource } from '../source.js';
import { type Finding, unreadableCell } from './finding.js';
import { lintRelease, type LintResult } from './lint-release.js';

const stopsTheModel = ['unreadable-cell', 'unreadable-table', 'missing-column', 'missing-value'];

/** Most kinds of table have no rules of their own, so the model reads them, and what stops it is a finding. */
const modelFindings = (release: Release, earlier: readonly Finding[]): Finding[] => {
  const found = [...earlier];
  const tables = release.kinds().flatMap((kind) => release.tables(kind));
  for (const suite of release.suites.map((name) => findSuite(name))) {
    try {
      generateVectors(release, suite);
    } catch (error) {
      const message = messageOf(error);
      const table = tables.find(({ kind, number }) => message.replaceAll('\\', '/').includes(`${kind}/${number}.csv`));
      if (!table) found.push({ rule: 'no-vectors', table: '', message: `${suite.name}: ${message}` });
      else if (
        !found.some(
          (each) => each.table === table.number && each.kind === table.kind && stopsTheModel.includes(each.rule),
        )
      ) {
        found.push(unreadableCell(table, error));
      }
    }
  }
  return found.slice(earlier.length);
};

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
