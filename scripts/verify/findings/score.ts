import { diagnose } from '../../../src/diagnosis/diagnose.js';
import type { Failure, RunResult } from '../../../src/harness/grading/result.js';

export interface Score {
  /** The faults that are the only cause of some failure. Others cannot be told apart by any means. */
  readonly faults: readonly string[];
  /** Those of them that have no finding of their own. */
  readonly missed: readonly string[];
  readonly findings: number;
}

/**
 * A fault has a finding of its own if one finding holds more than half of the failures that it alone causes, and it has
 * a part in at least nine in ten of that finding's failures. `faultsBehind` must not look at the diagnosis.
 */
export const scoreFindings = (result: RunResult, faultsBehind: (failure: Failure) => readonly string[]): Score => {
  const { findings, groupAt } = diagnose(result);
  const labelled = [...result.failures].map((failure, index) => ({
    faults: faultsBehind(failure),
    finding: findings.find(({ groups }) => groups.some((group) => group === groupAt(index))),
  }));
  const lone = labelled.filter(({ faults }) => faults.length === 1);
  const hasOwnFinding = (fault: string): boolean => {
    const own = lone.filter(({ faults }) => faults[0] === fault);
    return findings.some(
      (each) =>
        own.filter(({ finding }) => finding === each).length > own.length / 2 &&
        labelled.filter(({ finding, faults }) => finding === each && faults.includes(fault)).length >= 0.9 * each.count,
    );
  };
  const faults = [...new Set(lone.flatMap((each) => each.faults))];
  return { faults, missed: faults.filter((fault) => !hasOwnFinding(fault)), findings: findings.length };
};
