import type { TableTally } from '../harness/grading/result.js';
import { type Case, isFreeOfSymptom, type Symptom } from './cases.js';
import type { FindingTally, GroupTally } from './tallies.js';
import { allowsAll, conditionsOn, type FailureSummary, sharedConditions } from './conditions.js';
import type { Condition, Finding, FindingGroup } from './finding.js';
import { hintsOf } from './hints.js';
import { isMisreadInput } from './misread-inputs.js';
import { counterexamples } from './pieces.js';
import { type Settings, settingOf } from './settings.js';
import { joinSettingValues } from './setting-values.js';

type Scope = Pick<Finding, 'shared' | 'passing' | 'unaffected'>;

const leastForPattern = 3;
const mostConditionsOfGroup = 3;

const settingsIn = (cases: readonly Case[]): Settings[] => cases.map(({ settings }) => settings);
const countInside = (conditions: readonly Condition[], all: readonly Settings[]): number =>
  all.filter((each) => allowsAll(conditions, each)).length;

/** One failure shows no pattern, so it is described by its input, without the fields left at their defaults. */
const wholeInput = ({ suite, valuesBySetting }: Required<FailureSummary>): Condition[] =>
  Object.entries(suite.input).flatMap(([name, field]) => {
    const values = [...(valuesBySetting.get(name)?.distinct ?? [])];
    return values[0] === settingOf(field.default) ? [] : { name, values };
  });

const scopeOf = (
  findingTally: FindingTally,
  failures: Required<FailureSummary>,
  withoutSymptom: readonly Case[],
): Scope => {
  const { mistake, symptoms, count } = findingTally;
  if (count === 1) return { shared: wholeInput(failures) };
  const right = settingsIn(withoutSymptom);
  // At best, a few conditions hold for every failure and for no right answer.
  const exact = sharedConditions(failures, right, mistake.conditions);
  if (countInside(exact, right) === 0 && exact.length <= Math.max(mistake.conditions.length + 2, 3)) {
    return { shared: exact };
  }
  const against = settingsIn(counterexamples(withoutSymptom, [...symptoms], mistake.hypothesis));
  // A pattern does not say which answers it makes wrong, so nothing counts against it.
  const hasNoCounterexample =
    against.length === 0 && !isMisreadInput(mistake.hypothesis) && countInside(exact, right) <= count;
  const needed = hasNoCounterexample ? exact : sharedConditions(failures, against, mistake.conditions);
  const misread = isMisreadInput(mistake.hypothesis) ? mistake.hypothesis.edits.map(({ field }) => field) : [];
  const unmentioned = misread.filter((field) => !needed.some(({ name }) => name === field));
  const shared = [...conditionsOn(failures, unmentioned, right), ...needed];
  const passing = countInside(shared, against);
  if (shared.length === 0 || (passing > count && passing > against.length / 10)) return { shared: [] };
  if (passing > 0) return { shared, passing };
  const unaffected = countInside(shared, right);
  if (unaffected === 0) return { shared };
  if (mistake.hypothesis.hint) return { shared, unaffected };
  const inside = countInside(exact, right);
  if (inside === 0) return { shared: exact };
  return inside < unaffected / 2 ? { shared: exact, passing: inside } : { shared, passing: unaffected };
};

const describeGroup = (
  { suite }: FindingTally,
  part: GroupTally,
  tallies: readonly TableTally[],
  rightInside: readonly Settings[],
): FindingGroup => {
  const { source, rule, count, valuesBySetting } = part;
  if (rule !== undefined) return { ...source, rule, count, shared: [] };
  const compared = tallies
    .filter(({ clause, table }) => clause === source.clause && table === source.table)
    .reduce((sum, { valid }) => sum + valid.total - valid.unsupported, 0);
  // Where a whole table fails, no conditions are needed.
  const needsConditions = count >= leastForPattern && !(part.isTallied && count === compared);
  const conditions = needsConditions ? sharedConditions({ suite, valuesBySetting, count }, rightInside) : [];
  const setsApart = conditions.length <= mostConditionsOfGroup && countInside(conditions, rightInside) === 0;
  return { ...source, count, ...(part.isTallied && { compared }), shared: setsApart ? conditions : [] };
};

/** The finding, and its group for each of the cluster's parts. `cases` are the suite's sampled failures and passes. */
export const describeFinding = (
  findingTally: FindingTally,
  cases: readonly Case[],
  tallies: readonly TableTally[],
): { finding: Finding; groups: Map<GroupTally, FindingGroup> } => {
  const { suite, count } = findingTally;
  const symptoms = [...findingTally.symptoms];
  const { kind, valid, cause } = symptoms[0] as Symptom;
  const parts = [...findingTally.parts.values()];
  const rightAnswers = cases.filter((each) => symptoms.every((symptom) => isFreeOfSymptom(each, symptom)));
  // Where nothing was right, the failures can still be told from those of other kinds.
  const others = cases.filter(({ symptom }) => symptom && symptom.valid === valid && symptom.kind !== kind);
  const withoutSymptom = rightAnswers.length > 0 || kind === 'wrong-output' ? rightAnswers : others;
  const failures = {
    suite,
    valuesBySetting: joinSettingValues(parts.map(({ valuesBySetting }) => valuesBySetting)),
    count,
  };
  // For invalid inputs that break several rules, the rule names are the best description.
  const scope = !valid && parts.length > 1 ? { shared: [] } : scopeOf(findingTally, failures, withoutSymptom);
  const needsNoGroupConditions = parts.length === 1 || scope.unaffected !== undefined;
  const rightInside = needsNoGroupConditions
    ? []
    : settingsIn(withoutSymptom).filter((each) => allowsAll(scope.shared, each));
  const groups = new Map(parts.map((part) => [part, describeGroup(findingTally, part, tallies, rightInside)]));
  const finding: Finding = {
    suite: suite.name,
    kind,
    count,
    valid: valid ? count : 0,
    invalid: valid ? 0 : count,
    ...(cause !== undefined && { cause }),
    fields: Object.keys(suite.output).filter((name) => findingTally.fields.has(name)),
    ...scope,
    hints: hintsOf(findingTally),
    groups: [...groups.values()].sort((left, right) => right.count - left.count),
  };
  return { finding, groups };
};
