import type { Vector } from '../../corpus/vector.js';
import { isRejected } from '../../reference/answer.js';
import type { Suite } from '../../suites/suite.js';
import { formatValue } from '../../suites/values.js';

/** An input, `table` or `invalid` has one of these values, as text. Empty text is an absent field. */
export type Condition = readonly [name: string, texts: readonly string[]];

export const conditionNames = (suite: Suite): string[] => [...Object.keys(suite.input), 'table', 'invalid'];

const textOf = (vector: Vector, name: string): string => {
  if (Object.hasOwn(vector.input, name)) return formatValue(vector.input[name] ?? '');
  if (name === 'invalid') return String(isRejected(vector));
  return name === 'table' ? (vector.source.table ?? '') : '';
};

export const meets = (vector: Vector, conditions: readonly Condition[]): boolean =>
  conditions.every(([name, texts]) => texts.includes(textOf(vector, name)));

/** A draft may give a table any name, which a line of the file could not hold. */
const isWritable = (text: string): boolean => /^[\w.+-]*$|^\[[\w -]*\]$/.test(text);

/** A vector as the numbers of its values, one for each name, since they are compared millions of times. */
type CodedVector = { readonly id: string; readonly codes: readonly number[] };

const withSameValue = (rows: readonly CodedVector[], seed: CodedVector, at: number): CodedVector[] =>
  rows.filter(({ codes }) => codes[at] === seed.codes[at]);

/** The fields, by index, that must equal the seed's to match many of `inside` and none of `outside`. */
const growRule = (
  seed: CodedVector,
  usable: readonly number[],
  inside: readonly CodedVector[],
  outside: readonly CodedVector[],
): number[] | undefined => {
  const rule: number[] = [];
  let [wanted, unwanted] = [inside, outside];
  while (unwanted.length > 0) {
    const before = Math.log(wanted.length / (wanted.length + unwanted.length));
    const steps = usable
      .map((at) => ({ at, kept: withSameValue(wanted, seed, at), left: withSameValue(unwanted, seed, at) }))
      .filter(({ left }) => left.length < unwanted.length)
      // The information gain of Quinlan's FOIL.
      .map((step) => ({
        ...step,
        gain: step.kept.length * (Math.log(step.kept.length / (step.kept.length + step.left.length)) - before),
      }));
    const [best] = steps.sort((left, right) => right.gain - left.gain);
    if (!best) return undefined;
    rule.push(best.at);
    [wanted, unwanted] = [best.kept, best.left];
  }
  // A later condition can make an earlier one needless.
  const excludesAll = (places: readonly number[]): boolean =>
    !outside.some(({ codes }) => places.every((at) => codes[at] === seed.codes[at]));
  return rule.reduce((kept, at) => {
    const without = kept.filter((each) => each !== at);
    return excludesAll(without) ? without : kept;
  }, rule);
};

type Description = string | readonly Condition[];

const mostTexts = 100;

/** Rules that differ only in the values of `name` become one. */
const joinOn = (descriptions: readonly Description[], name: string): Description[] => {
  const joined = new Map<string, string[]>();
  return descriptions.flatMap((each): Description[] => {
    const own = typeof each === 'string' ? undefined : each.find((condition) => condition[0] === name);
    if (typeof each === 'string' || !own) return [each];
    const key = JSON.stringify(each.filter((condition) => condition !== own));
    const earlier = joined.get(key);
    if (earlier && earlier.length < mostTexts) {
      earlier.push(...own[1]);
      return [];
    }
    const texts = [...own[1]];
    joined.set(key, texts);
    return [each.map((condition) => (condition === own ? [name, texts] : condition))];
  });
};

/** Few descriptions that together match all of `inside` and none of `outside`: conditions, or else one vector's id. */
export const describeVectors = (suite: Suite, inside: readonly Vector[], outside: readonly Vector[]): Description[] => {
  if (outside.length === 0) return inside.length > 0 ? [[]] : [];
  const names = conditionNames(suite);
  const codes = new Map<string, number>();
  const codeOf = (text: string): number => codes.get(text) ?? codes.set(text, codes.size).size - 1;
  const encode = (vector: Vector): CodedVector => ({
    id: vector.id,
    codes: names.map((name) => codeOf(textOf(vector, name))),
  });
  const others = outside.map(encode);
  let uncovered = inside.map(encode);
  const texts = [...codes.keys()];
  const descriptions: Description[] = [];
  for (let seed = uncovered[0]; seed; seed = uncovered[0]) {
    const { id, codes: own } = seed;
    const textAt = (at: number): string => texts[own[at] ?? 0] ?? '';
    const rule = growRule(
      seed,
      [...names.keys()].filter((at) => isWritable(textAt(at))),
      uncovered,
      others,
    );
    const rest = uncovered.filter((row) => row !== seed && !rule?.every((at) => row.codes[at] === own[at]));
    const isAlone = !rule || (rule.length > 0 && rest.length === uncovered.length - 1);
    descriptions.push(
      isAlone ? id : rule.sort((left, right) => left - right).map((at) => [names[at] ?? '', [textAt(at)]]),
    );
    uncovered = rest;
  }
  return names.reduce(joinOn, descriptions);
};
