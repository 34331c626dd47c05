import { releaseLabel } from '../corpus/load-release.js';
import type { ImportResult } from '../documents/import/import-document.js';
import type { ImportProblem } from '../documents/tables/problem.js';
import { counted } from '../text.js';
import { plainLines } from './plain-lines.js';

const problemLines = (problems: readonly ImportProblem[]): string[] =>
  problems.flatMap(({ rule, table, message }, at) => [
    ...(table === problems[at - 1]?.table ? [] : [`Table ${table}`]),
    `  ${rule}: ${message}`,
  ]);

export const formatImportText = (result: ImportResult, folder: string): string => {
  const { release, normative, base, documents, summary, suites, notes, problems } = result;
  const verdict = problems.length > 0 ? `, with ${counted(problems.length, 'problem')}` : '';
  return plainLines([
    ...(problems.length > 0 ? [...problemLines(problems), ''] : []),
    `${releaseLabel({ name: release, normative })}: ${documents.join(' and ')}, laid over ${base}`,
    ...suites.map(
      ({ name, tables, vectors }) =>
        `  ${name}: ${tables[0] ? `${counted(tables.length, 'table')}, ` : ''}${counted(vectors, 'vector')}`,
    ),
    ...notes.map((note) => `Note: ${note}`),
    `Read ${counted(summary.tables, 'table')} and wrote ${counted(summary.vectors, 'vector')} to ${folder}${verdict}`,
  ]);
};
