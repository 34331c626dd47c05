import type { Setting } from './finding.js';
import type { Settings } from './settings.js';

export const maxTracked = 128;

/** The values that one setting takes. Past `maxTracked` of them, only the bounds stay exact. */
export interface Values {
  readonly distinct: Set<Setting>;
  /** NaN unless every value is a number. */
  minimum: number;
  maximum: number;
}

/** The values that each setting takes among some failures, in bounded memory. */
export type ValuesBySetting = Map<string, Values>;

const add = (valuesBySetting: ValuesBySetting, name: string, value: Setting): void => {
  let values = valuesBySetting.get(name);
  if (!values) valuesBySetting.set(name, (values = { distinct: new Set(), minimum: Infinity, maximum: -Infinity }));
  if (values.distinct.has(value)) return;
  if (values.distinct.size <= maxTracked) values.distinct.add(value);
  values.minimum = Math.min(values.minimum, typeof value === 'number' ? value : NaN);
  values.maximum = Math.max(values.maximum, typeof value === 'number' ? value : NaN);
};

export const addSettingValues = (valuesBySetting: ValuesBySetting, settings: Settings): void => {
  for (const name in settings) add(valuesBySetting, name, settings[name] ?? null);
};

export const settingValuesOf = (cases: readonly { readonly settings: Settings }[]): ValuesBySetting => {
  const valuesBySetting: ValuesBySetting = new Map();
  for (const { settings } of cases) addSettingValues(valuesBySetting, settings);
  return valuesBySetting;
};

export const joinSettingValues = (all: readonly ValuesBySetting[]): ValuesBySetting => {
  const whole: ValuesBySetting = new Map();
  for (const [name, { distinct, minimum, maximum }] of all.flatMap((valuesBySetting) => [...valuesBySetting])) {
    const bounds = distinct.size > maxTracked ? [minimum, maximum] : [];
    for (const value of [...distinct, ...bounds]) add(whole, name, value);
  }
  return whole;
};
