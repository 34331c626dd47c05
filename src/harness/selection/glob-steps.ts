// The parts of a glob. Each maps the places in an id where it may start to those where it may end. All places advance
// together, so no part is tried twice, as it would be in a regular expression.
import { UsageError } from '../../errors.js';

/** Places are in ascending order, and each occurs once. */
export type Step = (id: string, starts: readonly number[]) => readonly number[];

const mostInRange = 10_000;

const ascending = (places: Iterable<number>): number[] => [...new Set(places)].sort((left, right) => left - right);

export const literal =
  (text: string): Step =>
  (id, starts) =>
    starts.filter((at) => id.startsWith(text, at)).map((at) => at + text.length);

export const oneCharacter =
  (allowed: RegExp): Step =>
  (id, starts) =>
    starts.filter((at) => allowed.test(id.charAt(at))).map((at) => at + 1);

export const anyText: Step = (id, starts) => {
  const ends: number[] = [];
  for (let at = starts[0] ?? Infinity; at <= id.length; at++) ends.push(at);
  return ends;
};

export const sequence =
  (steps: readonly Step[]): Step =>
  (id, starts) => {
    let places = starts;
    for (const step of steps) if ((places = step(id, places)).length === 0) break;
    return places;
  };

export const anyOf =
  (choices: readonly Step[]): Step =>
  (id, starts) =>
    ascending(choices.flatMap((choice) => choice(id, starts)));

/** As `anyOf` for plain texts, in a time that does not depend on their number. */
export const anyOfTexts = (texts: readonly string[]): Step => {
  const [known, lengths] = [new Set(texts), [...new Set(texts.map(({ length }) => length))]];
  const endsFrom = (id: string, at: number): number[] =>
    lengths.map((length) => at + length).filter((end) => end <= id.length && known.has(id.slice(at, end)));
  return (id, starts) => ascending(starts.flatMap((at) => endsFrom(id, at)));
};

export const onceOrMore =
  (step: Step): Step =>
  (id, starts) => {
    const ends = new Set(step(id, starts));
    for (const end of ends) for (const next of step(id, [end])) ends.add(next);
    return ascending(ends);
  };

export const anyTextBut =
  (step: Step): Step =>
  (id, starts) =>
    ascending(
      starts.flatMap((start) => {
        const excluded = new Set(step(id, [start]));
        return anyText(id, [start]).filter((end) => !excluded.has(end));
      }),
    );

/** As a shell expands `{10..23}`, `{0..30..2}` and `{a..d}`. `text` is what the braces hold. */
export const range = (text: string): Step => {
  const words = text.split('..');
  if (/^[a-z]\.\.[a-z]$|^[A-Z]\.\.[A-Z]$/.test(text)) return oneCharacter(new RegExp(`[${words.sort().join('-')}]`));
  const [from = 0, to = 0, step = 1] = words.map(Number);
  if (!/^\d+\.\.\d+(\.\.\d+)?$/.test(text) || !(Math.abs((to - from) / step) < mostInRange)) {
    throw new UsageError(`expected a range of at most ${mostInRange} numbers, such as {10..23}, got {${text}}`);
  }
  const [least, most] = [Math.min(from, to), Math.max(from, to)];
  const endsFrom = (id: string, at: number): number[] => {
    const [digits = ''] = /^0|^\d+/.exec(id.slice(at)) ?? [];
    return [...digits].flatMap((_, last) => {
      const value = Number(digits.slice(0, last + 1));
      return value >= least && value <= most && (value - from) % step === 0 ? at + last + 1 : [];
    });
  };
  return (id, starts) => ascending(starts.flatMap((at) => endsFrom(id, at)));
};
