import type { Vector } from '../../corpus/vector.js';
import { isRejected } from '../../reference/answer.js';
import type { Suite } from '../../suites/suite.js';
import { formatValue } from '../../suites/values.js';

/** `name=text`, where empty text is an absent field. */
export type Condition = readonly [name: string, text: string];

export const conditionNames = (suite: Suite): string[] => [...Object.keys(suite.input), 'table', 'invalid'];

const textOf = (vector: Vector, name: string): string => {
  if (Object.hasOwn(vector.input, name)) return formatValue(vector.input[name] ?? '');
  if (name === 'invalid') return String(isRejected(vector));
  return name === 'table' ? (vector.source.table ?? '') : '';
};

export const meets = (vector: Vector, conditions: readonly Condition[]): boolean =>
  conditions.every(([name, text]) => textOf(vector, name) === text);

/** A draft may give a table any name, which a line of the file could not hold. */
const isWritable = (text: string): boolean => /^[\w.+-]*$|^\[[\w -]*\]$/.test(text);

/** A vector as the numbers of its values, one for each name, since they are compared millions of times. */
type Row = { readonly id: string; readonly codes: readonly number[] };

const sharing = (rows: readonly Row[], seed: Row, at: number): Row[] =>
  rows.filter(({ codes }) => codes[at] === seed.codes[at]);

/** The places at which to agree with the seed, so as to match many of `inside` and none of `outside`. */
const growRule = (
  seed: Row,
  usable: readonly number[],
  inside: readonly Row[],
  outside: readonly Row[],
): number[] | undefined => {
  const rule: number[] = [];
  let [wanted, unwanted] = [inside, outside];
  while (unwanted.length > 0) {
    const before = Math.log(wanted.length / (wanted.length + unwanted.length));
    const steps = usable
      .map((at) => ({ at, kept: sharing(wanted, seed, at), left: sharing(unwanted, seed, at) }))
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

/** Few descriptions that together match all of `inside` and none of `outside`: conditions, or else one vector's id. */
export const describeVectors = (
  suite: Suite,
  inside: readonly Vector[],
  outside: readonly Vector[],
): (string | Condition[])[] => {
  const names = conditionNames(suite);
  const codes = new Map<string, number>();
  const codeOf = (text: string): number => codes.get(text) ?? codes.set(text, codes.size).size - 1;
  const rowOf = (vector: Vector): Row => ({ id: vector.id, codes: names.map((name) => codeOf(textOf(vector, name))) });
  const others = outside.map(rowOf);
  let open = inside.map(rowOf);
  const texts = [...codes.keys()];
  const descriptions: (string | Condition[])[] = [];
  for (let seed = open[0]; seed; seed = open[0]) {
    const { id, codes: own } = seed;
    const textAt = (at: number): string => texts[own[at] ?? 0] ?? '';
    const rule = growRule(
      seed,
      [...names.keys()].filter((at) => isWritable(textAt(at))),
      open,
      others,
    );
    const rest = open.filter((row) => row !== seed && !rule?.every((at) => row.codes[at] === own[at]));
    const isAlone = !rule || (rule.length > 0 && rest.length === open.length - 1);
    descriptions.push(
      isAlone ? id : rule.sort((left, right) => left - right).map((at) => [names[at] ?? '', textAt(at)]),
    );
    open = rest;
  }
  return descriptions;
};
