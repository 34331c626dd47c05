import type { Command } from 'commander';
import { serveModel } from '../../harness/serve.js';
import { print } from '../output.js';

export const define = (command: Command): void => {
  command
    .description('Act as an adapter that answers from the reference model.')
    .option('--release <release>', 'a release or a corpus folder; without it, the one that the hello names')
    .action(async ({ release }: { release?: string }) => {
      let hasReader = true;
      process.stdout.once('error', () => (hasReader = false));
      for await (const replies of serveModel(process.stdin.setEncoding('utf8'), release)) {
        await print(replies);
        if (!hasReader) break;
      }
    });
};
