import type { Coverage, Share, TableTally } from './result.js';

export const addShares = (shares: readonly Share[]): Share => ({
  selected: shares.reduce((sum, { selected }) => sum + selected, 0),
  answered: shares.reduce((sum, { answered }) => sum + answered, 0),
  answeredInFull: shares.reduce((sum, { answeredInFull }) => sum + answeredInFull, 0),
});

export const unanswered = (selected: number): Share => ({ selected, answered: 0, answeredInFull: 0 });

export const isWhole = ({ selected, answeredInFull }: Share): boolean => answeredInFull === selected;

/** What was selected and is in no table: the suites that a file lacks, and what a stopped run never reached. */
export interface Untallied {
  valid: number;
  invalid: number;
  unreached: number;
}

export const coverageOf = (
  tables: readonly TableTally[],
  untallied: Untallied,
  outputsNotCompared: Coverage['outputsNotCompared'],
): Coverage => {
  const shareOf = (kind: 'valid' | 'invalid'): Share =>
    addShares([...tables.map(({ coverage }) => coverage[kind]), unanswered(untallied[kind])]);
  const [valid, invalid] = [shareOf('valid'), shareOf('invalid')];
  const all = addShares([valid, invalid, unanswered(untallied.unreached)]);
  return { complete: isWhole(all), ...all, valid, invalid, outputsNotCompared };
};
