// Wrong answers are often the right answers to another question: pos3 read as pos2, or S left out of l_d.
import { UsageError } from '../errors.js';
import type { Failure } from '../harness/result.js';
import { isRejected, type Scalar, type Values } from '../reference/answer.js';
import { range } from '../reference/cells.js';
import type { Release } from '../reference/release.js';
import type { Field } from '../suites/field.js';
import type { Suite } from '../suites/suite.js';
import { fits, sameValue } from '../suites/values.js';
import type { Hint } from './finding.js';

/** An input, and the well-formed output that it wrongly got. */
export interface Sample {
  readonly input: Values;
  readonly output: Values;
}

export const sampleOf = (suite: Suite, { input, actual }: Failure): Sample | undefined => {
  if (!actual || !('output' in actual)) return undefined;
  const given = Object.entries(suite.output).flatMap(([name, { shape }]) => {
    const value = actual.output[name];
    return value === undefined ? [] : [[name, fits(shape, value) ? value : undefined] as const];
  });
  const usable = given.length > 0 && given.every(([, value]) => value !== undefined);
  return usable ? { input, output: Object.fromEntries(given) as Values } : undefined;
};

const mostChoices = 16;
/** With more values than this, some other value would fit each sample by chance. */
const mostChoicesToPair = 5;
const leastSamples = 4;
const leastShare = 0.3;

const choicesOf = ({ shape, optional }: Field): (Scalar | undefined)[] => {
  const absent = optional ? [undefined] : [];
  if ('enum' in shape) return [...shape.enum, ...absent];
  if (shape.type === 'boolean') return [false, true, ...absent];
  if (shape.type !== 'integer') return absent;
  return [
    ...range(shape.minimum, shape.maximum - shape.minimum < mostChoices ? shape.maximum : shape.minimum),
    ...absent,
  ];
};

const isRightFor = (
  release: Release,
  suite: Suite,
  { input, output }: Sample,
  name: string,
  value: Scalar | undefined,
): boolean => {
  const changed = Object.entries({ ...input, [name]: value }).filter(([, each]) => each !== undefined);
  try {
    const answer = suite.answer(release, Object.fromEntries(changed) as Values);
    return !isRejected(answer) && Object.keys(output).every((field) => sameValue(answer.output[field], output[field]));
  } catch (error) {
    // The changed input may be one that the suite does not cover.
    if (error instanceof UsageError) return false;
    throw error;
  }
};

interface MixUp {
  readonly text: string;
  readonly explained: readonly Sample[];
}

const mostExplaining = <Each extends Pick<MixUp, 'explained'>>(all: readonly Each[]): Each | undefined =>
  all.toSorted((left, right) => right.explained.length - left.explained.length)[0];

/** One value in place of any other; or, for a field with few values, one in place of each. */
const mixUpsOf = (release: Release, suite: Suite, samples: readonly Sample[], name: string, field: Field): MixUp[] => {
  const fixed = choicesOf(field).map((value) => ({
    text: `${name} = ${value ?? 'absent'}`,
    value,
    explained: samples.filter((each) => each.input[name] !== value && isRightFor(release, suite, each, name, value)),
  }));
  if (fixed.length > mostChoicesToPair || fixed.length < 2) return fixed;
  const pairs = fixed.flatMap(({ value: given }) => {
    const best = mostExplaining(
      fixed.map(({ value, explained }) => ({
        value,
        explained: explained.filter(({ input }) => input[name] === given),
      })),
    );
    return best?.explained.length
      ? [{ ...best, text: `${best.value ?? 'absent'} in place of ${given ?? 'absent'}` }]
      : [];
  });
  const text = `${name} = ${pairs.map((pair) => pair.text).join(', ')}`;
  return [...fixed, { text, explained: pairs.flatMap(({ explained }) => explained) }];
};

/** Up to two changes of one input field under which the model gives many of the sampled answers. */
export const mixUpHints = (release: Release, suite: Suite, drawn: readonly (Sample | undefined)[]): Hint[] => {
  const samples = drawn.filter((sample) => sample !== undefined);
  const hints: Hint[] = [];
  const all = Object.entries(suite.input).flatMap(([name, field]) => mixUpsOf(release, suite, samples, name, field));
  const taken = new Set<Sample>();
  while (hints.length < 2) {
    const best = mostExplaining(
      all.map(({ text, explained }) => ({ text, explained: explained.filter((each) => !taken.has(each)) })),
    );
    if (!best || best.explained.length < Math.max(leastSamples, drawn.length * leastShare)) break;
    const message = `the answers would be right for ${best.text}`;
    hints.push({ name: 'right-for-another-input', message, count: best.explained.length, of: drawn.length });
    for (const sample of best.explained) taken.add(sample);
  }
  return hints;
};
