import type { Command } from 'commander';
import { formatJson } from '../../corpus/files.js';
import { isRejected } from '../../reference/answer.js';
import { formatExplanation, formatMessageList } from '../../report/explain/text.js';
import { listRrcMessages, readConfiguration, SeveralMessagesError } from '../../rrc/configuration.js';
import { explainConfiguration, explainFormatVersion } from '../../rrc/explain.js';
import { rrcRelease } from '../../rrc/release.js';
import { formatOption, print } from '../output.js';
import { rrcOptionsOf } from '../rrc.js';

interface Flags {
  readonly release?: string;
  readonly format: string;
  readonly list?: true;
}

const printList = (messages: SeveralMessagesError['messages'], { format }: Flags): Promise<void> =>
  print(
    format === 'json' ? formatJson({ formatVersion: explainFormatVersion, messages }) : formatMessageList(messages),
  );

const explain = async (words: readonly string[], flags: Flags): Promise<void> => {
  const options = rrcOptionsOf(words);
  if (flags.list) return printList(listRrcMessages(options.files), flags);
  const release = rrcRelease(flags.release);
  const configuration = readConfiguration(options);
  const explanation = explainConfiguration(release, configuration);
  await print(
    flags.format === 'json' ? formatJson(explanation) : formatExplanation(release, configuration, explanation),
  );
  const isGrantForbidden = explanation.grants?.every(isRejected);
  if (explanation.findings.length > 0 || isGrantForbidden) process.exitCode = 1;
};

export const define = (command: Command): void => {
  command
    .description('Print the DM-RS and PT-RS settings of an RRC message and, given DCI fields, the grant.')
    .usage('<file> [MIB or SIB1 file...] [name=value...] [options]')
    .argument(
      '<words...>',
      'a decoded message or a log (- for standard input); then further files, and values such as message=2 typeAPosition=2 dciFormat=1_1 timeDomain=0 antennaPorts=9',
    )
    .option('--release <release>', 'a release or folder (default: the newest)')
    .option('--list', 'only list the messages')
    .addOption(formatOption('text', 'json'))
    .action((words: string[], flags: Flags) =>
      explain(words, flags).catch(async (error: unknown) => {
        if (error instanceof SeveralMessagesError) await printList(error.messages, flags);
        throw error;
      }),
    );
};
