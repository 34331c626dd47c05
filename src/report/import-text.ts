import { releaseLabel } from '../corpus/load-release.js';
import type { ImportResult } from '../spec/import/import-document.js';
import type { ImportProblem } from '../spec/import/problem.js';
import { plainText } from '../escape.js';
import { counted } from '../text.js';

const problemLines = (problems: readonly ImportProblem[]): string[] =>
  problems.flatMap(({ rule, table, message }, at) => [
    ...(table === problems[at - 1]?.table ? [] : [`Table ${table}`]),
    `  ${rule}: ${message}`,
  ]);

export const formatImportText = (result: ImportResult, folder: string): string => {
  const { release, normative, specifications, summary, suites, notes, problems } = result;
  const source = Object.entries(specifications).flat().join(' ');
  const verdict = problems.length > 0 ? `, with ${counted(problems.length, 'problem')}` : '';
  return [
    ...(problems.length > 0 ? [...problemLines(problems), ''] : []),
    `${releaseLabel({ name: release, normative })}: ${source}`,
    ...suites.map(
      ({ name, tables, vectors }) => `  ${name}: ${counted(tables.length, 'table')}, ${counted(vectors, 'vector')}`,
    ),
    ...notes.map((note) => `Note: ${note}`),
    `Wrote ${counted(summary.tables, 'table')} and ${counted(summary.vectors, 'vector')} to ${folder}${verdict}`,
  ]
    .map((line) => `${plainText(line)}\n`)
    .join('');
};
