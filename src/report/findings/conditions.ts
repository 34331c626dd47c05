import type { TableTally } from '../../harness/result.js';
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

/** What can be said in a few words about one field. `wide` fields take too many values for a few to mean much. */
const describe = (name: string, values: Values, count: number, wide: boolean): Condition | undefined => {
  const { distinct, minimum, maximum } = values;
  if (values.count < count) return undefined;
  const runs = [...distinct].filter((value) => typeof value !== 'number' || !distinct.has(value - 1)).length;
  const byChance = wide && distinct.size > 1 && distinct.size > count / 2;
  if (distinct.size <= maxTracked && runs <= maxListed && !byChance) {
    return { name, values: [...distinct].sort(bySetting) };
  }
  return Number.isNaN(minimum) || (byChance && count < 10) ? undefined : { name, minimum, maximum };
};

const allows = (condition: Condition, value: Setting | undefined): boolean =>
  'values' in condition
    ? condition.values.includes(value ?? null)
    : typeof value === 'number' && value >= condition.minimum && value <= condition.maximum;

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
  { spread, count }: { readonly spread: Spread; readonly count: number },
  passed: readonly Settings[],
  tallies: readonly TableTally[],
): Condition[] => {
  const candidates = [...spread].flatMap(([name, values]) => {
    const wide = !tallies.some(({ seen }) => name in seen);
    return describe(name, values, count, wide) ?? [];
  });
  const chosen = passed.length > 0 ? againstPassed(candidates, passed) : againstSeen(candidates, tallies);
  return candidates.filter((condition) => chosen.includes(condition));
};
