// What the templates, embellishments and private characters of MTEF mean.
import { accents } from './characters.js';
import type { Line, Term } from './linear.js';

interface Template {
  readonly variation: number;
  readonly slots: readonly Line[];
  /** The fences or the operator that it draws. */
  readonly characters: readonly string[];
}

type Meaning = (template: Template) => Line;

const fence =
  (pair: string, sides: (variation: number) => number): Meaning =>
  ({ variation, slots: [inside = []] }) => [
    sides(variation) & 1 ? pair.charAt(0) : '',
    ...inside,
    sides(variation) & 2 ? pair.charAt(1) : '',
  ];

const fences = ['⟨⟩', '()', '{}', '[]', '||', '‖‖', '⌊⌋', '⌈⌉'];

const interval: Meaning = ({ slots: [inside = []], characters: [left = '', right = ''] }) => [left, ...inside, right];
const root: Meaning = ({ slots: [radicand = [], degree] }) => [{ type: 'root', radicand, degree }];
const fraction: Meaning = ({ slots: [over = [], under = []] }) => [{ type: 'fraction', over, under }];
const slash: Meaning = ({ slots: [over = [], under = []] }) => [...over, '/', ...under];
const scripts: Meaning = ({ slots: [sub, sup] }) => [{ type: 'scripts', sub, sup }];
const limit: Meaning = ({ slots: [main = [], sub, sup] }) => [...main, { type: 'scripts', sub, sup }];
const content: Meaning = ({ slots }) => slots.flat();

const operator: Meaning = ({ slots: [body = [], sub, sup, sign = []], characters }) => [
  ...sign,
  ...characters,
  { type: 'scripts', sub, sup },
  ...body,
];

const accent =
  (mark: string): Meaning =>
  ({ slots: [base = []] }) => [{ type: 'accent', base, mark }];

const each = (first: number, last: number, meaning: Meaning): [number, Meaning][] =>
  Array.from({ length: last - first + 1 }, (_, offset) => [first + offset, meaning]);

const equationEditor = new Map<number, Meaning>([
  ...fences.map((pair, selector) => [selector, fence(pair, (variation) => variation || 3)] as const),
  ...each(8, 12, interval),
  [13, root],
  [14, fraction],
  [15, scripts],
  [16, accent(accents.underline)],
  [17, accent(accents.bar)],
  ...each(21, 26, operator),
  ...each(27, 28, limit),
  ...each(29, 38, operator),
  [39, limit],
  [41, (template) => (template.variation === 1 ? slash : fraction)(template)],
  ...each(42, 43, operator),
  [44, scripts],
  [47, accent(accents.arrow)],
]);

const mathType = new Map<number, Meaning>([
  ...fences.map((pair, selector) => [selector, fence(pair, (variation) => variation)] as const),
  ...each(8, 9, interval),
  [10, root],
  [11, (template) => (template.variation & 4 ? slash : fraction)(template)],
  [12, accent(accents.underline)],
  [13, accent(accents.bar)],
  ...each(15, 22, operator),
  ...each(23, 25, limit),
  ...each(27, 29, scripts),
  [31, accent(accents.arrow)],
  [32, accent(accents.tilde)],
  [33, accent(accents.hat)],
  [37, content],
]);

export const readTemplate = (version: number, selector: number, template: Template): Line => {
  const meaning = (version < 5 ? equationEditor : mathType).get(selector);
  if (!meaning) throw new Error(`it has a template of the unknown kind ${selector}`);
  return meaning(template);
};

const embellishments = new Map([
  [2, accents.dot],
  [3, '\u0308'],
  [5, "'"],
  [6, "''"],
  [8, accents.tilde],
  [9, accents.hat],
  [10, '\u0338'],
  [11, accents.arrow],
  [17, accents.bar],
  [18, "'''"],
]);

export const embellished = (base: Term, kind: number): Term => {
  const mark = embellishments.get(kind);
  if (!mark) throw new Error(`it has an accent of the unknown kind ${kind}`);
  return { type: 'accent', base: [base], mark };
};

const privateCharacters = new Map([
  [0xec07, '|'],
  [0xec08, '|'],
  [0xec09, '‖'],
  [0xec0a, '‖'],
  [0xf8ee, '⌈'],
  [0xf8f0, '⌊'],
  [0xf8f9, '⌉'],
  [0xf8fb, '⌋'],
]);

/** MTCode is Unicode, with spaces and marks of alignment in the private area. */
export const fromMtCode = (code: number): string => {
  if (code < 0x20 || (code >= 0xeb00 && code <= 0xeb08) || (code >= 0xef00 && code <= 0xef0a)) return ' ';
  return privateCharacters.get(code) ?? String.fromCharCode(code);
};
