import type { Command } from 'commander';
import { checkAnswers } from '../../harness/check.js';
import { addGradingOptions, emitResult, type GradingFlags, gradingOptionsOf } from '../grading.js';

export const define = (command: Command): void => {
  addGradingOptions(command)
    .description('Grade a file of answers.')
    .argument('<file>', 'CSV, JSON Lines or a JSON array; - for standard input')
    .option('--complete', 'fail each vector that has no row')
    .action(async (file: string, flags: GradingFlags & { readonly complete?: boolean }) => {
      const { release, complete } = flags;
      await emitResult(await checkAnswers({ ...gradingOptionsOf(flags), release, file, complete }), flags);
    });
};
