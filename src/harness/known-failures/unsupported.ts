import { unknownChoice, UsageError } from '../../errors.js';
import { suiteOfId } from '../../suites/id.js';
import { suites } from '../../suites/registry.js';
import { type Condition, conditionNames } from './conditions.js';
import { wordsOf } from './symptom.js';

/** What an entry says that the implementation does not support: the vectors that meet some conditions, or outputs. */
export type Unsupported = { readonly conditions: readonly Condition[] } | { readonly outputs: readonly string[] };

const formatCondition = ([name, texts]: Condition): string =>
  `${name}=${texts.toSorted((left, right) => left.localeCompare(right, 'en', { numeric: true })).join(',')}`;

export const formatUnsupported = (unsupported: Unsupported): string =>
  ('outputs' in unsupported
    ? ['unsupported-outputs', ...unsupported.outputs]
    : ['unsupported', ...unsupported.conditions.map(formatCondition)]
  ).join(' ');

const conditionOf = (term: string): Condition => {
  const [, name, text = ''] = /^(\w+)=(.*)$/.exec(term) ?? [];
  if (name) return [name, text.split(',')];
  throw new UsageError(`expected name=value or a # comment after unsupported, got ${JSON.stringify(term)}`);
};

/** Undefined if the text is about a failure. Names are checked where the pattern begins with one suite. */
export const parseUnsupported = (pattern: string, text: string): Unsupported | undefined => {
  const [word, ...terms] = wordsOf(text);
  if (word !== 'unsupported' && word !== 'unsupported-outputs') return undefined;
  const suite = suites.find(({ name }) => name === suiteOfId(pattern));
  const requireKnown = (what: string, names: readonly string[], choices: readonly string[]): void => {
    const unknown = names.find((name) => !choices.includes(name));
    if (unknown !== undefined) throw unknownChoice(`${suite?.name} ${what}`, unknown, choices);
  };
  if (word === 'unsupported') {
    const conditions = terms.map(conditionOf);
    if (suite)
      requireKnown(
        'condition',
        conditions.map(([name]) => name),
        conditionNames(suite),
      );
    return { conditions };
  }
  if (!suite || pattern !== `${suite.name}/*` || terms.length === 0) {
    throw new UsageError('expected SUITE/* unsupported-outputs OUTPUT…');
  }
  requireKnown('output', terms, Object.keys(suite.output));
  return { outputs: terms };
};
