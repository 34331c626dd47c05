import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { UsageError } from '../errors.js';
import type { RunResult } from '../harness/grading/result.js';
import type { RrcOptions } from '../rrc/configuration.js';
import type { RrcVectors } from '../rrc/vectors.js';
import { collect } from './output.js';

/** Separates the file names from the `name=value` words. */
export const rrcOptionsOf = (words: readonly string[]): RrcOptions => {
  const isValue = (word: string): boolean => /^[\w-]+=/.test(word) && !existsSync(word);
  const files = words.filter((word) => !isValue(word));
  if (files.length === 0) throw new UsageError('expected a file with an RRC message');
  return { files, values: words.filter(isValue) };
};

export const addRrcOption = (command: Command): Command =>
  command.option(
    '--rrc <file>',
    'in place of the vectors, every grant that this RRC message allows; repeat it for the MIB, the SIB1 or a name=value',
    collect,
  );

export interface RrcFlags {
  readonly rrc?: readonly string[];
}

export const vectorsFromRrc = async (release: string, words: RrcFlags['rrc']): Promise<RrcVectors | undefined> =>
  words && (await import('../rrc/vectors.js')).rrcVectors({ ...rrcOptionsOf(words), release });

export const withNotices = (result: RunResult, rrc: RrcVectors | undefined): RunResult =>
  rrc ? { ...result, notices: [...rrc.notices, ...result.notices] } : result;
