// Learns what the implementation does wrong, by repeatedly picking the hypothesis and region that explain the most
// failures.
import type { Suite } from '../suites/suite.js';
import { type Case, type FailedCase, isFreeOfSymptom, sizeOf, type Symptom } from './cases.js';
import { allowsAll } from './conditions.js';
import type { Hypothesis } from './hypothesis.js';
import type { Condition } from './finding.js';
import { isMisreadInput, type MisreadInputSearch } from './misread-inputs.js';
import { outputHypotheses } from './output-hypotheses.js';
import { createRegionFinder } from './regions.js';
import { sampleToProbe } from './samples.js';

/** Where the conditions hold, the implementation does what the hypothesis says. */
export interface MistakeRule {
  readonly conditions: readonly Condition[];
  readonly hypothesis: Hypothesis;
  /** The sampled failures that it accounts for, and no earlier rule does. */
  readonly members: readonly FailedCase[];
  /** For failures that two mistakes cause together: the rule with which they are counted. */
  readonly partOf?: MistakeRule;
  /** It only gathers what no learnt rule explains. */
  readonly isLeftover?: true;
}

interface Candidate extends Pick<MistakeRule, 'hypothesis' | 'partOf'> {
  /** Its last score. As other rules take failures away, only the bonus can raise it. */
  bound: number;
  fitting?: readonly number[];
  against?: readonly number[];
}

const mostRules = 16;
const mostCandidates = 64;
/**
 * In output values. Larger vectors would use up the budget of model calls, so misread inputs are learnt without them.
 */
const largestOutputToProbe = 2000;
/** Fewer failures than this may be a part of a wider mistake, and fit by chance. */
const leastForBonus = 16;

/** A rule that predicts nearly every wrong answer in its region is preferred to a vaguer one that covers more. */
const mostBonus = ({ mustVary }: Hypothesis): number => (mustVary ? 2 : 1);

/** Invalid inputs are grouped by the rule that they break. A format error or a missing answer needs no hypothesis. */
export const needsExplaining = ({ valid, formatError, kind }: Symptom): boolean =>
  valid && !formatError && kind !== 'missing';

export const applies = ({ conditions, hypothesis }: Omit<MistakeRule, 'members'>, failed: FailedCase): boolean =>
  allowsAll(conditions, failed.settings) && hypothesis.fits(failed);

export const symptomsOf = (members: readonly FailedCase[]): Symptom[] => [
  ...new Set(members.map(({ symptom }) => symptom)),
];

export const firstWrongOutputsOf = (symptoms: readonly Symptom[]): string[] => [
  ...new Set(symptoms.flatMap(({ firstWrong }) => firstWrong)),
];

const hasVariedEvidence = ({ mustVary }: Hypothesis, [first, ...others]: readonly FailedCase[]): boolean => {
  const kind = first && mustVary?.(first);
  return others.some((failed) => !mustVary || mustVary(failed) !== kind);
};

/** The hypotheses that several of the failures suggest, the commonest first. */
const recurring = (failures: Iterable<FailedCase>, suggest: (failed: FailedCase) => Hypothesis[]): Hypothesis[] => {
  const byKey = new Map<string, { readonly hypothesis: Hypothesis; readonly members: FailedCase[] }>();
  for (const failed of failures) {
    for (const hypothesis of suggest(failed)) {
      if (!byKey.has(hypothesis.key)) byKey.set(hypothesis.key, { hypothesis, members: [] });
      byKey.get(hypothesis.key)?.members.push(failed);
    }
  }
  return [...byKey.values()]
    .filter(({ hypothesis, members }) => hasVariedEvidence(hypothesis, members))
    .sort((one, other) => other.members.length * other.hypothesis.weight - one.members.length * one.hypothesis.weight)
    .slice(0, mostCandidates)
    .map(({ hypothesis }) => hypothesis);
};

/**
 * Whether the wrong answer results from misreading the input as `first` says, and then changing the output as `then`
 * says.
 */
const resultsFromBoth = (first: Hypothesis, then: Hypothesis, failed: FailedCase): boolean => {
  const expected =
    isMisreadInput(first) && !isMisreadInput(then) && then.family === undefined && first.outputFor(failed.input);
  return !!expected && then.fits({ ...failed, expected });
};

/** A hypothesis for failures that two mistakes cause together, which neither predicts alone. */
const overlapOf = (one: MistakeRule, other: MistakeRule, misreadInputs: MisreadInputSearch | undefined): Hypothesis => {
  const [first, second] = [one.hypothesis, other.hypothesis];
  const firstWrongOutputs = firstWrongOutputsOf(symptomsOf([...one.members, ...other.members]));
  const conditions = [...one.conditions, ...other.conditions];
  const together =
    isMisreadInput(first) && isMisreadInput(second) && misreadInputs?.hypothesisOf([...first.edits, ...second.edits]);
  return {
    key: `${first.key} with ${second.key}`,
    weight: 0.8,
    wouldMakeWrong: () => false,
    fits: (failed) => {
      const { firstWrong } = failed.symptom;
      if (!firstWrongOutputs.includes(firstWrong[0] ?? '') || !allowsAll(conditions, failed.settings)) return false;
      if (first.wouldMakeWrong(failed, firstWrong) && second.wouldMakeWrong(failed, firstWrong)) return true;
      return together
        ? together.fits(failed)
        : resultsFromBoth(first, second, failed) || resultsFromBoth(second, first, failed);
    },
  };
};

/** A list in which the first rule that applies to a failure explains it. */
export const learnRules = (
  suite: Suite,
  failures: readonly FailedCase[],
  passes: readonly Case[],
  misreadInputs: MisreadInputSearch | undefined,
): MistakeRule[] => {
  const cases = [...failures, ...passes];
  const findRegion = createRegionFinder(cases.map(({ settings }) => settings));
  const failureAt = (index: number): FailedCase => failures[index] as FailedCase;
  const open = new Set(failures.filter(({ symptom }) => needsExplaining(symptom)));
  const unprobed = new Set([...open].filter(({ symptom }) => symptom.firstWrong.length > 0));
  const wide = new Set(cases.filter(({ expected }) => sizeOf(expected) > largestOutputToProbe));
  const isTried = (hypothesis: Hypothesis, each: Case): boolean => !wide.has(each) || !isMisreadInput(hypothesis);
  const candidates = new Map<string, Candidate>();
  const rules: MistakeRule[] = [];

  const consider = (hypothesis: Hypothesis, partOf?: MistakeRule): void => {
    if (!candidates.has(hypothesis.key)) candidates.set(hypothesis.key, { hypothesis, partOf, bound: Infinity });
  };

  const openMembers = (candidate: Candidate): readonly number[] => {
    const { hypothesis } = candidate;
    if (!candidate.fitting && isMisreadInput(hypothesis) && misreadInputs?.isBudgetUsed()) return [];
    candidate.fitting ??= failures.flatMap((failed, at) =>
      open.has(failed) && isTried(hypothesis, failed) && hypothesis.fits(failed) ? at : [],
    );
    return candidate.fitting.filter((at) => open.has(failureAt(at)));
  };

  const ruleFrom = (
    candidate: Candidate,
    fitting: readonly number[],
  ): { rule: MistakeRule; score: number } | undefined => {
    const { hypothesis, partOf } = candidate;
    if (partOf) {
      const rule = { conditions: [], hypothesis, members: fitting.map(failureAt), partOf };
      return { rule, score: hypothesis.weight * fitting.length };
    }
    if (!candidate.against && isMisreadInput(hypothesis) && misreadInputs?.isBudgetUsed()) return undefined;
    const symptoms = symptomsOf(fitting.map(failureAt));
    const firstWrongOutputs = firstWrongOutputsOf(symptoms);
    candidate.against ??= cases.flatMap((each, at) =>
      isTried(hypothesis, each) &&
      symptoms.every((symptom) => isFreeOfSymptom(each, symptom)) &&
      hypothesis.wouldMakeWrong(each, firstWrongOutputs)
        ? at
        : [],
    );
    const region = findRegion(fitting, candidate.against);
    if (!region) return undefined;
    const { conditions, score } = region;
    const members = fitting.map(failureAt).filter(({ settings }) => allowsAll(conditions, settings));
    if (!hasVariedEvidence(hypothesis, members)) return undefined;
    const alike = [...open].filter(
      (failed) =>
        isTried(hypothesis, failed) && symptoms.includes(failed.symptom) && allowsAll(conditions, failed.settings),
    );
    const bonus = members.length >= Math.max(0.9 * alike.length, leastForBonus) ? mostBonus(hypothesis) : 1;
    return { rule: { conditions, hypothesis, members }, score: bonus * hypothesis.weight * score };
  };

  const bestRule = (): MistakeRule | undefined => {
    let best: { rule?: MistakeRule; score: number } = { score: 0 };
    const ranked = [...candidates.values()].map((candidate) => {
      const fitting = openMembers(candidate);
      const { hypothesis, bound } = candidate;
      return {
        candidate,
        fitting,
        bound: mostBonus(hypothesis) * Math.min(bound, hypothesis.weight * fitting.length),
      };
    });
    for (const { candidate, fitting, bound } of ranked.sort((one, other) => other.bound - one.bound)) {
      if (bound <= best.score) break;
      const found = ruleFrom(candidate, fitting);
      if (isMisreadInput(candidate.hypothesis)) candidate.bound = found?.score ?? 0;
      if (found && found.score > best.score) best = found;
    }
    return best.rule;
  };

  for (const hypothesis of recurring(open, (failed) => outputHypotheses(suite, failed))) consider(hypothesis);
  while (open.size > 0 && rules.length < mostRules) {
    const probed = sampleToProbe([...unprobed].filter((failed) => open.has(failed)));
    for (const failed of probed) unprobed.delete(failed);
    for (const hypothesis of misreadInputs ? recurring(probed, misreadInputs.probe) : []) consider(hypothesis);
    const best = bestRule();
    if (!best) break;
    const untried = [...open].filter((failed) => !isTried(best.hypothesis, failed) && applies(best, failed));
    const rule = { ...best, members: [...best.members, ...untried] };
    for (const failed of rule.members) open.delete(failed);
    for (const earlier of rule.partOf ? [] : rules)
      if (!earlier.partOf) consider(overlapOf(earlier, rule, misreadInputs), rule);
    if (isMisreadInput(rule.hypothesis)) consider(rule.hypothesis.asRejection);
    rules.push(rule);
  }
  return rules;
};
