import { type Command, Option } from 'commander';
import { loadRelease, releaseLabel, releaseNames } from '../../corpus/load-release.js';
import { UsageError } from '../../errors.js';
import { formatRequests, type RequestOptions } from '../../harness/answers/requests.js';
import { plainText } from '../../escape.js';
import { addInputsOption, type InputsFlags, inputsOptionOf } from '../inputs.js';
import { collect, formatOption, print } from '../output.js';
import { addRrcOption, type RrcFlags, vectorsFromRrc } from '../rrc.js';

interface Flags extends RrcFlags, InputsFlags, Partial<Omit<RequestOptions, 'suites' | 'inputs'>> {
  readonly suite?: readonly string[];
}

export const define = (command: Command): void => {
  addInputsOption(addRrcOption(command))
    .description('Print the inputs, for a bench that cannot hold a pipe open. `check` grades its answers.')
    .option('--release <release>', 'a name or a folder (required)')
    .option('--suite <suite>', 'only this suite; for jsonl it may be repeated or left out', collect)
    .addOption(new Option('--only <kind>', 'only valid, or only invalid, vectors').choices(['valid', 'invalid']))
    .option('--where <name=value>', 'only vectors with this input, trait or table; may be repeated', collect)
    .addOption(formatOption('jsonl', 'csv'))
    .action(async ({ release, suite, rrc, ...flags }: Flags) => {
      if (release === undefined) {
        throw new UsageError(`expected --release; choose from ${releaseNames().join(', ')}, or a corpus folder`);
      }
      const suites = suite?.flatMap((names) => names.split(',').map((name) => name.trim()));
      const supplied = await vectorsFromRrc(release, rrc);
      await print(formatRequests({ ...flags, release, suites, supplied, inputs: inputsOptionOf(flags) }));
      for (const notice of supplied?.notices ?? []) process.stderr.write(`${plainText(notice)}\n`);
      const model = loadRelease(release);
      if (!model.normative) process.stderr.write(`These are the inputs of ${plainText(releaseLabel(model))}.\n`);
    });
};
