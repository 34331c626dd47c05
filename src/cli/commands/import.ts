import type { Command } from 'commander';
import { formatJson } from '../../corpus/files.js';
import { formatImportText } from '../../report/import-text.js';
import { importDocument } from '../../spec/import/import-document.js';
import { formatOption, print } from '../output.js';

export const define = (command: Command): void => {
  command
    .description('Make a corpus directory from the antenna-port tables of a TS 38.212 document.')
    .argument('<document>', 'a .docx, or the .zip that 3GPP ships it in')
    .requiredOption('--out <dir>', 'the folder to write: new, empty, or an earlier import')
    .addOption(formatOption('text', 'json'))
    .action(async (document: string, { out, format }: { out: string; format: string }) => {
      const result = await importDocument(document, out);
      process.exitCode = result.problems.length > 0 ? 1 : 0;
      await print(format === 'json' ? formatJson({ formatVersion: 1, ...result }) : formatImportText(result, out));
    });
};
