import { UsageError } from '../errors.js';
import type { RunOptions } from '../harness/live/run.js';

/** For `run --feature`: the vectors that `diff` counts under it, in place of all that changed. */
export const featureSelection = async (
  { release, changedSince, supplied }: Pick<RunOptions, 'release' | 'changedSince' | 'supplied'>,
  feature: string | undefined,
): Promise<Pick<RunOptions, 'changedSince' | 'supplied'>> => {
  if (feature === undefined) return { changedSince, supplied };
  if (changedSince === undefined) throw new UsageError('--feature needs --changed-since RELEASE');
  if (supplied) throw new UsageError(`--feature cannot be combined with ${supplied.asTyped}`);
  const { featureVectors } = await import('../diff/features.js');
  const vectors = await featureVectors(changedSince, release, feature);
  return {
    changedSince: undefined,
    supplied: { asTyped: `--changed-since ${changedSince} --feature ${feature}`, vectors },
  };
};
