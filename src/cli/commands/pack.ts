import type { Command } from 'commander';
import { formatJson } from '../../corpus/files.js';
import { releaseLabel } from '../../corpus/load-release.js';
import { plainText } from '../../escape.js';
import { counted } from '../../text.js';
import { collect, formatOption, print } from '../output.js';

interface Options {
  readonly release: string;
  readonly out: string;
  readonly suite?: string[];
  readonly format: string;
}

export const define = (command: Command): void => {
  command
    .description(
      'Write the conformance pack: vectors, a Python grader, and C and SystemVerilog runners in one archive.',
    )
    .requiredOption('--release <release>', 'a release, or the folder of a corpus or a draft')
    .requiredOption('--out <file>', 'the archive to write: a .tar.gz or a .zip, by its ending')
    .option('--suite <suite>', 'pack only this suite; may be repeated', collect)
    .addOption(formatOption('text', 'json'))
    .action(async ({ release, out, suite, format }: Options) => {
      const { writePack } = await import('../../pack/write-pack.js');
      const pack = writePack({ release, out, suites: suite });
      const label = releaseLabel({ name: pack.release, normative: pack.normative });
      const lines = [
        `Wrote ${out}: ${label}, corpus ${pack.corpusVersion}, ${pack.count} vectors in ${counted(pack.suites.length, 'suite')}`,
        `Unpacks to ${pack.folder}/`,
        `SHA-256 ${pack.sha256}`,
        `Its reports will give the pack SHA-256 ${pack.packSha256}`,
      ];
      await print(format === 'json' ? formatJson(pack) : lines.map((line) => `${plainText(line)}\n`));
    });
};
