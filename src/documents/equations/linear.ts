// The one form in which every kind of equation is written: `N_RB^DMRS`, `x_(i+1)`, `1/√2[1,0;0,-j]`.
import { plainCharacters } from './characters.js';

/** Scripts belong to whatever comes before them. */
interface Scripts {
  readonly type: 'scripts';
  readonly sub?: Line | undefined;
  readonly sup?: Line | undefined;
}

export type Term =
  | string
  | Scripts
  | { readonly type: 'fraction'; readonly over: Line; readonly under: Line }
  | { readonly type: 'root'; readonly radicand: Line; readonly degree?: Line | undefined }
  | { readonly type: 'accent'; readonly base: Line; readonly mark: string }
  | { readonly type: 'matrix'; readonly rows: readonly (readonly Line[])[] };

export type Line = readonly Term[];

export const pile = (lines: readonly Line[]): Term => ({ type: 'matrix', rows: lines.map((line) => [line]) });

/** Ends a script, fraction or root. It becomes a space where a letter or digit follows. */
const end = '\u0001';

const atom = String.raw`[\p{L}\p{N}\p{M}'*∞]+`;
const isAtom = new RegExp(`^${atom}$`, 'u');
const isFactor = new RegExp(String.raw`^√?${atom}(?:[_^](?:${atom}|\([^()]*\)))*$`, 'u');

const endBeforeWord = new RegExp(`${end}(?=[\\p{L}\\p{N}])`, 'gu');
const withEndsResolved = (text: string): string => text.replace(endBeforeWord, ' ').replaceAll(end, '');

/** Editors differ in the spaces that they store, so only those beside a word or between numbers are kept. */
const withoutSpareSpaces = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/ ?mod(?![eu]) ?/g, ' mod ')
    .replace(/ /g, (space, at: number, all: string) => {
      const around = `${all.slice(Math.max(at - 2, 0), at)} ${all.slice(at + 1, at + 3)}`;
      return /[a-z]{2} [\p{L}\p{N}]|[\p{L}\p{N}] [a-z]{2}|\d \d/u.test(around) ? space : '';
    });

const grouped = (line: Line, simple: RegExp): string => {
  const text = linear(line);
  return simple.test(text) ? text : `(${text})`;
};

const isBlank = (term: Term): boolean => typeof term === 'string' && term.trim() === '';

/** Editors build a large matrix from small ones. */
const flatRows = (rows: readonly (readonly Line[])[]): string[][] =>
  rows.flatMap((row) => {
    const blocks = row.map((cell) => {
      const [only, ...others] = cell.filter((term) => !isBlank(term));
      return typeof only === 'object' && only.type === 'matrix' && !others[0]
        ? flatRows(only.rows)
        : [[linear(cell).replace(/,$/, '')]];
    });
    const height = Math.max(0, ...blocks.map(({ length }) => length));
    return Array.from({ length: height }, (_, at) => blocks.flatMap((block) => block[at] ?? []).filter(Boolean));
  });

const writeScripts = ({ sub = [], sup = [] }: Scripts): string => {
  const [below, above] = [grouped(sub, isAtom), grouped(sup, isAtom)];
  const [, primes = '', power = ''] = /^('*)(.*)$/s.exec(above === '()' ? '' : above) ?? [];
  const scripts = `${below === '()' ? '' : `_${below}`}${power && `^${power}`}`;
  return `${primes}${scripts && scripts + end}`;
};

const writeTerm = (term: Exclude<Term, string>): string => {
  switch (term.type) {
    case 'scripts':
      return writeScripts(term);
    case 'fraction':
      return `${end}${grouped(term.over, isFactor)}/${grouped(term.under, isFactor)}${end}`;
    case 'root': {
      const degree = linear(term.degree ?? []);
      return `√${degree && `[${degree}]`}${grouped(term.radicand, isAtom)}${end}`;
    }
    case 'accent':
      return plainCharacters(`${grouped(term.base, /^.\p{M}*$/u)}${term.mark}`);
    case 'matrix':
      return flatRows(term.rows)
        .flatMap((row) => row.join(',') || [])
        .join(';');
  }
};

/** Joins neighbouring pieces of text, and neighbouring scripts, so that it does not matter where runs end. */
const joined = (line: Line): Term[] => {
  const terms: Term[] = [];
  for (const term of line) {
    const last = terms.at(-1);
    if (term === '') continue;
    if (typeof term === 'string' && typeof last === 'string') {
      terms[terms.length - 1] = last + term;
    } else if (
      typeof term === 'object' &&
      term.type === 'scripts' &&
      typeof last === 'object' &&
      last.type === 'scripts'
    ) {
      const both = (side: 'sub' | 'sup'): Line => [...(last[side] ?? []), ...(term[side] ?? [])];
      terms[terms.length - 1] = { type: 'scripts', sub: both('sub'), sup: both('sup') };
    } else {
      terms.push(term);
    }
  }
  return terms;
};

const write = (line: Line, writeText: (text: string) => string): string => {
  let text = '';
  for (const term of joined(line)) {
    const next = typeof term === 'string' ? writeText(term) : writeTerm(term);
    // A fraction is set apart only from a letter or digit.
    text += next.startsWith(end) && !/[\p{L}\p{N}\p{M}]$/u.test(text.slice(-2)) ? next.slice(1) : next;
  }
  return text;
};

const writeEquation = (line: Line): string => write(line, (text) => withoutSpareSpaces(plainCharacters(text)));

/** An equation as a piece of `runningText`, which sets it apart from a letter or digit that follows. */
export const inlineEquation = (line: Line): string => {
  const terms = joined(line);
  const spaceAt = (term: Term | undefined, edge: RegExp): string =>
    typeof term === 'string' && edge.test(term) ? ' ' : '';
  return `${spaceAt(terms[0], /^\s/)}${writeEquation(terms)}${spaceAt(terms.at(-1), /\s$/)}`;
};

/** An equation as text. */
export const linear = (line: Line): string => withEndsResolved(writeEquation(line));

/** Running text, with its subscripts and superscripts written as those of an equation are. */
export const runningText = (line: Line): string => withEndsResolved(write(line, (text) => text));
