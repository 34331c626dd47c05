import type { Vector } from '../../corpus/vector.js';
import { findSuite } from '../../suites/registry.js';
import { type DeclaredInputs, inputsAsTyped } from '../selection/declared-inputs.js';
import { ownCommand } from './own-command.js';
import type { RunOptions } from './options.js';

/** Quoted for a POSIX shell. */
export const shellWord = (word: string): string =>
  /^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/** For a random run of a command or a module file, makes the command that asks one drawn input again. */
export const replayCommands = (
  options: RunOptions,
  suite: string,
  declared: DeclaredInputs = {},
): ((vector: Vector) => string) | undefined => {
  const { release, random, timeout, command, module } = options;
  const subject = module === undefined ? command && ['--', ...command] : ['--module', module];
  if (!random || !subject) return undefined;
  const fields = (options.fields ?? []).filter((name) => Object.hasOwn(findSuite(suite).output, name));
  const inputs = options.inputs && declared[suite];
  const quoted = (words: readonly (string | number)[]): string => words.map(String).map(shellWord).join(' ');
  const before = quoted([
    ...ownCommand(),
    ...['run', '--release', release, '--suite', suite],
    ...['--random', random.count, '--seed', random.seed],
    ...(fields.length > 0 ? ['--fields', fields.join(',')] : []),
    ...(inputs ? ['--inputs', inputsAsTyped({ [suite]: inputs })] : []),
    ...(timeout === undefined ? [] : ['--timeout', timeout]),
  ]);
  const after = quoted(subject);
  return ({ id }) => `${before} --id ${shellWord(id)} ${after}`;
};
