import type { Setting } from './finding.js';
import type { Settings } from './settings.js';

export const maxTracked = 128;

/** The values that one setting takes. Past `maxTracked` of them, only the bounds are whole. */
export interface Values {
  readonly distinct: Set<Setting>;
  /** NaN unless every value is a number. */
  minimum: number;
  maximum: number;
}

/** The values that each setting takes among some failures, in bounded memory. */
export type Spread = Map<string, Values>;

const add = (spread: Spread, name: string, value: Setting): void => {
  let values = spread.get(name);
  if (!values) spread.set(name, (values = { distinct: new Set(), minimum: Infinity, maximum: -Infinity }));
  if (values.distinct.has(value)) return;
  if (values.distinct.size <= maxTracked) values.distinct.add(value);
  values.minimum = Math.min(values.minimum, typeof value === 'number' ? value : NaN);
  values.maximum = Math.max(values.maximum, typeof value === 'number' ? value : NaN);
};

export const addToSpread = (spread: Spread, settings: Settings): void => {
  for (const name in settings) add(spread, name, settings[name] ?? null);
};

export const spreadOf = (cases: readonly { readonly settings: Settings }[]): Spread => {
  const spread: Spread = new Map();
  for (const { settings } of cases) addToSpread(spread, settings);
  return spread;
};

export const joinSpreads = (spreads: readonly Spread[]): Spread => {
  const whole: Spread = new Map();
  for (const [name, { distinct, minimum, maximum }] of spreads.flatMap((spread) => [...spread])) {
    const bounds = distinct.size > maxTracked ? [minimum, maximum] : [];
    for (const value of [...distinct, ...bounds]) add(whole, name, value);
  }
  return whole;
};
