import type { TableTally } from '../harness/grading/result.js';
import { type Case, isSpared, type Symptom } from './cases.js';
import type { Cluster, Part } from './clusters.js';
import { allowsAll, conditionsOn, type Described, sharedConditions } from './conditions.js';
import type { Condition, Finding, FindingGroup } from './finding.js';
import { hintsOf } from './hints.js';
import { isNearby } from './nearby.js';
import { counterexamples } from './pieces.js';
import { type Settings, settingOf } from './settings.js';
import { joinSpreads } from './spread.js';

type Scope = Pick<Finding, 'shared' | 'passing' | 'unaffected'>;

const leastForPattern = 3;
const mostConditionsOfGroup = 3;

const settingsIn = (cases: readonly Case[]): Settings[] => cases.map(({ settings }) => settings);
const countInside = (conditions: readonly Condition[], all: readonly Settings[]): number =>
  all.filter((each) => allowsAll(conditions, each)).length;

/** One failure shows no pattern, so it is described by its input, without the fields left at their defaults. */
const wholeInput = ({ suite, spread }: Required<Described>): Condition[] =>
  Object.entries(suite.input).flatMap(([name, field]) => {
    const values = [...(spread.get(name)?.distinct ?? [])];
    return values[0] === settingOf(field.default) ? [] : { name, values };
  });

const scopeOf = (cluster: Cluster, failures: Required<Described>, spared: readonly Case[]): Scope => {
  const { fault, symptoms, count } = cluster;
  if (count === 1) return { shared: wholeInput(failures) };
  const right = settingsIn(spared);
  // At best, a few conditions hold for every failure and for no right answer.
  const exact = sharedConditions(failures, right, fault.conditions);
  if (countInside(exact, right) === 0 && exact.length <= Math.max(fault.conditions.length + 2, 3)) {
    return { shared: exact };
  }
  const against = settingsIn(counterexamples(spared, [...symptoms], fault.explanation));
  // A pattern does not say which answers it spoils, so nothing counts against it.
  const isOpen = against.length === 0 && !isNearby(fault.explanation) && countInside(exact, right) <= count;
  const needed = isOpen ? exact : sharedConditions(failures, against, fault.conditions);
  const misread = isNearby(fault.explanation) ? fault.explanation.edits.map(({ field }) => field) : [];
  const unsaid = misread.filter((field) => !needed.some(({ name }) => name === field));
  const shared = [...conditionsOn(failures, unsaid, right), ...needed];
  const passing = countInside(shared, against);
  if (shared.length === 0 || (passing > count && passing > against.length / 10)) return { shared: [] };
  if (passing > 0) return { shared, passing };
  const unaffected = countInside(shared, right);
  if (unaffected === 0) return { shared };
  if (fault.explanation.hint) return { shared, unaffected };
  const inside = countInside(exact, right);
  if (inside === 0) return { shared: exact };
  return inside < unaffected / 2 ? { shared: exact, passing: inside } : { shared, passing: unaffected };
};

const describeGroup = (
  { suite }: Cluster,
  part: Part,
  tallies: readonly TableTally[],
  rightInside: readonly Settings[],
): FindingGroup => {
  const { source, rule, count, spread } = part;
  if (rule !== undefined) return { ...source, rule, count, shared: [] };
  const compared = tallies
    .filter(({ clause, table }) => clause === source.clause && table === source.table)
    .reduce((sum, { valid }) => sum + valid.total - valid.unsupported, 0);
  // Where a whole table fails, its number says it all.
  const needsConditions = count >= leastForPattern && !(part.isTallied && count === compared);
  const conditions = needsConditions ? sharedConditions({ suite, spread, count }, rightInside) : [];
  const setsApart = conditions.length <= mostConditionsOfGroup && countInside(conditions, rightInside) === 0;
  return { ...source, count, ...(part.isTallied && { compared }), shared: setsApart ? conditions : [] };
};

/** The finding, and its group for each of the cluster's parts. `cases` are the suite's sampled failures and passes. */
export const describeCluster = (
  cluster: Cluster,
  cases: readonly Case[],
  tallies: readonly TableTally[],
): { finding: Finding; groups: Map<Part, FindingGroup> } => {
  const { suite, count } = cluster;
  const symptoms = [...cluster.symptoms];
  const { kind, valid, cause } = symptoms[0] as Symptom;
  const parts = [...cluster.parts.values()];
  const rightly = cases.filter((each) => symptoms.every((symptom) => isSpared(each, symptom)));
  // Where nothing was right, the failures can still be told from those of other kinds.
  const others = cases.filter(({ symptom }) => symptom && symptom.valid === valid && symptom.kind !== kind);
  const spared = rightly.length > 0 || kind === 'wrong-output' ? rightly : others;
  const failures = { suite, spread: joinSpreads(parts.map(({ spread }) => spread)), count };
  // Several rules say more than any conditions could.
  const scope = !valid && parts.length > 1 ? { shared: [] } : scopeOf(cluster, failures, spared);
  const isSettled = parts.length === 1 || scope.unaffected !== undefined;
  const rightInside = isSettled ? [] : settingsIn(spared).filter((each) => allowsAll(scope.shared, each));
  const groups = new Map(parts.map((part) => [part, describeGroup(cluster, part, tallies, rightInside)]));
  const finding: Finding = {
    suite: suite.name,
    kind,
    count,
    valid: valid ? count : 0,
    invalid: valid ? 0 : count,
    ...(cause !== undefined && { cause }),
    fields: Object.keys(suite.output).filter((name) => cluster.fields.has(name)),
    ...scope,
    hints: hintsOf(cluster),
    groups: [...groups.values()].sort((left, right) => right.count - left.count),
  };
  return { finding, groups };
};
