import type { RunResult } from '../../harness/grading/result.js';
import { type FailureView, viewFailure } from './failure-view.js';
import { diagnose } from '../../diagnosis/diagnose.js';
import type { Finding, FindingGroup } from '../../diagnosis/finding.js';

export interface Examples {
  readonly finding: Finding;
  readonly failures: readonly FailureView[];
}

interface GroupExamples {
  readonly quota: number;
  /** Every nth failure is shown, since adjacent ones are much alike. */
  readonly stride: number;
  readonly views: FailureView[];
  seen: number;
}

/** Short enough that a huge run is not read to its end. */
const longestStride = 25;

/** Divides `budget` evenly, up to each count wanted, so that a large finding cannot crowd out a small one. */
const divideEvenly = (wantedCounts: readonly number[], budget: number): number[] => {
  const shares = wantedCounts.map(() => 0);
  let left = budget;
  for (let round = 0; left > 0 && wantedCounts.some((count) => count > round); round++) {
    wantedCounts.forEach((count, index) => {
      if (count > round && left-- > 0) shares[index] = round + 1;
    });
  }
  return shares;
};

/** Each finding with the failures to show for it: `budget` in all, spread over the findings and their groups. */
export const examplesOf = (result: RunResult, budget: number, perFinding = budget): Examples[] => {
  const { findings, groupAt } = diagnose(result);
  const shares = divideEvenly(
    findings.map(({ count }) => Math.min(count, perFinding)),
    budget,
  );
  const picks = new Map<FindingGroup | undefined, GroupExamples>();
  findings.forEach(({ groups }, index) => {
    const quotas = divideEvenly(
      groups.map(({ count }) => count),
      shares[index] ?? 0,
    );
    groups.forEach((group, at) => {
      const quota = quotas[at] ?? 0;
      picks.set(group, { quota, stride: Math.min(Math.floor(group.count / quota), longestStride), seen: 0, views: [] });
    });
  });
  let wanted = shares.reduce((total, share) => total + share, 0);
  let index = 0;
  for (const failure of result.failures) {
    if (wanted === 0) break;
    const pick = picks.get(groupAt(index++));
    if (!pick || pick.views.length >= pick.quota || pick.seen++ % pick.stride !== 0) continue;
    pick.views.push(viewFailure(failure));
    wanted--;
  }
  return findings.map((finding) => ({
    finding,
    failures: finding.groups.flatMap((group) => picks.get(group)?.views ?? []),
  }));
};
