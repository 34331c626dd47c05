import { formatPatch, structuredPatch } from 'diff';
import { formatVectorFile } from '../../corpus/vector-file.js';
import type { Comparison } from '../../spec/diff/compare.js';
import { type Side, suitesOf } from '../../spec/diff/side.js';
import type { Suite } from '../../suites/suite.js';
import { plainText } from '../escape.js';
import { remarksOf, titleOf } from './wording.js';

const fileOf = (side: Side, suite: Suite, folder: string): { name: string; content: string } =>
  suitesOf(side).includes(suite.name)
    ? { name: `${folder}/${suite.name}.csv`, content: formatVectorFile(suite, side.corpus.vectors(suite.name)) }
    : { name: '/dev/null', content: '' };

/** The vector files of the suites that differ, for `patch -p1` or `git apply`. Empty if none does. */
export const patchDiff = (comparison: Comparison): string => {
  const patches = comparison.suites
    .filter(({ pairs }) => pairs.some(({ kind }) => kind))
    .map(({ suite }) => {
      const [older, newer] = [fileOf(comparison.before, suite, 'a'), fileOf(comparison.after, suite, 'b')];
      const patch = structuredPatch(older.name, newer.name, older.content, newer.content, undefined, undefined, {
        context: 3,
      });
      return formatPatch(patch, { includeIndex: false, includeUnderline: false, includeFileHeaders: true });
    });
  if (patches.length === 0) return '';
  const preamble = [titleOf(comparison), ...remarksOf(comparison)].map((line) => `# ${plainText(line)}\n`);
  return [...preamble, ...patches].join('');
};
