import { messageOf, unknownChoice, UsageError } from '../errors.js';
import type { Value, Values } from '../reference/answer.js';
import type { Suite } from '../suites/suite.js';
import { readInput } from '../suites/values.js';
import { inputValue, isBlank, maskItems } from './field-value.js';
import { maskedList, type Term, withListsJoined } from './list-terms.js';

const splitTerm = (term: string): Term => {
  const [, name, text = ''] = /^([^=]+)=(.*)$/s.exec(term) ?? [];
  if (name !== undefined) return [name, text.trim()];
  throw new UsageError(`expected name=value, got ${JSON.stringify(term)}; write a list as name=0,1 or quote it`);
};

/** A shell splits `symbols=[2 7 11]`, as reports print it, into three words. */
const withBracketsJoined = (words: readonly string[]): string[] => {
  const terms: string[] = [];
  for (const word of words) {
    const isInList = /=\[[^\]]*$/.test(terms.at(-1) ?? '') && !word.includes('=');
    terms.push(isInList ? `${terms.pop()} ${word}` : word);
  }
  return terms;
};

const maskAsList = (suite: Suite, [name, text]: Term): Term => {
  const list = maskedList(suite.input, name);
  try {
    if (list === undefined) return [name, text];
    const items = maskItems(text);
    return [list, items.length === 0 && suite.input[list]?.optional ? 'none' : items.join(',')];
  } catch (error) {
    throw new UsageError(`${suite.name} field ${name}: ${messageOf(error)}`);
  }
};

/** An input from `name=value` words, complete with its defaults. */
export const inputOfTerms = (suite: Suite, terms: readonly string[]): Values => {
  const texts: Record<string, string> = {};
  for (const term of withListsJoined(suite.name, suite.input, withBracketsJoined(terms).map(splitTerm))) {
    const [name, text] = maskAsList(suite, term);
    if (!Object.hasOwn(suite.input, name)) throw unknownChoice(`${suite.name} field`, name, Object.keys(suite.input));
    if (name in texts) throw new UsageError(`${suite.name} field ${name} is given twice`);
    texts[name] = text;
  }
  const given: Record<string, Value> = {};
  for (const [name, text] of Object.entries(texts)) {
    // Empty text is an empty list or an unset shell variable. Neither may silently become the default.
    if (text !== '' && isBlank(text, suite.input[name]?.shape)) continue;
    try {
      given[name] = inputValue(suite, name, texts);
    } catch (error) {
      throw new UsageError(`${suite.name} field ${name}: ${messageOf(error)}`);
    }
  }
  const missing = Object.entries(suite.input).filter(
    ([name, field]) => !(name in given) && !field.optional && field.default === undefined,
  );
  if (missing.length > 1)
    throw new UsageError(`${suite.name} needs the fields ${missing.map(([name]) => name).join(', ')}`);
  return readInput(suite, given);
};
