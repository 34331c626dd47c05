import type { Values } from '../reference/answer.js';
import type { Suite } from './suite.js';
import { sameValue } from './values.js';

/**
 * `pdsch-antenna-ports/type2.len1.cw1.v23`: a tag and a value for each field that is present and not at its default.
 * A true flag is its bare tag and a false one is `no-` and the tag. Ids are safe in shells, globs and CSV.
 */
export const vectorId = (suite: Suite, input: Values): string => {
  let parts = '';
  for (const name in suite.input) {
    const field = suite.input[name];
    const value = input[name];
    if (value === undefined || sameValue(value, field?.default)) continue;
    const tag = field?.tag ?? name;
    if (typeof value === 'boolean') parts += value ? `.${tag}` : `.no-${tag}`;
    else parts += `.${tag}${Array.isArray(value) ? value.join('_') : String(value)}`;
  }
  return `${suite.name}/${parts.slice(1)}`;
};

export const suiteOfId = (id: string): string => id.split('/', 1)[0] ?? id;
