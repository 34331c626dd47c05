import type { Command } from 'commander';
import { formatJson } from '../../corpus/files.js';
import { formatLintText } from '../../report/lint-text.js';
import { lint } from '../../documents/lint/lint.js';
import { formatOption, print } from '../output.js';

export const define = (command: Command): void => {
  command
    .description('Find faults in the tables of a release, a folder, or TS 38.211, TS 38.212 or TS 38.214.')
    .argument('<release>', 'a release, a corpus or draft folder, or a .docx or .zip')
    .addOption(formatOption('text', 'json'))
    .action(async (source: string, { format }: { format: string }) => {
      const result = await lint(source);
      process.exitCode = result.findings.length > 0 ? 1 : 0;
      await print(format === 'json' ? formatJson(result) : formatLintText(result));
    });
};
