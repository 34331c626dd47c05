// Reading a specification takes seconds, so the checks share what was read.
import { compareSides, type DiffOptions } from '../../../src/diff/compare.js';
import { type DiffResult, diffResult } from '../../../src/diff/result.js';
import { openSides } from '../../../src/diff/side.js';
import type { LintResult } from '../../../src/documents/lint/lint-release.js';
import { lintSource } from '../../../src/documents/lint/lint.js';
import { openSource } from '../../../src/documents/source.js';
import { memoized } from '../../../src/memoized.js';

/** A path must keep its content for the whole run. */
export const openOnce = memoized(openSource);

export const lint = async (nameOrPath: string): Promise<LintResult> => lintSource(await openOnce(nameOrPath));

export const diff = async (before: string, after: string, options?: DiffOptions): Promise<DiffResult> =>
  diffResult(await compareSides(await openSides(before, after, openOnce), options));
