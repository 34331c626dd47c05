import type { Command } from 'commander';
import { formatJson } from '../../corpus/files.js';
import { validateCorpus, type Validation } from '../../pack/validate.js';
import { releaseLabel } from '../../corpus/load-release.js';
import { plainText } from '../../escape.js';
import { formatOption, print } from '../output.js';

const mostShown = 50;

const linesOf = ({ source, corpus, problems }: Validation): string[] => {
  const label = corpus && releaseLabel({ name: corpus.release, normative: corpus.normative });
  const name = !label || corpus.release === source ? (label ?? source) : `${source}, ${label}`;
  if (problems.length === 0) return [`ok    ${name}: ${corpus?.count} vectors`];
  const rest =
    problems.length > mostShown ? [`and ${problems.length - mostShown} more; --format json lists them all`] : [];
  return [`FAIL  ${name}`, ...[...problems.slice(0, mostShown), ...rest].map((problem) => `      ${problem}`)];
};

export const define = (command: Command): void => {
  command
    .description('Check vectors against the schemas, their ids, and the counts and hashes of the manifest.')
    .argument('[dir]', 'a release, a corpus directory or an unpacked pack (default: every shipped release)')
    .addOption(formatOption('text', 'json'))
    .action(async (source: string | undefined, { format }: { format: string }) => {
      const corpora = validateCorpus(source);
      const valid = corpora.every(({ problems }) => problems.length === 0);
      process.exitCode = valid ? 0 : 1;
      if (format === 'json') return print(formatJson({ formatVersion: 1, valid, corpora }));
      return print(corpora.flatMap(linesOf).map((line) => `${plainText(line)}\n`));
    });
};
