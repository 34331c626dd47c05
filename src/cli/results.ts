import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import { requireWritable } from '../corpus/files.js';
import { plainText } from '../escape.js';
import type { RunResult } from '../harness/grading/result.js';
import { reportFiles } from '../report/run/report-files.js';
import { formatOption, print, wantsColor } from './output.js';

export interface ReportFlags {
  readonly out?: string;
  readonly format: 'text' | 'json';
}

/** The folder of `--out`, unless it also holds an input. The words are read here because parsing them may be what failed. */
const folderToClear = (args: readonly string[]): string | undefined => {
  const words = args
    .slice(0, args.includes('--') ? args.indexOf('--') : undefined)
    .flatMap((word) => (word.startsWith('--out=') ? ['--out', word.slice('--out='.length)] : [word]));
  const at = words.lastIndexOf('--out') + 1;
  const folder = at > 0 ? words[at] : undefined;
  if (!folder) return undefined;
  const own = Object.values(reportFiles).map((name) => resolve(folder, name));
  if (words[0] === 'merge') own.push(resolve(folder));
  return words.some((word, index) => index !== at && own.includes(resolve(word))) ? undefined : folder;
};

/** A job that is not finished must not leave an earlier job's reports for CI to publish. */
const removeEarlierReports = (): void => {
  const folder = folderToClear(process.argv.slice(2));
  for (const name of folder === undefined ? [] : Object.values(reportFiles)) {
    try {
      rmSync(join(folder ?? '', name));
    } catch (error) {
      const { code = '', message } = error as NodeJS.ErrnoException;
      if (!['ENOENT', 'ENOTDIR', 'ERR_FS_EISDIR'].includes(code))
        process.stderr.write(`warning: an earlier report remains: ${plainText(message)}\n`);
    }
  }
};

export const addReportOptions = (command: Command): Command => {
  const onEarlyExit = (exitCode: number): void => void (exitCode === 0 || removeEarlierReports());
  if (process.argv[2] === command.name()) process.once('exit', onEarlyExit);
  return command
    .hook('preAction', () => {
      // Before the job, since a signal can end it with no chance to clean up.
      process.off('exit', onEarlyExit);
      const { out } = command.opts<ReportFlags>();
      if (out === undefined) return;
      removeEarlierReports();
      for (const name of Object.values(reportFiles)) requireWritable(join(out, name));
    })
    .option('--out <dir>', `write ${Object.values(reportFiles).join(', ')} there`)
    .addOption(formatOption('text', 'json'));
};

const whyInconclusive = ({ inconclusive, summary, selection, stopped, coverage }: RunResult): string => {
  const reason = (): string | undefined => {
    if (stopped) return stopped.reason;
    if (summary.total === 0) return `no vector is selected${selection.length > 0 ? ` by ${selection.join(' ')}` : ''}`;
    if (summary.known > 0) return 'every vector is unsupported, or is a known failure that got no answer';
    const outputs = selection.some((option) => option.startsWith('--fields')) ? ', or none of the --fields' : '';
    return `the implementation supports none of the ${summary.total} selected vectors${outputs}`;
  };
  return coverage.answered > 0 || summary.errors > 0 ? String(inconclusive) : `${inconclusive}: ${reason()}`;
};

const exitCodes = { conforms: 0, fails: 1, inconclusive: 2 } as const;

/** Prints the result, writes the reports that `--out` asks for, and sets the exit code. */
export const emitResult = async (result: RunResult, flags: ReportFlags): Promise<void> => {
  const isInconclusive = result.verdict === 'inconclusive';
  process.exitCode = exitCodes[result.verdict];
  if (flags.format === 'json') {
    const { jsonReport } = await import('../report/run/json.js');
    await print(jsonReport(result));
  } else if (!isInconclusive || result.notices.length > 0 || result.coverage.answered > 0) {
    const { terminalReport } = await import('../report/run/terminal.js');
    await print(terminalReport(result, { color: wantsColor(), width: process.stdout.columns || 120 }));
  }
  if (flags.out !== undefined) {
    const { writeReports } = await import('../report/run/write-reports.js');
    const paths = writeReports(result, flags.out);
    if (flags.format !== 'json') await print(`Wrote ${plainText(paths.join(', '))}\n`);
  }
  if (isInconclusive) process.stderr.write(`error: ${plainText(whyInconclusive(result))}\n`);
};
