// Finds the conditions that `--update-known-failures` writes for unsupported vectors.
import type { Vector } from '../../corpus/vector.js';
import type { Suite } from '../../suites/suite.js';
import { type Condition, conditionNames, textOf } from './conditions.js';

/** A draft may give a table any name, which a line of the file could not hold. */
const isWritable = (text: string): boolean => /^[\w.+-]*$|^\[[\w -]*\]$/.test(text);

const mostValuesOfFeature = 8;

/**
 * Whether `name=text` can name a feature: a table, an input that is absent, or a setting with few values, such as
 * `dmrsType` or `rank`. A slot, an identity or a row of a table cannot.
 */
const namesFeature = (suite: Suite, name: string, text: string): boolean => {
  const field = suite.input[name];
  if (!field || text === '' || text === '[]') return true;
  const { shape, role } = field;
  if (role === 'codepoint') return false;
  if (shape.type === 'boolean' || 'enum' in shape) return true;
  return shape.type === 'integer' && shape.maximum - shape.minimum < mostValuesOfFeature;
};

/** A vector as the numbers of its values, one for each name, since they are compared millions of times. */
type CodedVector = { readonly id: string; readonly codes: readonly number[] };

const withSameValue = (rows: readonly CodedVector[], seed: CodedVector, at: number): CodedVector[] =>
  rows.filter(({ codes }) => codes[at] === seed.codes[at]);

const agreesOn = (places: readonly number[], seed: CodedVector, { codes }: CodedVector): boolean =>
  places.every((at) => codes[at] === seed.codes[at]);

/** The fields, by index, that must equal the seed's to match many of `inside` and none of `outside`. */
const growRule = (
  seed: CodedVector,
  usable: readonly number[],
  inside: readonly CodedVector[],
  outside: readonly CodedVector[],
): number[] | undefined => {
  const excludesAll = (places: readonly number[]): boolean => !outside.some((row) => agreesOn(places, seed, row));
  if (!excludesAll(usable)) return undefined;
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
  return rule.reduce((kept, at) => {
    const without = kept.filter((each) => each !== at);
    return excludesAll(without) ? without : kept;
  }, rule);
};

/** The fields, by index, in which a vector must equal the seed. */
type Rule = { readonly seed: CodedVector; readonly places: readonly number[] };

const mostChance = 0.05;

/** The logarithm of the chance that `matched` vectors, drawn at random from both sides, are all among `inside`. */
const logChance = (matched: number, inside: number, outside: number): number =>
  Array.from({ length: matched }, (_, drawn) => Math.log((inside - drawn) / (inside + outside - drawn))).reduce(
    (sum, term) => sum + term,
    0,
  );

/**
 * Among many features, a few can always be found that fit a few vectors. A rule is kept only if it matches so many that
 * none of the rules of its length, out of `featureCount` conditions, would do so by chance. Gives the vectors left, too.
 */
const significantRules = (
  rules: readonly Rule[],
  inside: readonly CodedVector[],
  outside: number,
  featureCount: number,
): { kept: Rule[]; left: readonly CodedVector[] } => {
  const kept = new Set<Rule>();
  let left = inside;
  // Each rule that is kept leaves fewer vectors to explain, which can make an earlier one significant.
  for (let before = -1; kept.size > before;) {
    before = kept.size;
    for (const rule of rules.filter((each) => !kept.has(each))) {
      const rest = left.filter((row) => !agreesOn(rule.places, rule.seed, row));
      const matched = left.length - rest.length;
      const chance = logChance(matched, left.length, outside) + rule.places.length * Math.log(featureCount);
      if (matched < 2 || chance > Math.log(mostChance)) continue;
      kept.add(rule);
      left = rest;
    }
  }
  return { kept: rules.filter((rule) => kept.has(rule)), left };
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

/** Descriptions that together match all of `inside` and none of `outside`: features, or else one vector's id. */
export const describeVectors = (suite: Suite, inside: readonly Vector[], outside: readonly Vector[]): Description[] => {
  if (outside.length === 0) return inside.length > 0 ? [[]] : [];
  const names = conditionNames(suite);
  const codes = new Map<string, number>();
  const codeOf = (text: string): number => codes.get(text) ?? codes.set(text, codes.size).size - 1;
  const encode = (vector: Vector): CodedVector => ({
    id: vector.id,
    codes: names.map((name) => codeOf(textOf(vector, name))),
  });
  const [wanted, others] = [inside.map(encode), outside.map(encode)];
  const texts = [...codes.keys()];
  const textAt = (row: CodedVector, at: number): string => texts[row.codes[at] ?? 0] ?? '';
  const featuresOf = (row: CodedVector): number[] =>
    names.flatMap((name, at) => (isWritable(textAt(row, at)) && namesFeature(suite, name, textAt(row, at)) ? at : []));
  const rules: Rule[] = [];
  let uncovered = wanted;
  for (const seed of wanted) {
    if (uncovered[0] !== seed) continue;
    const places = growRule(seed, featuresOf(seed), uncovered, others)?.sort((left, right) => left - right);
    if (places) rules.push({ seed, places });
    uncovered = places ? uncovered.filter((row) => !agreesOn(places, seed, row)) : uncovered.slice(1);
  }
  const features = new Set(wanted.flatMap((row) => featuresOf(row).map((at) => `${at}=${row.codes[at]}`)));
  const { kept, left } = significantRules(rules, wanted, others.length, features.size);
  const conditions = kept.map(({ seed, places }) =>
    places.map((at): Condition => [names[at] ?? '', [textAt(seed, at)]]),
  );
  return [...names.reduce<Description[]>(joinOn, conditions), ...left.map(({ id }) => id)];
};
