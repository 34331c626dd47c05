// A situation is a setting of an input together with a branch of the model, or with a second setting. This measures
// which situations of random inputs have a frozen vector, and which have a plain one.
import { isRejected, type Value, type Values } from '../../src/reference/answer.js';
import { range } from '../../src/reference/cells.js';
import type { Release } from '../../src/reference/release.js';
import { distinctBy } from '../../src/suites/domain.js';
import type { Field } from '../../src/suites/field.js';
import { seededRandom } from '../../src/suites/random.js';
import type { Suite } from '../../src/suites/suite.js';
import { readInput, sameValue } from '../../src/suites/values.js';
import type { ProbedModel } from './branches.js';

const draws = 500;
/** A situation that fewer random inputs reach is too rare to judge. */
const leastDraws = 5;
/** A plain vector may change this many inputs more than the two conditions need apart. */
const spareInputs = 1;

export interface PairCoverage {
  /** How many situations the random inputs reach. */
  readonly reached: number;
  /** Those in no frozen valid vector, the most frequent first. */
  readonly missing: readonly string[];
  /** Those in no plain one. */
  readonly withoutPlain: readonly string[];
}

/** A valid input. */
interface Point {
  readonly settings: readonly string[];
  readonly branches: readonly string[];
  /** How many inputs that a stack may lack differ from the plain input. */
  readonly changes: number;
}

/** A word, a flag and a number with up to four values count by their value. Any other counts only as changed. */
const settingOf = (name: string, { shape }: Field, value: Value | undefined): string => {
  if (value === undefined) return `no ${name}`;
  const isNarrow =
    'maximum' in shape ? shape.maximum - shape.minimum < 4 : !('enum' in shape) || shape.enum.length <= 4;
  return shape.type === 'string' || (shape.type !== 'array' && isNarrow)
    ? `${name}=${String(value)}`
    : `${name} changed`;
};

const pointsOf = (model: ProbedModel, release: Release, suite: Suite, inputs: readonly Values[]): Point[] => {
  const plain = suite.plain?.(release) ?? {};
  return inputs.flatMap((input) => {
    const { answer, branches } = model.ask(release, suite.name, input);
    const changed = Object.entries(suite.input).filter(([name]) => !sameValue(input[name], plain[name]));
    const point = {
      settings: changed.map(([name, field]) => settingOf(name, field, input[name])),
      branches: branches.map((branch) => model.names[branch] as string),
      changes: changed.filter(([name, field]) => name in input && (field.optional ?? field.default !== undefined))
        .length,
    };
    return isRejected(answer) ? [] : [point];
  });
};

/** For each setting and each branch, the points that have it. */
const indexOf = (points: readonly Point[]): Map<string, Set<number>> => {
  const index = new Map<string, Set<number>>();
  for (const [at, { settings, branches }] of points.entries()) {
    for (const condition of [...settings, ...branches])
      index.set(condition, (index.get(condition) ?? new Set<number>()).add(at));
  }
  return index;
};

export const measurePairs = (
  model: ProbedModel,
  release: Release,
  suite: Suite,
  frozenInputs: readonly Values[],
): PairCoverage => {
  const seeded = seededRandom(1);
  const randomInputs = range(1, draws).map(() => readInput(suite, suite.draw?.(release, seeded)));
  const random = pointsOf(model, release, suite, randomInputs);
  const frozen = pointsOf(model, release, suite, frozenInputs).sort((left, right) => left.changes - right.changes);
  const [inRandom, inFrozen] = [indexOf(random), indexOf(frozen)];
  const withBoth = (index: Map<string, Set<number>>, one: string, other: string): number[] =>
    [...(index.get(one) ?? [])].filter((at) => index.get(other)?.has(at));
  const fewestChanges = (one: string, other: string): number =>
    frozen[withBoth(inFrozen, one, other)[0] ?? -1]?.changes ?? Infinity;

  const settings = [...new Set(random.flatMap((point) => point.settings))];
  // Sorted, since the bundler numbers the branches in no fixed order.
  const taken = [...new Set(random.flatMap((point) => point.branches))].sort();
  // Branches that always go together count once, and one that every input takes does not count.
  const branches = distinctBy(taken, (branch) => [...(inRandom.get(branch) ?? [])]).filter(
    (branch) => inRandom.get(branch)?.size !== random.length,
  );
  const needs = new Map([...settings, ...branches].map((each) => [each, fewestChanges(each, each)]));
  const situations = settings
    .flatMap((one, at) =>
      [...settings.slice(0, at), ...branches].map((other) => ({
        one,
        other,
        count: withBoth(inRandom, one, other).length,
      })),
    )
    .filter(({ count }) => count >= leastDraws)
    .sort((left, right) => right.count - left.count)
    .map(({ one, other, count }) => ({
      name: `${one} & ${other} (${count} random inputs)`,
      changes: fewestChanges(one, other),
      plainChanges: Number(needs.get(one)) + Number(needs.get(other)) + spareInputs,
    }));
  return {
    reached: situations.length,
    missing: situations.filter(({ changes }) => changes === Infinity).map(({ name }) => name),
    withoutPlain: situations
      .filter(({ changes, plainChanges }) => changes === Infinity || changes > plainChanges)
      .map(({ name }) => name),
  };
};
