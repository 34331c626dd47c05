import type { FailureKind, RunResult } from '../harness/grading/result.js';
import { findSuite } from '../suites/registry.js';
import { type Case, createFailureReader, type FailureReader } from './cases.js';
import { clusterFailures, type SuiteFaults } from './clusters.js';
import { describeCluster } from './describe.js';
import { learnFaults } from './faults.js';
import type { Diagnosis, Finding, FindingGroup } from './finding.js';
import { createNearby } from './nearby.js';
import { passedCases, sampleFailures, samplePassedIds } from './samples.js';

const kindOrder: readonly FailureKind[] = ['error', 'wrong-output', 'rejected-valid', 'accepted-invalid', 'missing'];

const byGravity = (left: Finding, right: Finding): number =>
  Math.sign(left.invalid) - Math.sign(right.invalid) ||
  kindOrder.indexOf(left.kind) - kindOrder.indexOf(right.kind) ||
  right.count - left.count;

/** Learns the faults from a sample, counts every failure under one, and describes each against the right answers. */
const diagnoseOnce = (result: RunResult): Diagnosis => {
  const { release } = result;
  const readers = new Map<string, FailureReader>();
  const readerOf = (name: string): FailureReader => {
    if (!readers.has(name)) readers.set(name, createFailureReader(findSuite(name), release !== undefined));
    return readers.get(name) as FailureReader;
  };
  const sampled = sampleFailures(result.failures, readerOf);
  const passedIds = samplePassedIds(result, [...sampled.keys()]);
  const studies = new Map<string, SuiteFaults & { readonly cases: readonly Case[] }>();
  for (const [name, failures] of sampled) {
    const suite = findSuite(name);
    const passes = passedCases(suite, passedIds.get(name) ?? [], release);
    const attribute = learnFaults(suite, failures, passes, release && createNearby(suite, release));
    studies.set(name, { suite, caseOf: readerOf(name).caseOf, attribute, cases: [...failures, ...passes] });
  }

  const { clusters, partIndexes } = clusterFailures(result.failures, (name) => studies.get(name) as SuiteFaults);
  const groupsByIndex: FindingGroup[] = [];
  const findings = clusters.map((cluster) => {
    const { name } = cluster.suite;
    const tallies = result.tables.filter(({ suite }) => suite === name);
    const { finding, groups } = describeCluster(cluster, studies.get(name)?.cases ?? [], tallies);
    for (const [{ index }, group] of groups) groupsByIndex[index] = group;
    return finding;
  });
  return { findings: findings.sort(byGravity), groupAt: (index) => groupsByIndex[partIndexes[index] ?? -1] };
};

const diagnoses = new WeakMap<RunResult, Diagnosis>();

/** The findings of a run: those on valid inputs first, then by kind. They are worked out once, however many ask. */
export const diagnose = (result: RunResult): Diagnosis => {
  const diagnosis = diagnoses.get(result) ?? diagnoseOnce(result);
  diagnoses.set(result, diagnosis);
  return diagnosis;
};
