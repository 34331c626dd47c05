import { type Command, Option } from 'commander';
import { releaseNames } from '../corpus/load-release.js';
import { UsageError } from '../errors.js';
import type { GradingOptions } from '../harness/grading.js';
import { shellWord } from '../harness/live/replay.js';
import type { RunResult } from '../harness/result.js';
import { plainText } from '../escape.js';
import { collect, formatOption, print, wantsColor } from './output.js';

/** The options of `addGradingOptions`, as commander gives them. */
export interface GradingFlags {
  readonly release: string;
  readonly suite?: readonly string[];
  readonly only?: 'valid' | 'invalid';
  readonly where?: readonly string[];
  readonly fields?: readonly string[];
  readonly knownFailures?: string;
  readonly updateKnownFailures?: boolean;
  readonly out?: string;
  readonly format: 'text' | 'json';
}

const collectNames = (value: string, earlier: readonly string[] = []): string[] => [
  ...earlier,
  ...value.split(',').map((name) => name.trim()),
];

export const addGradingOptions = (command: Command): Command =>
  command
    .option('--release <release>', 'the release to grade against: a name or a folder (required)')
    .option('--suite <suite>', 'only this suite; may be repeated', collectNames)
    .addOption(new Option('--only <kind>', 'only valid, or only invalid, vectors').choices(['valid', 'invalid']))
    .option('--where <name=value>', 'only vectors with this input, trait or table; may be repeated', collect)
    .option('--fields <a,b>', 'compare only these outputs', collectNames)
    .option('--known-failures <file>', 'ids or globs of vectors that are expected to fail')
    .option('--update-known-failures', 'rewrite that file to match this run')
    .option('--out <dir>', 'write report.json, junit.xml, summary.md and report.html there')
    .addOption(formatOption('text', 'json'))
    .hook('preAction', () => {
      if (command.getOptionValue('release') !== undefined) return;
      throw new UsageError(`--release is required; choose from ${releaseNames().join(', ')}, or a corpus folder`);
    });

const updateCommand = (): string => {
  const [name = '', ...rest] = process.argv.slice(2);
  return ['dmrs-conformance', name, '--update-known-failures', ...rest].map(shellWord).join(' ');
};

export const gradingOptionsOf = (flags: GradingFlags): GradingOptions => ({
  suites: flags.suite,
  only: flags.only,
  where: flags.where,
  fields: flags.fields,
  knownFailures: flags.knownFailures,
  updateKnownFailures: flags.updateKnownFailures,
  updateCommand: updateCommand(),
});

const whyInconclusive = ({ summary, selection, stopped }: RunResult): string => {
  if (stopped) return stopped.reason;
  if (summary.total === 0) return `no vector is selected${selection.length > 0 ? ` by ${selection.join(' ')}` : ''}`;
  if (summary.known === 0) return `the implementation supports none of the ${summary.total} selected vectors`;
  return 'every vector is unsupported, or is a known failure that got no answer';
};

const exitCodes = { conforms: 0, fails: 1, inconclusive: 2 } as const;

/** Prints the result, writes the reports that `--out` asks for, and sets the exit code. */
export const emitResult = async (result: RunResult, flags: Pick<GradingFlags, 'format' | 'out'>): Promise<void> => {
  const isInconclusive = result.verdict === 'inconclusive';
  process.exitCode = exitCodes[result.verdict];
  if (flags.format === 'json') {
    const { jsonReport } = await import('../report/run/json.js');
    await print(jsonReport(result));
  } else if (!isInconclusive || result.notices.length > 0) {
    const { terminalReport } = await import('../report/run/terminal.js');
    await print(terminalReport(result, { color: wantsColor(), width: process.stdout.columns || 120 }));
  }
  if (flags.out !== undefined) {
    const { writeReports } = await import('../report/run/write-reports.js');
    const paths = writeReports(result, flags.out);
    if (flags.format !== 'json') await print(`Wrote ${plainText(paths.join(', '))}\n`);
  }
  if (isInconclusive) process.stderr.write(`error: nothing was compared: ${plainText(whyInconclusive(result))}\n`);
};
