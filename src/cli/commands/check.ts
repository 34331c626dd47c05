import type { Command } from 'commander';
import { checkAnswers } from '../../harness/answers/check.js';
import { addGradingOptions, type GradingFlags, gradingOptionsOf } from '../grading.js';
import { emitResult } from '../results.js';
import { addRrcOption, type RrcFlags, vectorsFromRrc, withNotices } from '../rrc.js';

export const define = (command: Command): void => {
  addRrcOption(addGradingOptions(command))
    .description('Grade files of answers, as one run.')
    .argument('<files...>', 'CSV, JSON Lines, a JSON array or an .xlsx workbook; - for standard input')
    .option('--complete', 'fail each vector that has no row')
    .action(async (file: readonly string[], flags: GradingFlags & RrcFlags & { readonly complete?: boolean }) => {
      const { release, complete } = flags;
      const supplied = await vectorsFromRrc(release, flags.rrc);
      const result = await checkAnswers({ ...gradingOptionsOf(flags), release, file, complete, supplied });
      await emitResult(withNotices(result, supplied), flags);
    });
};
