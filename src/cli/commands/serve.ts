import type { Command } from 'commander';
import { createDecoder } from '../../input/text-file.js';
import { serveModel } from '../../harness/protocol/serve.js';
import { print } from '../output.js';

/** A file of requests that PowerShell wrote is UTF-16. */
async function* standardInput(): AsyncGenerator<string> {
  const decoder = createDecoder('standard input');
  for await (const bytes of process.stdin) yield decoder.write(bytes as Buffer);
  yield decoder.end();
}

export const define = (command: Command): void => {
  command
    .description('Act as an adapter that answers from the reference model.')
    .option('--release <release>', 'a release or a corpus folder; without it, the one that the hello names')
    .action(async ({ release }: { release?: string }) => {
      let hasReader = true;
      process.stdout.once('error', () => (hasReader = false));
      for await (const replies of serveModel(standardInput(), release)) {
        await print(replies);
        if (!hasReader) break;
      }
    });
};
