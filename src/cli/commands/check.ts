import type { Command } from 'commander';
import { checkAnswers } from '../../harness/check.js';
import { addGradingOptions, type GradingFlags, gradingOptionsOf } from '../grading.js';
import { emitResult } from '../results.js';

export const define = (command: Command): void => {
  addGradingOptions(command)
    .description('Grade files of answers, as one run.')
    .argument('<files...>', 'CSV, JSON Lines, a JSON array or an .xlsx workbook; - for standard input')
    .option('--complete', 'fail each vector that has no row')
    .action(async (file: readonly string[], flags: GradingFlags & { readonly complete?: boolean }) => {
      const { release, complete } = flags;
      await emitResult(await checkAnswers({ ...gradingOptionsOf(flags), release, file, complete }), flags);
    });
};
