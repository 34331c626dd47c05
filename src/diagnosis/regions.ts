// Finds a few conditions that together hold for many failures and for few right answers.
import { allows, allowsAll } from './conditions.js';
import type { Condition, Setting } from './finding.js';
import { isDerived, type Settings } from './settings.js';

export interface Region {
  /** A bound that is open is infinite. */
  readonly conditions: readonly Condition[];
  /** The number of failures inside, minus a penalty for each right answer inside and for each condition. */
  readonly score: number;
}

/** Both lists are indexes into the settings that the finder was made for. */
export type RegionFinder = (failing: readonly number[], right: readonly number[]) => Region | undefined;

/** A set of indexes, one bit each. */
type Bits = Uint32Array;

interface Test {
  readonly condition: Condition;
  readonly penalty: number;
  readonly holds: Bits;
}

interface Step {
  readonly tests: readonly Test[];
  readonly failing: Bits;
  readonly right: Bits;
}

const leastFailures = 3;
const mostConditions = 5;
const beamWidth = 6;
const mostValues = 40;
const rightAnswerPenalty = 3;

const bitsOf = (size: number, indexes: Iterable<number>): Bits => {
  const bits = new Uint32Array(Math.ceil(size / 32));
  for (const index of indexes) bits[index >>> 5] = (bits[index >>> 5] as number) | (1 << index);
  return bits;
};

const both = (left: Bits, right: Bits): Bits => left.map((word, at) => word & (right[at] as number));

const countBoth = (left: Bits, right: Bits): number => {
  let count = 0;
  for (let at = 0; at < left.length; at++) {
    let word = (left[at] as number) & (right[at] as number);
    if (word === 0) continue;
    word -= (word >>> 1) & 0x55555555;
    word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
    count += Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
  }
  return count;
};

const evenSample = <Item>(items: readonly Item[]): Item[] =>
  items.filter((_, at) => at % Math.ceil(items.length / mostValues) === 0);

const possibleConditions = (name: string, places: ReadonlyMap<Setting, readonly number[]>): Condition[] => {
  const recurring = [...places].filter(([, indexes]) => indexes.length >= leastFailures);
  const common = recurring.sort(([, one], [, other]) => other.length - one.length).slice(0, mostValues);
  const numbers = [...places.keys()].filter((value) => typeof value === 'number').sort((one, other) => one - other);
  // Excluding one number from a range, or one list of many, would fit only the sample by chance.
  const excepted = common.filter(([value]) => [null, '[]'].includes(value as string) || places.size <= 4);
  return [
    ...common.map(([value]) => ({ name, values: [value] })),
    ...excepted.map(([value]) => ({ name, except: [value] })),
    ...evenSample(numbers.length > 2 ? numbers : []).flatMap((bound) => [
      { name, minimum: bound, maximum: Infinity },
      { name, minimum: -Infinity, maximum: bound },
    ]),
  ];
};

/**
 * The penalty, in units of failures. The more candidates a condition was picked from, the likelier it fits by chance.
 */
const conditionPenalty = (condition: Condition, candidateCount: number): number => {
  const [value] = 'values' in condition ? condition.values : 'except' in condition ? condition.except : [];
  const penalty = value === null ? 0.6 : 0.3 * Math.log2(candidateCount);
  return penalty + ('values' in condition ? 0 : 0.1) + (isDerived(condition.name) ? 0.6 : 0);
};

const testsOf = (all: readonly Settings[]): Test[] =>
  [...new Set(all.flatMap((settings) => Object.keys(settings)))].flatMap((name) => {
    const places = new Map<Setting, number[]>();
    all.forEach(({ [name]: value = null }, index) => places.get(value)?.push(index) ?? places.set(value, [index]));
    const conditions = places.size > 1 ? possibleConditions(name, places) : [];
    return conditions.map((condition) => ({
      condition,
      penalty: conditionPenalty(condition, conditions.length),
      holds: bitsOf(
        all.length,
        [...places].flatMap(([value, indexes]) => (allows(condition, value) ? indexes : [])),
      ),
    }));
  });

const penaltyOf = (tests: readonly Test[]): number => tests.reduce((sum, { penalty }) => sum + penalty, 0);

/** A beam search, which adds one condition at a time by its gain in information. Each region beats the one before. */
const search = (tests: readonly Test[], start: Step): Region[] => {
  const [failing, right] = [countBoth(start.failing, start.failing), countBoth(start.right, start.right)];
  const found: Region[] = [];
  let best: Region = { conditions: [], score: failing - rightAnswerPenalty * right };
  let beam = [start];
  for (let depth = 1; depth <= mostConditions; depth++) {
    if (!found.includes(best)) found.push(best);
    const next = new Map<string, { readonly step: Step; readonly test: Test; readonly gain: number }>();
    for (const step of beam) {
      const [rightBefore, penaltyBefore] = [countBoth(step.right, step.right), penaltyOf(step.tests)];
      for (const test of tests) {
        const inside = countBoth(step.failing, test.holds);
        const penalty = penaltyBefore + test.penalty;
        if (inside < leastFailures || inside - penalty <= best.score) continue;
        const against = countBoth(step.right, test.holds);
        if (against === rightBefore) continue;
        const bits = inside * Math.log2(inside / (inside + against) / (failing / (failing + right)));
        const score = inside - rightAnswerPenalty * against - penalty;
        // With enough conditions, any few failures can be matched. So each condition must add enough information.
        if (score > best.score && bits >= 0.4 * depth * Math.log2(failing + right)) {
          best = { conditions: [...step.tests, test].map(({ condition }) => condition), score };
        }
        const [key, gain] = [`${inside} ${against}`, bits - penalty];
        if (against > 0 && gain > (next.get(key)?.gain ?? -Infinity)) next.set(key, { step, test, gain });
      }
    }
    beam = [...next.values()]
      .sort((one, other) => other.gain - one.gain)
      .slice(0, beamWidth)
      .map(({ step, test }) => ({
        tests: [...step.tests, test],
        failing: both(step.failing, test.holds),
        right: both(step.right, test.holds),
      }));
  }
  return [...new Set([...found, best])].filter(({ score }) => score > 1);
};

export const createRegionFinder = (all: readonly Settings[]): RegionFinder => {
  let tests: readonly Test[] | undefined;
  const regionsOf = (failing: readonly number[], right: readonly number[]): Region[] => {
    if (failing.length < leastFailures) return [];
    if (right.length === 0) return [{ conditions: [], score: failing.length }];
    tests ??= testsOf(all);
    return search(tests, { tests: [], failing: bitsOf(all.length, failing), right: bitsOf(all.length, right) });
  };
  return (failing, right) => {
    const regions = regionsOf(failing, right);
    if (regions.length < 2) return regions[0];
    // The best region may overlap two mistakes, so each region is scored together with the best one for the remaining
    // failures.
    const withNext = regions.map(({ conditions, score }) => {
      const rest = failing.filter((index) => !allowsAll(conditions, all[index] as Settings));
      return score + (regionsOf(rest, right).at(-1)?.score ?? 0);
    });
    return regions[withNext.lastIndexOf(Math.max(...withNext))];
  };
};
