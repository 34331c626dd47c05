// The cases from which causes are learnt. However large the run, their number and their size are bounded.
import { inputOfId } from '../harness/selection/input-of-id.js';
import type { Failure, RunResult } from '../harness/grading/result.js';
import { isRejected, type Values } from '../reference/answer.js';
import type { Release } from '../reference/release.js';
import { seededRandom } from '../suites/random.js';
import type { Loose } from '../suites/roles.js';
import type { Suite } from '../suites/suite.js';
import { askModel, type Case, type FailedCase, type FailureReader, outputOf, sizeOf, type Symptom } from './cases.js';
import { settingsOf, vectorSettings } from './settings.js';

const failuresPerSymptom = 800;
const passesPerSuite = 6000;
/** Output values held at once: of all the failures, and of one suite's passes. */
const mostValues = 1_500_000;
/** Even past the limit, `fewCases` cases are kept, and every case of up to `fewValues` values. */
const fewCases = 4;
const fewValues = 64;
const probesPerRound = 16;
const leastProbes = 4;

/**
 * Picks the fraction `share` of all indexes. Multiples of the golden ratio are evenly spread and avoid any period in
 * the rows.
 */
export const isSampled = (index: number, share: number): boolean => (index * 0.618_033_988_75) % 1 < share;

const weightOf = ({ expected, actual }: Pick<Case, 'expected' | 'actual'>): number => {
  const size = sizeOf(expected) + sizeOf(actual);
  return size > fewValues ? size : 0;
};

/** A fair sample of each symptom, so that a common one cannot crowd out a rare one. */
export const sampleFailures = (
  failures: Iterable<Failure>,
  readerOf: (suite: string) => FailureReader,
): Map<string, FailedCase[]> => {
  const pools = new Map<Symptom, { readonly suite: string; readonly kept: FailedCase[]; seen: number }>();
  const random = seededRandom(1);
  let held = 0;
  for (const failure of failures) {
    const reader = readerOf(failure.suite);
    const symptom = reader.symptomOf(failure);
    let pool = pools.get(symptom);
    if (!pool) pools.set(symptom, (pool = { suite: failure.suite, kept: [], seen: 0 }));
    const { kept } = pool;
    const place = pool.seen++ < failuresPerSymptom ? kept.length : random.integer(0, pool.seen - 1);
    if (place >= failuresPerSymptom || place > kept.length) continue;
    const weight = weightOf({ expected: outputOf<Values>(failure.expected), actual: outputOf<Loose>(failure.actual) });
    const growth = weight - weightOf(kept[place] ?? {});
    // A large vector may take only a part of the remaining space, which leaves some for small ones.
    if (growth > 0 && 16 * growth > mostValues - held && kept.length >= fewCases) continue;
    held += growth;
    kept[place] = reader.caseOf(failure);
  }
  const bySuite = new Map<string, FailedCase[]>();
  for (const { suite, kept } of pools.values()) bySuite.set(suite, [...(bySuite.get(suite) ?? []), ...kept]);
  return bySuite;
};

/** The ids of some passes of each suite, evenly spread. A pass under another reading says nothing of this one. */
export const samplePassedIds = (result: RunResult, suites: readonly string[]): Map<string, string[]> => {
  const samplers = new Map(
    suites.map((name) => {
      const tallies = result.tables.filter(({ suite }) => suite === name);
      const passed = tallies.reduce((sum, { valid, invalid }) => sum + valid.passed + invalid.passed, 0);
      return [name, { share: passesPerSuite / passed, seen: 0, ids: new Set<string>() }];
    }),
  );
  for (const { id, suite, status, readings } of suites.length > 0 ? result.settled : []) {
    const sampler = status === 'passed' && !readings ? samplers.get(suite) : undefined;
    if (sampler && isSampled(sampler.seen++, sampler.share)) sampler.ids.add(id);
  }
  return new Map([...samplers].map(([name, { ids }]) => [name, [...ids]]));
};

/** The passes with their right answers, in a shuffled order, up to `mostValues` output values. */
export const passedCases = (suite: Suite, ids: readonly string[], release: Release | undefined): Case[] => {
  const random = seededRandom(1);
  const shuffled = ids.map((id) => ({ id, rank: random.integer(0, 2 ** 30) })).sort((a, b) => a.rank - b.rank);
  const cases: Case[] = [];
  let held = 0;
  for (const { id } of shuffled) {
    const input = inputOfId(suite, id);
    if (!input) continue;
    const answer = release && askModel(suite, release, input);
    if (release && !answer) continue;
    if (!answer || isRejected(answer)) {
      cases.push({ input, valid: !answer, wrong: [], settings: settingsOf(suite, input) });
      continue;
    }
    const { output: expected, source, sources } = answer;
    const settings = vectorSettings(suite, input, expected, answer);
    cases.push({ input, valid: true, expected, wrong: [], settings, cited: { source, sources } });
    held += weightOf({ expected });
    if (held > mostValues) break;
  }
  return cases;
};

/** An even sample of each symptom. Small vectors are preferred, since the model answers them fastest. */
export const sampleToProbe = (failures: readonly FailedCase[]): FailedCase[] => {
  const symptoms = [...new Set(failures.map(({ symptom }) => symptom))];
  const each = Math.max(probesPerRound / symptoms.length, leastProbes);
  return symptoms.flatMap((symptom) => {
    const own = failures.filter((failed) => failed.symptom === symptom);
    const sizes = own.map(({ expected }) => sizeOf(expected));
    const limit =
      (sizes.toSorted((one, other) => one - other)[Math.max(sizes.length >> 2, leastProbes)] ?? Infinity) + fewValues;
    const narrow = own.filter((_, at) => (sizes[at] as number) <= limit);
    return narrow.filter((_, at) => isSampled(at, each / narrow.length));
  });
};
