import type { RunResult } from '../../harness/grading/result.js';
import { type FailureView, viewFailure } from './failure-view.js';
import { diagnose } from '../../diagnosis/diagnose.js';
import type { Finding, FindingGroup } from '../../diagnosis/finding.js';

export interface Examples {
  readonly finding: Finding;
  readonly failures: readonly FailureView[];
}

interface Choice {
  readonly quota: number;
  /** Neighbours differ too little to be worth showing together. */
  readonly stride: number;
  readonly views: FailureView[];
  met: number;
}

/** Short enough that a huge run is not read to its end. */
const longestStride = 25;

/** Deals out `budget` one at a time to each that wants more, so that a large claim cannot crowd out a small one. */
const deal = (claims: readonly number[], budget: number): number[] => {
  const shares = claims.map(() => 0);
  let left = budget;
  for (let round = 0; left > 0 && claims.some((claim) => claim > round); round++) {
    claims.forEach((claim, index) => {
      if (claim > round && left-- > 0) shares[index] = round + 1;
    });
  }
  return shares;
};

/** Each finding with the failures to show for it: `budget` in all, spread over the findings and their groups. */
export const examplesOf = (result: RunResult, budget: number, perFinding = budget): Examples[] => {
  const { findings, groupAt } = diagnose(result);
  const shares = deal(
    findings.map(({ count }) => Math.min(count, perFinding)),
    budget,
  );
  const picks = new Map<FindingGroup | undefined, Choice>();
  findings.forEach(({ groups }, index) => {
    const quotas = deal(
      groups.map(({ count }) => count),
      shares[index] ?? 0,
    );
    groups.forEach((group, at) => {
      const quota = quotas[at] ?? 0;
      picks.set(group, { quota, stride: Math.min(Math.floor(group.count / quota), longestStride), met: 0, views: [] });
    });
  });
  let wanted = shares.reduce((total, share) => total + share, 0);
  let index = 0;
  for (const failure of result.failures) {
    if (wanted === 0) break;
    const pick = picks.get(groupAt(index++));
    if (!pick || pick.views.length >= pick.quota || pick.met++ % pick.stride !== 0) continue;
    pick.views.push(viewFailure(failure));
    wanted--;
  }
  return findings.map((finding) => ({
    finding,
    failures: finding.groups.flatMap((group) => picks.get(group)?.views ?? []),
  }));
};
