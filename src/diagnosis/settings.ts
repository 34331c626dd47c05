import { inputOfId } from '../harness/input-of-id.js';
import type { Settled } from '../harness/result.js';
import { isRejected, type Value, type Values } from '../reference/answer.js';
import type { Release } from '../reference/release.js';
import type { Suite } from '../suites/suite.js';
import { formatValue } from '../suites/values.js';
import type { Setting } from './finding.js';

/** The traits and the fields of one input. Traits come first, and so win a tie with a field. */
export type Settings = Readonly<Record<string, Setting>>;

export const settingOf = (value: Value | undefined): Setting =>
  typeof value === 'object' ? formatValue(value) : (value ?? null);

export const settingsOf = (suite: Suite, input: Values): Settings => {
  // Not a spread: V8 adds properties to a spread copy many times more slowly.
  const settings: Record<string, Setting> = Object.assign({}, suite.traits?.(input));
  for (const name in suite.input) settings[name] = settingOf(input[name]);
  return settings;
};

export interface PassedInput {
  readonly table: string | undefined;
  /** False if it is known to have passed by being rejected. */
  readonly valid: boolean;
  readonly settings: Settings;
}

const maxPassed = 10_000;

/** Up to `maxPassed` passed inputs of each suite, evenly spread over the number that passed in it. */
export const passedInputs = (
  settled: Iterable<Settled>,
  release: Release | undefined,
  wanted: readonly { readonly suite: Suite; readonly passed: number }[],
): ReadonlyMap<string, readonly PassedInput[]> => {
  const samplers = new Map(
    wanted.map(({ suite, passed }) => [
      suite.name,
      { suite, share: maxPassed / passed, met: 0, kept: [] as PassedInput[] },
    ]),
  );
  for (const { id, suite, table, status } of wanted.length > 0 ? settled : []) {
    const sampler = status === 'passed' ? samplers.get(suite) : undefined;
    // Multiples of the golden ratio fall evenly without keeping step with a period in the rows.
    if (!sampler || (sampler.met++ * 0.618_033_988_75) % 1 >= sampler.share) continue;
    const input = inputOfId(sampler.suite, id);
    if (!input) continue;
    const valid = !release?.suites.includes(suite) || !isRejected(sampler.suite.answer(release, input));
    sampler.kept.push({ table, valid, settings: settingsOf(sampler.suite, input) });
  }
  return new Map([...samplers].map(([name, { kept }]) => [name, kept]));
};
