import { isDeepStrictEqual } from 'node:util';
import type { DocumentRelease } from '../import/document-release.js';
import { type ImportProblem, requireTables } from '../import/read-document.js';
import { openSource, type Source } from '../source.js';
import { isAntennaPortKind } from '../tables/antenna-ports/applies-to.js';
import { unreadable } from '../tables/antenna-ports/row.js';
import type { LintFault } from './fault.js';
import { lintRelease, type LintResult } from './lint-release.js';
import { modelFaults } from './model-faults.js';

/** The importer marks a row that it cannot read, and its own message about the row is more exact. */
const repeatsProblem = ({ table, message }: LintFault, problems: readonly ImportProblem[]): boolean =>
  message.endsWith(JSON.stringify(unreadable)) && problems.some((problem) => problem.table === table);

/** The model can read the shipped tables, and the antenna-port tables have a rule for each of their cells. */
const needsModel = ({ quoted, base }: DocumentRelease): boolean =>
  quoted.some(
    ({ table: { kind, rows } }) =>
      !isAntennaPortKind(kind) && !base.tables(kind).some((each) => isDeepStrictEqual(each.rows, rows)),
  );

export const lintSource = ({ origin, release, problems, parsed }: Source): LintResult => {
  if (parsed) requireTables(parsed);
  const result = lintRelease(
    release,
    parsed?.quoted.map(({ table }) => table),
  );
  const withKind = (problem: ImportProblem): LintFault => {
    const kind = release.kinds().find((each) => release.tables(each).some(({ number }) => number === problem.table));
    return { ...problem, ...(kind && { kind }) };
  };
  const asksModel = parsed ? needsModel(parsed) : origin === 'folder';
  const faults = [...result.findings, ...(asksModel ? modelFaults(release, result.findings) : [])];
  const findings = [...problems.map(withKind), ...faults.filter((each) => !repeatsProblem(each, problems))];
  return { ...result, findings, ...(parsed?.notices[0] && { notices: parsed.notices }) };
};

/** The faults in the tables of a release, a corpus or draft folder, or a document. */
export const lint = async (nameOrPath: string): Promise<LintResult> => lintSource(await openSource(nameOrPath));
