import { type Command, Option } from 'commander';
import { releaseNames } from '../corpus/load-release.js';
import { UsageError } from '../errors.js';
import type { GradingOptions } from '../harness/grading/options.js';
import { shellWord } from '../harness/live/replay.js';
import { ownCommand } from '../harness/live/own-command.js';
import { addInputsOption, type InputsFlags, inputsOptionOf } from './inputs.js';
import { collect } from './output.js';
import { addReportOptions, type ReportFlags } from './results.js';

/** The options of `addGradingOptions`, as commander gives them. */
export interface GradingFlags extends ReportFlags, InputsFlags {
  readonly release: string;
  readonly suite?: readonly string[];
  readonly only?: 'valid' | 'invalid';
  readonly where?: readonly string[];
  readonly fields?: readonly string[];
  readonly knownFailures?: string;
  readonly updateKnownFailures?: boolean;
  readonly abortIsRejection?: boolean;
  readonly device?: string;
  readonly deviceVersion?: string;
}

const collectNames = (value: string, earlier: readonly string[] = []): string[] => [
  ...earlier,
  ...value.split(',').map((name) => name.trim()),
];

export const addGradingOptions = (command: Command): Command => {
  command
    .option('--release <release>', 'the release to grade against: a name or a folder (required)')
    .option('--suite <suite>', 'only this suite; may be repeated', collectNames)
    .addOption(new Option('--only <kind>', 'only valid, or only invalid, vectors').choices(['valid', 'invalid']))
    .option('--where <name=value>', 'only vectors with this input, trait or table; may be repeated', collect)
    .option('--fields <a,b>', 'compare only these outputs', collectNames)
    .option('--abort-is-rejection', 'count an abort on an invalid vector as its rejection')
    .option('--known-failures <file>', 'the vectors that are expected to fail or to be unsupported')
    .option('--update-known-failures', 'rewrite that file to match this run')
    .option('--device <name>', 'the device under test, for the reports')
    .option('--device-version <version>', 'its version')
    .hook('preAction', () => {
      if (command.getOptionValue('release') !== undefined) return;
      throw new UsageError(`--release is required; choose from ${releaseNames().join(', ')}, or a corpus folder`);
    });
  return addReportOptions(addInputsOption(command));
};

const updateCommand = (): string => {
  const [name = '', ...rest] = process.argv.slice(2);
  return [...ownCommand(), name, '--update-known-failures', ...rest].map(shellWord).join(' ');
};

export const gradingOptionsOf = (flags: GradingFlags): GradingOptions => ({
  suites: flags.suite,
  only: flags.only,
  where: flags.where,
  fields: flags.fields,
  inputs: inputsOptionOf(flags),
  abortIsRejection: flags.abortIsRejection,
  knownFailures: flags.knownFailures,
  updateKnownFailures: flags.updateKnownFailures,
  device: flags.device,
  deviceVersion: flags.deviceVersion,
  updateCommand: updateCommand(),
});
