// Learns what the implementation does wrong: again and again, the explanation and region that account for most.
import type { Suite } from '../suites/suite.js';
import { type Case, type FailedCase, isSpared, sizeOf, type Symptom } from './cases.js';
import { allowsAll } from './conditions.js';
import type { Explanation } from './explanation.js';
import type { Condition } from './finding.js';
import { isNearby, type Nearby } from './nearby.js';
import { outputExplanations } from './output-explanations.js';
import { createRegionFinder } from './regions.js';
import { toProbe } from './samples.js';

/** Where the conditions hold, the implementation does what the explanation says. */
export interface Rule {
  readonly conditions: readonly Condition[];
  readonly explanation: Explanation;
  /** The sampled failures that it accounts for, and no earlier rule does. */
  readonly members: readonly FailedCase[];
  /** For failures that two faults cause together: the rule with which they are counted. */
  readonly partOf?: Rule;
  /** It only gathers what no learnt rule explains. */
  readonly isLeftover?: true;
}

interface Candidate extends Pick<Rule, 'explanation' | 'partOf'> {
  /** Its last score, which only the bonus can raise as other rules take failures away. */
  bound: number;
  fitting?: readonly number[];
  against?: readonly number[];
}

const mostRules = 16;
const mostCandidates = 64;
/** In output values. A few wider vectors would use up the model's effort, so a misreading is learnt without them. */
const widestToAsk = 2000;
/** Fewer failures than this may be a corner of a wider fault that fits by chance. */
const leastForBonus = 16;

/** A rule that gives nearly every wrong answer of its region goes before a vaguer one that would take in more. */
const mostBonus = ({ variety }: Explanation): number => (variety ? 2 : 1);

/** Invalid inputs are told apart by the rule that they break, and a slip or a missing answer explains itself. */
export const needsExplaining = ({ valid, slip, kind }: Symptom): boolean => valid && !slip && kind !== 'missing';

export const applies = ({ conditions, explanation }: Omit<Rule, 'members'>, failed: FailedCase): boolean =>
  allowsAll(conditions, failed.settings) && explanation.fits(failed);

export const symptomsOf = (members: readonly FailedCase[]): Symptom[] => [
  ...new Set(members.map(({ symptom }) => symptom)),
];

export const leadsOf = (symptoms: readonly Symptom[]): string[] => [...new Set(symptoms.flatMap(({ lead }) => lead))];

const isBorneOut = ({ variety }: Explanation, [first, ...others]: readonly FailedCase[]): boolean => {
  const kind = first && variety?.(first);
  return others.some((failed) => !variety || variety(failed) !== kind);
};

/** The explanations that several of the failures suggest, the commonest first. */
const recurring = (failures: Iterable<FailedCase>, suggest: (failed: FailedCase) => Explanation[]): Explanation[] => {
  const met = new Map<string, { readonly explanation: Explanation; readonly members: FailedCase[] }>();
  for (const failed of failures) {
    for (const explanation of suggest(failed)) {
      if (!met.has(explanation.key)) met.set(explanation.key, { explanation, members: [] });
      met.get(explanation.key)?.members.push(failed);
    }
  }
  return [...met.values()]
    .filter(({ explanation, members }) => isBorneOut(explanation, members))
    .sort((one, other) => other.members.length * other.explanation.weight - one.members.length * one.explanation.weight)
    .slice(0, mostCandidates)
    .map(({ explanation }) => explanation);
};

/** Whether the failure is what `then` makes of the answer to the input that `first` misreads. */
const follows = (first: Explanation, then: Explanation, failed: FailedCase): boolean => {
  const expected = isNearby(first) && !isNearby(then) && then.family === undefined && first.outputFor(failed.input);
  return !!expected && then.fits({ ...failed, expected });
};

/** Where two faults meet, the answer is that of neither. */
const overlapOf = (one: Rule, other: Rule, nearby: Nearby | undefined): Explanation => {
  const [first, second] = [one.explanation, other.explanation];
  const leads = leadsOf(symptomsOf([...one.members, ...other.members]));
  const conditions = [...one.conditions, ...other.conditions];
  const together = isNearby(first) && isNearby(second) && nearby?.explanationOf([...first.edits, ...second.edits]);
  return {
    key: `${first.key} with ${second.key}`,
    weight: 0.8,
    spoils: () => false,
    fits: (failed) => {
      const { lead } = failed.symptom;
      if (!leads.includes(lead[0] ?? '') || !allowsAll(conditions, failed.settings)) return false;
      if (first.spoils(failed, lead) && second.spoils(failed, lead)) return true;
      return together ? together.fits(failed) : follows(first, second, failed) || follows(second, first, failed);
    },
  };
};

/** A list in which the first rule that applies to a failure explains it. */
export const learnRules = (
  suite: Suite,
  failures: readonly FailedCase[],
  passes: readonly Case[],
  nearby: Nearby | undefined,
): Rule[] => {
  const cases = [...failures, ...passes];
  const findRegion = createRegionFinder(cases.map(({ settings }) => settings));
  const failureAt = (index: number): FailedCase => failures[index] as FailedCase;
  const open = new Set(failures.filter(({ symptom }) => needsExplaining(symptom)));
  const unprobed = new Set([...open].filter(({ symptom }) => symptom.lead.length > 0));
  const wide = new Set(cases.filter(({ expected }) => sizeOf(expected) > widestToAsk));
  const isTried = (explanation: Explanation, each: Case): boolean => !wide.has(each) || !isNearby(explanation);
  const candidates = new Map<string, Candidate>();
  const rules: Rule[] = [];

  const consider = (explanation: Explanation, partOf?: Rule): void => {
    if (!candidates.has(explanation.key)) candidates.set(explanation.key, { explanation, partOf, bound: Infinity });
  };

  const openMembers = (candidate: Candidate): readonly number[] => {
    const { explanation } = candidate;
    if (!candidate.fitting && isNearby(explanation) && nearby?.isSpent()) return [];
    candidate.fitting ??= failures.flatMap((failed, at) =>
      open.has(failed) && isTried(explanation, failed) && explanation.fits(failed) ? at : [],
    );
    return candidate.fitting.filter((at) => open.has(failureAt(at)));
  };

  const ruleFrom = (candidate: Candidate, fitting: readonly number[]): { rule: Rule; score: number } | undefined => {
    const { explanation, partOf } = candidate;
    if (partOf) {
      const rule = { conditions: [], explanation, members: fitting.map(failureAt), partOf };
      return { rule, score: explanation.weight * fitting.length };
    }
    if (!candidate.against && isNearby(explanation) && nearby?.isSpent()) return undefined;
    const symptoms = symptomsOf(fitting.map(failureAt));
    const leads = leadsOf(symptoms);
    candidate.against ??= cases.flatMap((each, at) =>
      isTried(explanation, each) &&
      symptoms.every((symptom) => isSpared(each, symptom)) &&
      explanation.spoils(each, leads)
        ? at
        : [],
    );
    const region = findRegion(fitting, candidate.against);
    if (!region) return undefined;
    const { conditions, worth } = region;
    const members = fitting.map(failureAt).filter(({ settings }) => allowsAll(conditions, settings));
    if (!isBorneOut(explanation, members)) return undefined;
    const alike = [...open].filter(
      (failed) =>
        isTried(explanation, failed) && symptoms.includes(failed.symptom) && allowsAll(conditions, failed.settings),
    );
    const bonus = members.length >= Math.max(0.9 * alike.length, leastForBonus) ? mostBonus(explanation) : 1;
    return { rule: { conditions, explanation, members }, score: bonus * explanation.weight * worth };
  };

  const bestRule = (): Rule | undefined => {
    let best: { rule?: Rule; score: number } = { score: 0 };
    const ranked = [...candidates.values()].map((candidate) => {
      const fitting = openMembers(candidate);
      const { explanation, bound } = candidate;
      return {
        candidate,
        fitting,
        bound: mostBonus(explanation) * Math.min(bound, explanation.weight * fitting.length),
      };
    });
    for (const { candidate, fitting, bound } of ranked.sort((one, other) => other.bound - one.bound)) {
      if (bound <= best.score) break;
      const found = ruleFrom(candidate, fitting);
      if (isNearby(candidate.explanation)) candidate.bound = found?.score ?? 0;
      if (found && found.score > best.score) best = found;
    }
    return best.rule;
  };

  for (const explanation of recurring(open, (failed) => outputExplanations(suite, failed))) consider(explanation);
  while (open.size > 0 && rules.length < mostRules) {
    const probed = toProbe([...unprobed].filter((failed) => open.has(failed)));
    for (const failed of probed) unprobed.delete(failed);
    for (const explanation of nearby ? recurring(probed, nearby.probe) : []) consider(explanation);
    const best = bestRule();
    if (!best) break;
    const untried = [...open].filter((failed) => !isTried(best.explanation, failed) && applies(best, failed));
    const rule = { ...best, members: [...best.members, ...untried] };
    for (const failed of rule.members) open.delete(failed);
    for (const earlier of rule.partOf ? [] : rules)
      if (!earlier.partOf) consider(overlapOf(earlier, rule, nearby), rule);
    if (isNearby(rule.explanation)) consider(rule.explanation.asRejection);
    rules.push(rule);
  }
  return rules;
};
