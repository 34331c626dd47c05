#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { toolVersion } from '../corpus/version.js';
import { messageOf, unknownChoice } from '../errors.js';

type CommandModule = Promise<{ readonly define: (command: Command) => void }>;

const commands: Readonly<Record<string, () => CommandModule>> = {
  run: () => import('./commands/run.js'),
  check: () => import('./commands/check.js'),
  merge: () => import('./commands/merge.js'),
  requests: () => import('./commands/requests.js'),
  serve: () => import('./commands/serve.js'),
  query: () => import('./commands/query.js'),
  explain: () => import('./commands/explain.js'),
  list: () => import('./commands/list.js'),
  validate: () => import('./commands/validate.js'),
  diff: () => import('./commands/diff.js'),
  lint: () => import('./commands/lint.js'),
  import: () => import('./commands/import.js'),
  pack: () => import('./commands/pack.js'),
};

const fail = (message: string): void => {
  const oneLine = message.trim().replace(/\s*\n\s*/g, ' ');
  process.stderr.write(`error: ${oneLine.replace(/\p{Cc}/gu, '\uFFFD')}\n`);
  process.exitCode = 2;
};

const main = async (first: string | undefined): Promise<void> => {
  const names = Object.keys(commands);
  if (first && !first.startsWith('-') && first !== 'help' && !names.includes(first)) {
    throw unknownChoice('command', first, names);
  }
  const program = new Command('dmrs-conformance')
    .description('Conformance vectors and test harness for 5G NR and LTE DM-RS signalling.')
    .version(toolVersion())
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: (text) => fail(text.replace(/^error: /, '')) });
  // Only the command that runs is loaded.
  for (const [name, load] of Object.entries(commands)) {
    if (name === first || !names.includes(first ?? '')) (await load()).define(program.command(name));
  }
  await program.parseAsync();
};

// A reader such as `head` may close the pipe early; the exit code stays the command's own.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') fail(`cannot write to standard output: ${error.message}`);
});

main(process.argv[2]).catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else fail(messageOf(error));
});
