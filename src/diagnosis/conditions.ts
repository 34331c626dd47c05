import type { Suite } from '../suites/suite.js';
import type { Condition, Setting } from './finding.js';
import { isDerived, type Settings } from './settings.js';
import { maxTracked, type Spread, type Values } from './spread.js';

const maxListed = 8;
const maxConditions = 5;

/** Some failures, as far as a description needs them. */
export interface Described {
  readonly suite?: Suite;
  readonly spread: Spread;
  readonly count: number;
}

export const allows = (condition: Condition, value: Setting = null): boolean => {
  if ('values' in condition) return condition.values.includes(value);
  if ('except' in condition) return !condition.except.includes(value);
  return typeof value === 'number' && value >= condition.minimum && value <= condition.maximum;
};

export const allowsAll = (conditions: readonly Condition[], settings: Settings): boolean =>
  conditions.every((condition) => allows(condition, settings[condition.name]));

const admitted = (conditions: readonly Condition[], passed: readonly Settings[]): Settings[] =>
  passed.filter((each) => allowsAll(conditions, each));

const bySetting = (left: Setting, right: Setting): number =>
  typeof left === 'number' && typeof right === 'number'
    ? left - right
    : String(left).localeCompare(String(right), 'en');

/** What can be said in a few words about one setting. More than `mostByDesign` scattered values are taken for chance. */
const describe = (name: string, values: Values, count: number, mostByDesign: number): Condition | undefined => {
  const { distinct, minimum, maximum } = values;
  const runs = [...distinct].filter((value) => typeof value !== 'number' || !distinct.has(value - 1)).length;
  const byChance = runs > 1 && distinct.size > mostByDesign;
  if (distinct.size <= maxTracked && runs <= maxListed && !byChance) {
    return { name, values: [...distinct].sort(bySetting) };
  }
  return Number.isNaN(minimum) || (byChance && count < 10) ? undefined : { name, minimum, maximum };
};

const candidatesOf = ({ suite, spread, count }: Described): Condition[] =>
  [...spread].flatMap(([name, values]) => {
    if (isDerived(name)) return describe(name, values, count, 1) ?? [];
    // A value means something if it recurs; but each codepoint is a row of its own.
    return describe(name, values, count, !suite || suite.input[name]?.role === 'codepoint' ? count : count / 2) ?? [];
  });

/** What the failures have in these fields, where that can be said and many passes differ. */
export const conditionsOn = (failures: Described, names: readonly string[], passed: readonly Settings[]): Condition[] =>
  candidatesOf(failures)
    .filter((each) => names.includes(each.name) && admitted([each], passed).length < passed.length * 0.9)
    .map((each) => byException(each, passed));

/** Bounds as the failures have them: the search leaves one end open. */
const tightened = (conditions: readonly Condition[], { spread }: Described): Condition[] =>
  [...new Set(conditions.map(({ name }) => name))].flatMap((name) => {
    const [own, values] = [conditions.filter((each) => each.name === name), spread.get(name)];
    if (!values || (own.length === 1 && !own.some((each) => 'minimum' in each) && values.distinct.size > 1)) return own;
    const { distinct, minimum, maximum } = values;
    const isListed = Number.isNaN(minimum) || distinct.size === 1 || distinct.size === maximum - minimum + 1;
    if (!isListed) return { name, minimum, maximum };
    return distinct.size > maxTracked ? own : { name, values: [...distinct].sort(bySetting) };
  });

/** A word such as the mapping type names a case, and is worth saying even where the numbers imply it. */
const namesCase = (condition: Condition, passed: readonly Settings[]): boolean =>
  !isDerived(condition.name) &&
  'values' in condition &&
  condition.values.length === 1 &&
  /^[a-z]/i.test(typeof condition.values[0] === 'string' ? condition.values[0] : '') &&
  admitted([condition], passed).length < passed.length * 0.9;

/** `slot != 0` says more than a list of every other slot. */
const byException = (condition: Condition, passed: readonly Settings[]): Condition => {
  const { name } = condition;
  const isLong = 'minimum' in condition || ('values' in condition && condition.values.length > 4);
  const seen = isLong ? [...new Set(passed.map((each) => each[name] ?? null))] : [];
  const except = seen.filter((value) => !allows(condition, value));
  return except.length > 0 && except.length <= 2 ? { name, except: except.sort(bySetting) } : condition;
};

const isRun = (values: readonly Setting[]): boolean =>
  typeof values[0] === 'number' && values.at(-1) === values[0] + values.length - 1;

const lengthOf = (condition: Condition): number => {
  if ('minimum' in condition) return 3;
  const values = 'values' in condition ? condition.values : condition.except;
  return values.length > 1 && isRun(values) ? 1.25 : values.length;
};

/** How much there is to read. */
const wordsIn = (conditions: readonly Condition[]): number =>
  conditions.reduce((sum, each) => sum + lengthOf(each) + (isDerived(each.name) ? 0.5 : 0), 0);

/** Again and again the condition that shuts out most of the passes left, so none repeats what another says. */
const extended = (
  given: readonly Condition[],
  candidates: readonly Condition[],
  passed: readonly Settings[],
): readonly Condition[] => {
  const left = admitted(given, passed);
  if (left.length === 0 || given.length >= maxConditions) return given;
  const [best] = candidates
    .map((condition) => ({ condition, rest: admitted([condition], left) }))
    .sort((one, other) => one.rest.length - other.rest.length || wordsIn([one.condition]) - wordsIn([other.condition]));
  if (!best || best.rest.length > left.length * 0.9) return given;
  return extended([...given.filter(({ name }) => name !== best.condition.name), best.condition], candidates, best.rest);
};

/** Drops a condition that, given the others, shuts out no pass, or takes many words to shut out few. */
const withoutIdle = (
  conditions: readonly Condition[],
  given: readonly Condition[],
  passed: readonly Settings[],
  count: number,
): readonly Condition[] => {
  const base = admitted(conditions, passed).length;
  const few = Math.min(count, passed.length) / 4;
  return conditions.reduceRight((kept, condition) => {
    const others = kept.filter((each) => each !== condition);
    const isBrief = given.some(({ name }) => name === condition.name) || lengthOf(condition) <= 2;
    return admitted(others, passed).length - base <= (isBrief ? 0 : few) ? others : kept;
  }, conditions);
};

/**
 * What the failures share that sets them apart from the passes, beginning with the conditions `given`. What is derived
 * from a vector is named only where its inputs do worse.
 */
export const sharedConditions = (
  failures: Described,
  passed: readonly Settings[],
  given: readonly Condition[] = [],
): Condition[] => {
  const candidates = candidatesOf(failures);
  const from = (some: readonly Condition[]): readonly Condition[] =>
    withoutIdle(extended(tightened(given, failures), some, passed), given, passed, failures.count);
  const plain = from(candidates.filter(({ name }) => !isDerived(name)));
  const derived = from(candidates);
  const [left, leftByDerived] = [admitted(plain, passed).length, admitted(derived, passed).length];
  const wordsSaved = wordsIn(plain) - wordsIn(derived);
  const isShorter = leftByDerived <= left && wordsSaved > (derived.length < plain.length ? 2 : 0);
  const best = leftByDerived < left / 2 || isShorter ? derived : plain;
  // Scattered values that still let passes in are only the values that happened to fail.
  const isExact = admitted(best, passed).length === 0;
  const chosen = isExact || !failures.suite ? best : best.filter((each) => lengthOf(each) <= 3);
  const cases = candidates.filter((each) => namesCase(each, passed) && !chosen.some(({ name }) => name === each.name));
  const order = [...failures.spread.keys()];
  return [...chosen, ...cases]
    .sort((one, other) => order.indexOf(one.name) - order.indexOf(other.name))
    .map((condition) => byException(condition, passed));
};
