import { formatPatch, structuredPatch } from 'diff';
import { formatVectorFile } from '../../corpus/vector-file.js';
import type { Comparison, SuiteComparison } from '../../diff/compare.js';
import { type Side, suitesOf } from '../../diff/side.js';
import { plainText } from '../../escape.js';
import { closingLines } from './overview.js';
import { summaryLines } from './terminal.js';
import { remarksOf } from './wording.js';

const fileOf = (side: Side, { suite, pairs }: SuiteComparison, folder: string): { name: string; content: string } => {
  if (!suitesOf(side).includes(suite.name)) return { name: '/dev/null', content: '' };
  const compared = new Set(pairs.map(({ id }) => id));
  const vectors = side.vectors(suite.name).filter(({ id }) => compared.has(id));
  return { name: `${folder}/${suite.name}.csv`, content: formatVectorFile(suite, vectors) };
};

/** The vector files of the suites that differ, for `patch -p1` or `git apply`. The report comes first, as comments. */
export const patchDiff = (comparison: Comparison): string => {
  const patches = comparison.suites
    .filter(({ pairs }) => pairs.some(({ kind }) => kind))
    .map((suite) => {
      const [older, newer] = [fileOf(comparison.before, suite, 'a'), fileOf(comparison.after, suite, 'b')];
      const patch = structuredPatch(older.name, newer.name, older.content, newer.content, undefined, undefined, {
        context: 3,
      });
      return formatPatch(patch, { includeIndex: false, includeUnderline: false, includeFileHeaders: true });
    });
  if (patches.length + comparison.editedTables.length + comparison.clauses.length === 0) return '';
  const remarks = [...remarksOf(comparison), ...closingLines(comparison)].map(plainText);
  const preamble = [...summaryLines(comparison), '', ...remarks].map((line) => `${`# ${line}`.trimEnd()}\n`);
  return [...preamble, ...patches].join('');
};
