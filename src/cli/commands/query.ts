import type { Command } from 'commander';
import { formatJson } from '../../corpus/files.js';
import { inputOfTerms } from '../../input/input-terms.js';
import { loadRelease } from '../../corpus/load-release.js';
import { releaseForSuite } from '../../corpus/look-up.js';
import { modelVector } from '../../corpus/vector.js';
import { formatAnswer } from '../../report/answer-text.js';
import { findSuite } from '../../suites/registry.js';
import { formatOption, print } from '../output.js';

export const define = (command: Command): void => {
  command
    .description("Print the reference model's answer to one input, with its clause, table and row.")
    .argument('<suite>', 'a suite; list --suite SUITE shows its fields')
    .argument('[fields...]', 'the input, as name=value')
    .option('--release <release>', 'a release or folder (default: the newest that has the suite)')
    .addOption(formatOption('text', 'json'))
    .action((name: string, terms: string[], flags: { release?: string; format: string }) => {
      const release = flags.release === undefined ? releaseForSuite(name) : loadRelease(flags.release);
      const suite = findSuite(name, release);
      const vector = modelVector(release, suite, inputOfTerms(suite, terms));
      const { name: releaseName, normative } = release;
      if (flags.format === 'text') return print(formatAnswer(release, suite, vector));
      return print(formatJson({ formatVersion: 1, release: releaseName, normative, ...vector }));
    });
};
