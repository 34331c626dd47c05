// The TeX that pandoc makes of Office Math, as far as tables use it.
import { accents } from '../../../src/documents/equations/characters.js';
import type { Line } from '../../../src/documents/equations/linear.js';

const signs: Readonly<Record<string, string>> = {
  ...{ alpha: 'α', beta: 'β', Delta: 'Δ', lambda: 'λ', mu: 'μ', nu: 'ν', pi: 'π', rho: 'ρ', upsilon: 'υ', varphi: 'φ' },
  ...{ lbrack: '[', rbrack: ']', lfloor: '⌊', rfloor: '⌋', lceil: '⌈', rceil: '⌉', ldots: '...', cdots: '...' },
  ...{ leq: '≤', geq: '≥', neq: '≠', in: '∈', times: '×', cdot: '·', bullet: '·' },
};

const fences: Readonly<Record<string, string>> = { bmatrix: '[]', pmatrix: '()' };

export const readTex = (tex: string): Line => {
  const tokens = tex.match(/\\(?:begin|end)\{\w+\}|\\(?:left|right)(?![a-z])\.?|\\[a-zA-Z]+|\\.|./gs) ?? [];
  let at = 0;
  const until = (isEnd: (token: string) => boolean): Line => {
    const terms: Line[] = [];
    while (at < tokens.length && !isEnd(tokens[at] ?? '')) terms.push(next());
    at++;
    return terms.flat();
  };
  const matrix = (name: string): Line => {
    if (name === 'array') next();
    const rows: Line[][] = [[]];
    do {
      rows.at(-1)?.push(until((token) => /^(&|\\\\|\\end)/.test(token)));
      if (tokens[at - 1] === '\\\\') rows.push([]);
    } while (/^(&|\\\\)/.test(tokens[at - 1] ?? ''));
    const [left = '', right = ''] = fences[name] ?? '';
    return [left, { type: 'matrix', rows }, right];
  };
  const next = (): Line => {
    const token = tokens[at++] ?? '';
    if (token === '{') return until((each) => each === '}');
    if (token === '_' || token === '^') return [{ type: 'scripts', [token === '_' ? 'sub' : 'sup']: next() }];
    if (token === '\\frac') return [{ type: 'fraction', over: next(), under: next() }];
    if (token === '\\sqrt') return [{ type: 'root', radicand: next() }];
    if (token === '\\overline') return [{ type: 'accent', base: next(), mark: accents.bar }];
    if (token === '\\widetilde') return [{ type: 'accent', base: next(), mark: accents.tilde }];
    if (token.startsWith('\\begin')) return matrix(token.slice('\\begin{'.length, -1));
    if (/^\\(left|right|text|math)/.test(token)) return [];
    return [token.startsWith('\\') ? (signs[token.slice(1)] ?? token.slice(1)) : token];
  };
  return until(() => false);
};
