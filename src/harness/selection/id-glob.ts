import { createRequire } from 'node:module';
import { UsageError } from '../../errors.js';

const mostInRange = 10_000;

/** As a shell expands `{10..23}` and `{0..30..2}`. Left to itself, picomatch reads the first as `[10-23]`. */
const expandRange = (...parts: readonly unknown[]): string => {
  const words = parts.filter((part) => typeof part === 'string');
  if (/^[a-z] [a-z]$|^[A-Z] [A-Z]$/.test(words.join(' '))) return `[${words.toSorted().join('-')}]`;
  const [from = 0, to = 0, step = 1] = words.map(Number);
  const count = Math.floor(Math.abs((to - from) / step)) + 1;
  if (!/^\d+ \d+( \d+)?$/.test(words.join(' ')) || !(count <= mostInRange)) {
    throw new UsageError(
      `expected a range of at most ${mostInRange} numbers, such as {10..23}, got {${words.join('..')}}`,
    );
  }
  return `(?:${Array.from({ length: count }, (_, index) => from + Math.sign(to - from) * step * index).join('|')})`;
};

/** A glob over vector ids. `negates` lets a leading `!` match every other id. */
export const idGlob = (pattern: string, negates = false): RegExp => {
  const picomatch = createRequire(import.meta.url)('picomatch') as typeof import('picomatch');
  // `bash` lets a star match the slash after the suite's name.
  return picomatch.makeRe(pattern, { bash: true, dot: true, nonegate: !negates, expandRange });
};
