import type { Coverage, CoverageCounts, TableTally } from './result.js';

export const sumCoverage = (counts: readonly CoverageCounts[]): CoverageCounts => ({
  selected: counts.reduce((sum, { selected }) => sum + selected, 0),
  answered: counts.reduce((sum, { answered }) => sum + answered, 0),
  answeredInFull: counts.reduce((sum, { answeredInFull }) => sum + answeredInFull, 0),
});

export const unanswered = (selected: number): CoverageCounts => ({ selected, answered: 0, answeredInFull: 0 });

export const isFullyAnswered = ({ selected, answeredInFull }: CoverageCounts): boolean => answeredInFull === selected;

/** What was selected and is in no table: the suites that a file lacks, and what a stopped run never reached. */
export interface CountsOutsideTables {
  valid: number;
  invalid: number;
  unreached: number;
}

export const coverageOf = (
  tables: readonly TableTally[],
  outsideTables: CountsOutsideTables,
  outputsNotCompared: Coverage['outputsNotCompared'],
): Coverage => {
  const countsOf = (kind: 'valid' | 'invalid'): CoverageCounts =>
    sumCoverage([...tables.map(({ coverage }) => coverage[kind]), unanswered(outsideTables[kind])]);
  const [valid, invalid] = [countsOf('valid'), countsOf('invalid')];
  const all = sumCoverage([valid, invalid, unanswered(outsideTables.unreached)]);
  return { complete: isFullyAnswered(all), ...all, valid, invalid, outputsNotCompared };
};
