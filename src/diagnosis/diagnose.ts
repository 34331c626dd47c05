import { loadRelease, releaseNames } from '../corpus/load-release.js';
import type { Counts, FailureKind, RunResult, TableTally } from '../harness/result.js';
import type { Release } from '../reference/release.js';
import { type Cluster, clusterFailures, type Part } from './clusters.js';
import { sharedConditions } from './conditions.js';
import type { Condition, Diagnosis, Finding, FindingGroup, Hint } from './finding.js';
import { patterns } from './hints.js';
import { mixUpHints } from './mix-ups.js';
import { type PassedInput, passedInputs, settingOf } from './settings.js';

const kindOrder: readonly FailureKind[] = ['error', 'wrong-output', 'rejected-valid', 'accepted-invalid', 'missing'];

const leastForPattern = 3;

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);
const compared = ({ total, unsupported }: Counts): number => total - unsupported;

const fieldsAdvice = ({ suite, fields, count }: Cluster): string => {
  const always = [...fields.keys()].filter((name) => fields.get(name) === count);
  const absent = always.length > 0 ? always : [...fields.keys()];
  const others = Object.keys(suite.output).filter((name) => !absent.includes(name) && !suite.output[name]?.optional);
  const advice = others.length > 0 ? `to compare only the rest, add --fields ${others.join(',')}` : 'check the names';
  return `: ${absent.join(', ')}; ${advice}`;
};

const hintsOf = (cluster: Cluster, release: Release | undefined): Hint[] => {
  const { suite, slip, count, samples, patterns: counts } = cluster;
  if (slip) {
    const advice = slip.name === 'missing-field' ? fieldsAdvice(cluster) : '';
    return [{ name: slip.name, message: slip.message + advice, count, of: count }];
  }
  // Only the most telling of the commonest patterns: the later ones follow from it.
  const least = Math.max(count * (2 / 3), Math.max(0, ...counts.values()) * 0.75);
  const pattern = patterns.find((each) => (counts.get(each) ?? 0) >= least);
  return [
    ...(release?.suites.includes(suite.name) ? mixUpHints(release, suite, samples) : []),
    ...(pattern ? [{ name: pattern.name, message: pattern.message, count: counts.get(pattern) ?? 0, of: count }] : []),
  ];
};

const describeGroup = (part: Part, tallies: readonly TableTally[], passed: readonly PassedInput[]): FindingGroup => {
  const { source, rule, count } = part;
  if (rule !== undefined) {
    const settings = passed.map((each) => each.settings);
    return { ...source, rule, count, shared: sharedConditions(part, settings, tallies) };
  }
  const own = tallies.filter(({ clause, table }) => clause === source.clause && table === source.table);
  const total = sum(own.map(({ valid }) => compared(valid)));
  // Where a whole table fails, what matters is what selects it.
  const whole = count === total;
  if (!whole && count < leastForPattern) return { ...source, count, compared: total, shared: [] };
  const settings = passed.flatMap(({ table, valid, settings }) =>
    valid && (whole || table === source.table) ? [settings] : [],
  );
  return { ...source, count, compared: total, shared: sharedConditions(part, settings, whole ? [] : own) };
};

/** One failure shows no pattern, so it is described by its input, without the fields left at their defaults. */
const wholeInput = ({ suite, spread }: Cluster): Condition[] =>
  Object.entries(suite.input).flatMap(([name, field]) => {
    const values = [...(spread.get(name)?.distinct ?? [])];
    return values[0] === (field.default === undefined ? null : settingOf(field.default)) ? [] : { name, values };
  });

const describeFinding = (
  cluster: Cluster,
  groups: readonly FindingGroup[],
  tallies: readonly TableTally[],
  passed: readonly PassedInput[],
  release: Release | undefined,
): Finding => {
  const { suite, kind, count, cause } = cluster;
  const invalid = sum(groups.map((group) => (group.rule === undefined ? 0 : group.count)));
  // Rightly rejected inputs say nothing about which valid ones go wrong.
  const peers = tallies.filter((tally) => invalid > 0 || tally.valid.total > 0);
  const tables = new Set(peers.flatMap(({ table, valid }) => (valid.passed > 0 ? [table] : [])));
  const settings = passed.flatMap(({ table, valid, settings }) =>
    invalid > 0 || (valid && tables.has(table)) ? [settings] : [],
  );
  const everyValid = invalid === 0 && count === sum(tallies.map(({ valid }) => compared(valid)));
  const severalRules = invalid === count && groups.length > 1;
  const shared = everyValid || severalRules ? [] : sharedConditions(cluster, settings, peers);
  return {
    suite: suite.name,
    kind,
    count,
    valid: count - invalid,
    invalid,
    ...(cause !== undefined && { cause }),
    fields: Object.keys(suite.output).filter((name) => cluster.fields.has(name)),
    shared: count === 1 ? wholeInput(cluster) : shared,
    hints: hintsOf(cluster, release),
    groups: groups.toSorted((left, right) => right.count - left.count),
  };
};

const diagnoseOnce = (result: RunResult): Diagnosis => {
  const { clusters, partOf } = clusterFailures(result.failures);
  const talliesOf = (name: string): TableTally[] => result.tables.filter(({ suite }) => suite === name);
  // A result names its release. For a user's own folder there is no model to ask, and the findings say less.
  const release = releaseNames().includes(result.corpus.release) ? loadRelease(result.corpus.release) : undefined;
  const passedBySuite = passedInputs(
    result.settled,
    release,
    [...new Set(clusters.map(({ suite }) => suite))].map((suite) => ({
      suite,
      passed: sum(talliesOf(suite.name).map(({ valid, invalid }) => valid.passed + invalid.passed)),
    })),
  );
  const groupsByPart = new Map<Part | undefined, FindingGroup>();
  const findings = clusters.map((cluster) => {
    const tallies = talliesOf(cluster.suite.name);
    const passed = passedBySuite.get(cluster.suite.name) ?? [];
    const groups = [...cluster.parts.values()].map((part) => {
      const group = describeGroup(part, tallies, passed);
      groupsByPart.set(part, group);
      return group;
    });
    return describeFinding(cluster, groups, tallies, passed, release);
  });
  return {
    findings: findings.sort(
      (left, right) => kindOrder.indexOf(left.kind) - kindOrder.indexOf(right.kind) || right.count - left.count,
    ),
    groupOf: (failure) => groupsByPart.get(partOf(failure)),
  };
};

const diagnoses = new WeakMap<RunResult, Diagnosis>();

/** The findings of a run, the gravest kind first. They are worked out once, however many reports ask. */
export const diagnose = (result: RunResult): Diagnosis => {
  const diagnosis = diagnoses.get(result) ?? diagnoseOnce(result);
  diagnoses.set(result, diagnosis);
  return diagnosis;
};
