import { extname, resolve } from 'node:path';
import type { Command } from 'commander';
import { writeFileAtomically } from '../../corpus/files.js';
import { UsageError } from '../../errors.js';
import { type DiffFormat, diffFormats, formatDiff } from '../../report/diff/format.js';
import { remarksOf, titleOf, verdictOf } from '../../report/diff/wording.js';
import { plainText } from '../../escape.js';
import { compare, differs } from '../../diff/compare.js';
import { collect, formatOption, print, wantsColor } from '../output.js';
import { progressBar } from '../progress.js';

interface Flags {
  readonly suite?: readonly string[];
  readonly format: DiffFormat;
  readonly out?: string;
}

const formatsByEnding: Readonly<Record<string, DiffFormat>> = {
  '.json': 'json',
  '.md': 'markdown',
  '.patch': 'patch',
  '.diff': 'patch',
  '.html': 'html',
};

export const define = (command: Command): void => {
  command
    .description('Show what changed between two releases, folders or documents of TS 38.211, 38.212 or 38.214.')
    .argument('<before>', 'a release, a corpus or draft folder, or a .docx or .zip')
    .argument('<after>', 'the same')
    .option('--suite <name>', 'compare only this suite (repeatable)', collect)
    .addOption(formatOption(...diffFormats))
    .option('--out <file>', 'write to this file; without --format, its ending chooses one')
    .action(async (before: string, after: string, { suite, format: given, out }: Flags) => {
      if (out !== undefined && [before, after].some((input) => resolve(input) === resolve(out))) {
        throw new UsageError(`--out ${out} is one of the two inputs; choose another file`);
      }
      const isImplied = out !== undefined && command.getOptionValueSource('format') === 'default';
      const format = (isImplied && formatsByEnding[extname(out).toLowerCase()]) || given;
      const bar = await progressBar();
      const comparison = await compare(before, after, { suites: suite }, bar?.draw).finally(bar?.clear);
      const report = await formatDiff(comparison, format, out === undefined && wantsColor());
      process.exitCode = differs(comparison) ? 1 : 0;
      if (out === undefined) await print(report);
      else writeFileAtomically(out, report);

      // The notes are printed too if the report went to a file, or is an empty patch.
      const notes = out !== undefined || report === '' ? remarksOf(comparison).map((remark) => `note: ${remark}`) : [];
      if (out !== undefined) notes.push(`${titleOf(comparison)}: ${verdictOf(comparison)}; wrote ${out}`);
      for (const line of notes) process.stderr.write(`${plainText(line)}\n`);
    });
};
