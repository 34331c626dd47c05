import type { Command } from 'commander';
import { openCorpus } from '../../corpus/corpus.js';
import { formatJson } from '../../corpus/files.js';
import { loadRelease, releaseNames } from '../../corpus/load-release.js';
import { inputSchema, outputSchema } from '../../corpus/suite-schemas.js';
import { formatReleases, formatSuite } from '../../report/listing.js';
import { findSuite } from '../../suites/registry.js';
import { formatOption, print } from '../output.js';

interface Flags {
  readonly release?: string;
  readonly suite?: string;
  readonly format: string;
}

const describeSuite = (name: string, { release, format }: Flags): string => {
  const suite = findSuite(name, release === undefined ? undefined : loadRelease(release));
  if (format === 'text') return formatSuite(suite);
  return formatJson({ formatVersion: 1, suite: name, input: inputSchema(suite), output: outputSchema(suite) });
};

const describeReleases = ({ release, format }: Flags): string => {
  const releases = (release === undefined ? releaseNames() : [release]).map((name) => openCorpus(name).manifest);
  return format === 'text' ? formatReleases(releases) : formatJson({ formatVersion: 1, releases });
};

export const define = (command: Command): void => {
  command
    .description('List releases, suites and counts, or the fields of one suite.')
    .option('--release <release>', 'only this release or corpus directory')
    .option('--suite <suite>', "show this suite's input and output fields")
    .addOption(formatOption('text', 'json'))
    .action((flags: Flags) =>
      print(flags.suite === undefined ? describeReleases(flags) : describeSuite(flags.suite, flags)),
    );
};
