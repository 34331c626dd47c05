import type { Command } from 'commander';
import { formatJson } from '../../corpus/files.js';
import { formatImportText } from '../../report/import-text.js';
import { importDocument } from '../../documents/import/import-document.js';
import { formatOption, print } from '../output.js';

export const define = (command: Command): void => {
  command
    .description('Make a corpus directory from the tables of TS 38.211, TS 38.212 or TS 38.214.')
    .argument('<document...>', 'a .docx, or the .zip that 3GPP ships it in; one for each specification')
    .requiredOption('--out <dir>', 'the folder to write: new, empty, or an earlier import')
    .option('--release <release>', "the release to lay the tables over (default: that of the document's number)")
    .addOption(formatOption('text', 'json'))
    .action(
      async (documents: string[], { out, format, release }: { out: string; format: string; release?: string }) => {
        const result = await importDocument(documents, out, { release });
        process.exitCode = result.problems.length > 0 ? 1 : 0;
        await print(format === 'json' ? formatJson({ formatVersion: 1, ...result }) : formatImportText(result, out));
      },
    );
};
