import type { Command } from 'commander';
import { messageOf, UsageError } from '../errors.js';
import type { InputsOption } from '../harness/selection/declared-inputs.js';
import { readTextFile } from '../input/text-file.js';
import { collect } from './output.js';

export interface InputsFlags {
  readonly inputs?: readonly string[];
}

const mostBytes = 2 ** 20;

export const addInputsOption = (command: Command): Command =>
  command.option(
    '--inputs <a,b>',
    'the inputs that the implementation reads besides the required ones, as name, name=value or name=min..max; or JSON as in a hello, or a .json file of it',
    collect,
  );

const isJson = (word: string): boolean => /^\s*\{|\.json$/i.test(word);

const parsedJson = (word: string): InputsOption => {
  const isFile = !word.trimStart().startsWith('{');
  const text = isFile ? readTextFile(word, mostBytes) : word;
  try {
    return JSON.parse(text) as InputsOption;
  } catch (error) {
    throw new UsageError(`--inputs: ${isFile ? word : 'the text'} is not JSON: ${messageOf(error)}`, { cause: error });
  }
};

/** In `dmrsType=1,2`, the 2 is another value of dmrsType. A comma inside brackets is part of a list. */
const termsOf = (word: string): string[] => {
  let name = '';
  return (word.match(/(?:\[[^[\]]*\]|[^,])+/g) ?? []).flatMap((part) => {
    const term = part.trim();
    if (name && /^[\d[-]/.test(term)) return name + term;
    name = /^\w+=/.exec(term)?.[0] ?? '';
    return term || [];
  });
};

export const inputsOptionOf = ({ inputs: words }: InputsFlags): InputsOption | undefined => {
  const json = words?.find(isJson);
  if (json === undefined) return words?.flatMap(termsOf);
  if (words?.length !== 1) throw new UsageError('--inputs: JSON cannot be combined with another --inputs');
  return parsedJson(json) ?? [json];
};
