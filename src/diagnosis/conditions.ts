import type { TableTally } from '../harness/result.js';
import type { Suite } from '../suites/suite.js';
import type { Condition, Setting } from './finding.js';
import type { Settings } from './settings.js';

const maxTracked = 128;
const maxListed = 8;
const maxConditions = 5;

interface Values {
  readonly distinct: Set<Setting>;
  minimum: number;
  maximum: number;
  count: number;
}

/** The values that each field and trait takes among some failures, in bounded memory. */
export type Spread = Map<string, Values>;

export const addToSpread = (spread: Spread, settings: Settings): void => {
  for (const name in settings) {
    const value = settings[name] ?? null;
    let values = spread.get(name);
    if (!values) spread.set(name, (values = { distinct: new Set(), minimum: Infinity, maximum: -Infinity, count: 0 }));
    if (values.distinct.size <= maxTracked) values.distinct.add(value);
    // Anything but a number turns the bounds into NaN for good.
    values.minimum = Math.min(values.minimum, typeof value === 'number' ? value : NaN);
    values.maximum = Math.max(values.maximum, typeof value === 'number' ? value : NaN);
    values.count++;
  }
};

const bySetting = (left: Setting, right: Setting): number =>
  typeof left === 'number' && typeof right === 'number'
    ? left - right
    : String(left).localeCompare(String(right), 'en');

/** What can be said in a few words about one field. More than `mostByDesign` scattered values are taken for chance. */
const describe = (name: string, values: Values, count: number, mostByDesign: number): Condition | undefined => {
  const { distinct, minimum, maximum } = values;
  if (values.count < count) return undefined;
  const runs = [...distinct].filter((value) => typeof value !== 'number' || !distinct.has(value - 1)).length;
  const byChance = runs > 1 && distinct.size > mostByDesign;
  if (distinct.size <= maxTracked && runs <= maxListed && !byChance) {
    return { name, values: [...distinct].sort(bySetting) };
  }
  return Number.isNaN(minimum) || (byChance && count < 10) ? undefined : { name, minimum, maximum };
};

const allows = (condition: Condition, value: Setting = null): boolean => {
  if ('values' in condition) return condition.values.includes(value);
  if ('except' in condition) return !condition.except.includes(value);
  return typeof value === 'number' && value >= condition.minimum && value <= condition.maximum;
};

/** A word such as the mapping type names a case, and is worth saying even where the numbers imply it. */
const namesCase = (condition: Condition, passed: readonly Settings[]): boolean =>
  'values' in condition &&
  condition.values.length === 1 &&
  /^[a-z]/i.test(typeof condition.values[0] === 'string' ? condition.values[0] : '') &&
  passed.filter((each) => !allows(condition, each[condition.name])).length > passed.length / 10;

/** `slot != 0` says more than a list of every other slot. */
const byException = (condition: Condition, passed: readonly Settings[]): Condition => {
  const { name } = condition;
  const except = [...new Set(passed.map((each) => each[name] ?? null))].filter((value) => !allows(condition, value));
  const isLong = !('values' in condition) || condition.values.length > 4;
  return isLong && except.length > 0 && except.length <= 2 ? { name, except: except.sort(bySetting) } : condition;
};

/** Again and again the condition that shuts out most of the passed inputs left, so none repeats what another says. */
const againstPassed = (candidates: readonly Condition[], passed: readonly Settings[]): Condition[] => {
  const chosen: Condition[] = [];
  let left = passed;
  while (left.length > 0 && chosen.length < maxConditions) {
    const [best] = candidates
      .map((condition) => ({ condition, rest: left.filter((each) => allows(condition, each[condition.name])) }))
      .sort((one, other) => one.rest.length - other.rest.length);
    if (!best || best.rest.length > left.length * 0.9) break;
    chosen.push(best.condition);
    left = best.rest;
  }
  return chosen;
};

/** Drops a condition that, given the others, shuts out no passed input, or takes many words to shut out few. */
const withoutIdle = (
  conditions: readonly Condition[],
  passed: readonly Settings[],
  count: number,
): readonly Condition[] => {
  const few = Math.min(count, passed.length / 10) / 4;
  const admitted = (some: readonly Condition[]): number =>
    passed.filter((each) => some.every((condition) => allows(condition, each[condition.name]))).length;
  const base = admitted(conditions);
  return conditions.reduceRight((kept, condition) => {
    const others = kept.filter((each) => each !== condition);
    const isBrief = 'values' in condition && condition.values.length <= 2;
    return admitted(others) - base <= (isBrief ? 0 : few) ? others : kept;
  }, conditions);
};

/** The conditions that shut out the largest share of the values that were compared. */
const againstSeen = (candidates: readonly Condition[], tallies: readonly TableTally[]): Condition[] =>
  candidates
    .map((condition) => {
      const seen = [...new Set(tallies.flatMap((tally) => tally.seen[condition.name] ?? []))];
      return { condition, share: seen.filter((value) => allows(condition, value)).length / seen.length };
    })
    .filter(({ share }) => share > 0 && share < 0.8)
    .sort((one, other) => one.share - other.share)
    .slice(0, maxConditions)
    .map(({ condition }) => condition);

/** What `count` failures share that sets them apart from the passed inputs or, if none passed, from all compared. */
export const sharedConditions = (
  { suite, spread, count }: { readonly suite?: Suite; readonly spread: Spread; readonly count: number },
  passed: readonly Settings[],
  tallies: readonly TableTally[],
): Condition[] => {
  const candidates = [...spread].flatMap(([name, values]) => {
    const wide = tallies.length > 0 && !tallies.some(({ seen }) => name in seen);
    // A value means something if it recurs; but each codepoint is a row of its own.
    const mostByDesign = !suite || suite.input[name]?.role === 'codepoint' ? count : wide ? count / 2 : count - 1;
    return describe(name, values, count, mostByDesign) ?? [];
  });
  const chosen =
    passed.length > 0
      ? withoutIdle(againstPassed(candidates, passed), passed, count)
      : againstSeen(candidates, tallies);
  return candidates
    .filter((condition) => chosen.includes(condition) || namesCase(condition, passed))
    .map((condition) => byException(condition, passed));
};
