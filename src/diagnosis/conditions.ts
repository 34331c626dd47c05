import type { Suite } from '../suites/suite.js';
import type { Condition, Setting } from './finding.js';
import { isDerived, type Settings } from './settings.js';
import { maxTracked, type ValuesBySetting, type Values } from './setting-values.js';

const maxListed = 8;
const maxConditions = 5;

/** What a description needs to know of some failures. */
export interface FailureSummary {
  readonly suite?: Suite;
  readonly valuesBySetting: ValuesBySetting;
  readonly count: number;
}

export const allows = (condition: Condition, value: Setting = null): boolean => {
  if ('values' in condition) return condition.values.includes(value);
  if ('except' in condition) return !condition.except.includes(value);
  return typeof value === 'number' && value >= condition.minimum && value <= condition.maximum;
};

export const allowsAll = (conditions: readonly Condition[], settings: Settings): boolean =>
  conditions.every((condition) => allows(condition, settings[condition.name]));

const matching = (conditions: readonly Condition[], passed: readonly Settings[]): Settings[] =>
  passed.filter((each) => allowsAll(conditions, each));

const bySetting = (left: Setting, right: Setting): number =>
  typeof left === 'number' && typeof right === 'number'
    ? left - right
    : String(left).localeCompare(String(right), 'en');

/** A short condition on one setting, if there is one. More than `mostScattered` scattered values count as chance. */
const describe = (name: string, values: Values, count: number, mostScattered: number): Condition | undefined => {
  const { distinct, minimum, maximum } = values;
  const runs = [...distinct].filter((value) => typeof value !== 'number' || !distinct.has(value - 1)).length;
  const byChance = runs > 1 && distinct.size > mostScattered;
  if (distinct.size <= maxTracked && runs <= maxListed && !byChance) {
    return { name, values: [...distinct].sort(bySetting) };
  }
  return Number.isNaN(minimum) || (byChance && count < 10) ? undefined : { name, minimum, maximum };
};

const candidatesOf = ({ suite, valuesBySetting, count }: FailureSummary): Condition[] =>
  [...valuesBySetting].flatMap(([name, values]) => {
    if (isDerived(name)) return describe(name, values, count, 1) ?? [];
    // A value is significant only if it recurs, except a codepoint: each is a table row of its own.
    return describe(name, values, count, !suite || suite.input[name]?.role === 'codepoint' ? count : count / 2) ?? [];
  });

/** The failures' conditions on these fields, if they exclude at least a tenth of the passes. */
export const conditionsOn = (
  failures: FailureSummary,
  names: readonly string[],
  passed: readonly Settings[],
): Condition[] =>
  candidatesOf(failures)
    .filter((each) => names.includes(each.name) && matching([each], passed).length < passed.length * 0.9)
    .map((each) => byException(each, passed));

/** Narrows each condition to the values that the failures have, since the search leaves one bound open. */
const tightened = (conditions: readonly Condition[], { valuesBySetting }: FailureSummary): Condition[] =>
  [...new Set(conditions.map(({ name }) => name))].flatMap((name) => {
    const [own, values] = [conditions.filter((each) => each.name === name), valuesBySetting.get(name)];
    if (!values || (own.length === 1 && !own.some((each) => 'minimum' in each) && values.distinct.size > 1)) return own;
    const { distinct, minimum, maximum } = values;
    const isListed = Number.isNaN(minimum) || distinct.size === 1 || distinct.size === maximum - minimum + 1;
    if (!isListed) return { name, minimum, maximum };
    return distinct.size > maxTracked ? own : { name, values: [...distinct].sort(bySetting) };
  });

/** A word such as the mapping type is worth stating, even where the numeric conditions imply it. */
const isNamedChoice = (condition: Condition, passed: readonly Settings[]): boolean =>
  !isDerived(condition.name) &&
  'values' in condition &&
  condition.values.length === 1 &&
  /^[a-z]/i.test(typeof condition.values[0] === 'string' ? condition.values[0] : '') &&
  matching([condition], passed).length < passed.length * 0.9;

/** `slot != 0` says more than a list of every other slot. */
const byException = (condition: Condition, passed: readonly Settings[]): Condition => {
  const { name } = condition;
  const isLong = 'minimum' in condition || ('values' in condition && condition.values.length > 4);
  const seen = isLong ? [...new Set(passed.map((each) => each[name] ?? null))] : [];
  const except = seen.filter((value) => !allows(condition, value));
  return except.length > 0 && except.length <= 2 ? { name, except: except.sort(bySetting) } : condition;
};

const isConsecutive = (values: readonly Setting[]): boolean =>
  typeof values[0] === 'number' && values.at(-1) === values[0] + values.length - 1;

const lengthOf = (condition: Condition): number => {
  if ('minimum' in condition) return 3;
  const values = 'values' in condition ? condition.values : condition.except;
  return values.length > 1 && isConsecutive(values) ? 1.25 : values.length;
};

/** The length of a description, roughly in values listed. */
const descriptionLength = (conditions: readonly Condition[]): number =>
  conditions.reduce((sum, each) => sum + lengthOf(each) + (isDerived(each.name) ? 0.5 : 0), 0);

/** Repeatedly adds the condition that excludes the most remaining passes, so that none is redundant. */
const addBestConditions = (
  given: readonly Condition[],
  candidates: readonly Condition[],
  passed: readonly Settings[],
): readonly Condition[] => {
  const left = matching(given, passed);
  if (left.length === 0 || given.length >= maxConditions) return given;
  const [best] = candidates
    .map((condition) => ({ condition, rest: matching([condition], left) }))
    .sort(
      (one, other) =>
        one.rest.length - other.rest.length ||
        descriptionLength([one.condition]) - descriptionLength([other.condition]),
    );
  if (!best || best.rest.length > left.length * 0.9) return given;
  return addBestConditions(
    [...given.filter(({ name }) => name !== best.condition.name), best.condition],
    candidates,
    best.rest,
  );
};

/** Drops each condition that, given the others, excludes no pass, or is long and excludes few. */
const withoutNeedless = (
  conditions: readonly Condition[],
  given: readonly Condition[],
  passed: readonly Settings[],
  count: number,
): readonly Condition[] => {
  const base = matching(conditions, passed).length;
  const few = Math.min(count, passed.length) / 4;
  return conditions.reduceRight((kept, condition) => {
    const others = kept.filter((each) => each !== condition);
    const isBrief = given.some(({ name }) => name === condition.name) || lengthOf(condition) <= 2;
    return matching(others, passed).length - base <= (isBrief ? 0 : few) ? others : kept;
  }, conditions);
};

/**
 * The conditions that hold for the failures and exclude the passes, starting from `given`. A derived setting is used
 * only if it describes them better than the inputs do.
 */
export const sharedConditions = (
  failures: FailureSummary,
  passed: readonly Settings[],
  given: readonly Condition[] = [],
): Condition[] => {
  const candidates = candidatesOf(failures);
  const from = (some: readonly Condition[]): readonly Condition[] =>
    withoutNeedless(addBestConditions(tightened(given, failures), some, passed), given, passed, failures.count);
  const plain = from(candidates.filter(({ name }) => !isDerived(name)));
  const derived = from(candidates);
  const [left, leftByDerived] = [matching(plain, passed).length, matching(derived, passed).length];
  const wordsSaved = descriptionLength(plain) - descriptionLength(derived);
  const isShorter = leftByDerived <= left && wordsSaved > (derived.length < plain.length ? 2 : 0);
  const best = leftByDerived < left / 2 || isShorter ? derived : plain;
  // A long list of values that still matches passes is probably chance, and is dropped.
  const isExact = matching(best, passed).length === 0;
  const chosen = isExact || !failures.suite ? best : best.filter((each) => lengthOf(each) <= 3);
  const cases = candidates.filter(
    (each) => isNamedChoice(each, passed) && !chosen.some(({ name }) => name === each.name),
  );
  const order = [...failures.valuesBySetting.keys()];
  return [...chosen, ...cases]
    .sort((one, other) => order.indexOf(one.name) - order.indexOf(other.name))
    .map((condition) => byException(condition, passed));
};
