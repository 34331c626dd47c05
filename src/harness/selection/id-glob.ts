import { UsageError } from '../../errors.js';
import { clip } from '../../text.js';
import * as steps from './glob-steps.js';

export interface IdGlob {
  /** Every id that matches starts with this. */
  readonly prefix: string;
  readonly test: (id: string) => boolean;
}

/** Plain text stays text until it is known whether a group holds anything else. */
type Part = string | steps.Step;

interface Group {
  /** `{`, `(`, or one of bash's `@(`, `?(`, `*(`, `+(` and `!(`. Empty for the whole glob. */
  readonly opening: string;
  readonly choices: Part[][];
}

const deepestGroup = 32;
/** The cost of these multiplies when one holds another. */
const costlyOpenings = ['*(', '+(', '!('];

const tokenPattern = /\\.|\[(?:\[:\w+:\]|[^[\]])+\]|(?<=^|\/)\*\*\/|[@?*+!]?\(|\*+(?!\()|[\w./-]+|./gs;

const namedClasses: Readonly<Record<string, string>> = {
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  digit: '0-9',
  lower: 'a-z',
  upper: 'A-Z',
  xdigit: 'a-fA-F0-9',
};

const characterClass = (token: string): RegExp => {
  const source = token
    .replace(/^\[[!^]/, '[^/')
    .replace(/\[:(\w+):\]/g, (whole, name: string) => namedClasses[name] ?? whole);
  try {
    return new RegExp(source);
  } catch {
    throw new UsageError(`expected a set of characters such as [0-3], got ${clip(token, 80)}`);
  }
};

const partOf = (token: string): Part => {
  if (token === '**/') return steps.anyOf([steps.literal(''), steps.sequence([steps.anyText, steps.literal('/')])]);
  if (token.startsWith('*')) return steps.anyText;
  if (token === '?') return steps.oneCharacter(/[^/]/);
  if (token.length > 1 && token.startsWith('[')) return steps.oneCharacter(characterClass(token));
  return token.replace(/^\\(?=.)/s, '');
};

const isText = (part: Part): part is string => typeof part === 'string';

const sequenceOf = (parts: readonly Part[]): steps.Step =>
  steps.sequence(parts.map((part) => (isText(part) ? steps.literal(part) : part)));

const stepOf = ({ opening, choices }: Group): Part => {
  const texts = choices.flatMap((parts) => (parts.every(isText) ? parts.join('') : []));
  const others = choices.filter((parts) => !parts.every(isText)).map(sequenceOf);
  if (opening === '{' && choices.length === 1) {
    return texts[0]?.includes('..') ? steps.range(texts[0]) : sequenceOf(['{', ...choices.flat(), '}']);
  }
  const once = steps.anyOf([steps.anyOfTexts(['?(', '*('].includes(opening) ? ['', ...texts] : texts), ...others]);
  if (opening === '!(') return steps.anyTextBut(once);
  return costlyOpenings.includes(opening) ? steps.onceOrMore(once) : once;
};

const parse = (pattern: string): steps.Step => {
  const outer: Group[] = [];
  let group: Group = { opening: '', choices: [[]] };
  for (const [token] of pattern.matchAll(tokenPattern)) {
    const [separator, closing] = group.opening === '{' ? [',', '}'] : ['|', group.opening && ')'];
    if (/^\{$|^[@?*+!]?\($/.test(token)) {
      outer.push(group);
      if (outer.length > deepestGroup) throw new UsageError(`a glob may nest at most ${deepestGroup} groups`);
      if (costlyOpenings.includes(token) && outer.some(({ opening }) => costlyOpenings.includes(opening))) {
        throw new UsageError('in a glob, *(…), +(…) and !(…) may not hold one another');
      }
      group = { opening: token, choices: [[]] };
    } else if (token === separator) group.choices.push([]);
    else if (token === closing) {
      const part = stepOf(group);
      group = outer.pop() ?? group;
      group.choices.at(-1)?.push(part);
    } else group.choices.at(-1)?.push(partOf(token));
  }
  // A bracket that is never closed stands for itself, and no id has one.
  return outer.length > 0 ? () => [] : steps.anyOf(group.choices.map(sequenceOf));
};

/** A glob over vector ids, in which a star also matches the slash. `negates` lets a leading `!` match every other id. */
export const idGlob = (pattern: string, negates = false): IdGlob => {
  const [marks = ''] = (negates && /^!+(?!\()/.exec(pattern)) || [];
  const step = parse(pattern.slice(marks.length));
  const [prefix = ''] = pattern.includes('|') ? [] : (/^[\w./-]*/.exec(pattern) ?? []);
  return { prefix, test: (id) => step(id, [0]).includes(id.length) === (marks.length % 2 === 0) };
};
