import type { FailureKind, RunResult } from '../harness/grading/result.js';
import { memoized } from '../memoized.js';
import { findSuite } from '../suites/registry.js';
import { type Case, createFailureReader } from './cases.js';
import { tallyFailures, type SuiteMistakes } from './tallies.js';
import { describeFinding } from './describe.js';
import { learnMistakes } from './mistakes.js';
import type { Diagnosis, Finding, FindingGroup } from './finding.js';
import { createMisreadInputSearch } from './misread-inputs.js';
import { passedCases, sampleFailures, samplePassedIds } from './samples.js';

const kindOrder: readonly FailureKind[] = ['error', 'wrong-output', 'rejected-valid', 'accepted-invalid', 'missing'];

const bySeverity = (left: Finding, right: Finding): number =>
  Math.sign(left.invalid) - Math.sign(right.invalid) ||
  kindOrder.indexOf(left.kind) - kindOrder.indexOf(right.kind) ||
  right.count - left.count;

/**
 * Learns the mistakes from a sample, assigns every failure to one, and describes how each differs from the right
 * answers.
 */
const diagnoseOnce = (result: RunResult): Diagnosis => {
  const { release } = result;
  const readerOf = memoized((name: string) => createFailureReader(findSuite(name), release !== undefined));
  const sampled = sampleFailures(result.failures, readerOf);
  const passedIds = samplePassedIds(result, [...sampled.keys()]);
  const bySuite = new Map<string, SuiteMistakes & { readonly cases: readonly Case[] }>();
  for (const [name, failures] of sampled) {
    const suite = findSuite(name);
    const passes = passedCases(suite, passedIds.get(name) ?? [], release);
    const attribute = learnMistakes(suite, failures, passes, release && createMisreadInputSearch(suite, release));
    bySuite.set(name, { suite, caseOf: readerOf(name).caseOf, attribute, cases: [...failures, ...passes] });
  }

  const { findingTallies, groupIndexes } = tallyFailures(result.failures, (name) => bySuite.get(name) as SuiteMistakes);
  const groupsByIndex: FindingGroup[] = [];
  const findings = findingTallies.map((findingTally) => {
    const { name } = findingTally.suite;
    const tallies = result.tables.filter(({ suite }) => suite === name);
    const { finding, groups } = describeFinding(findingTally, bySuite.get(name)?.cases ?? [], tallies);
    for (const [{ index }, group] of groups) groupsByIndex[index] = group;
    return finding;
  });
  return { findings: findings.sort(bySeverity), groupAt: (index) => groupsByIndex[groupIndexes[index] ?? -1] };
};

// Not `memoized`, which would keep every run in memory.
const diagnoses = new WeakMap<RunResult, Diagnosis>();

/** The findings of a run: those on valid inputs first, then by kind. They are worked out once, however many ask. */
export const diagnose = (result: RunResult): Diagnosis => {
  const diagnosis = diagnoses.get(result) ?? diagnoseOnce(result);
  diagnoses.set(result, diagnosis);
  return diagnosis;
};
