import type { Counts, RunResult, TableTally } from '../../harness/grading/result.js';
import { counted, formatCount } from '../../text.js';

export const countNames = ['passed', 'failed', 'errors', 'unsupported', 'known'] as const;

export const addCounts = (all: readonly Counts[]): Counts => {
  const sum = { total: 0, passed: 0, failed: 0, errors: 0, unsupported: 0, known: 0 };
  for (const counts of all) for (const name of ['total', ...countNames] as const) sum[name] += counts[name];
  return sum;
};

export const byValidity = (tallies: readonly TableTally[]): Pick<TableTally, 'valid' | 'invalid'> => ({
  valid: addCounts(tallies.map(({ valid }) => valid)),
  invalid: addCounts(tallies.map(({ invalid }) => invalid)),
});

export const talliesBySuite = ({ tables }: RunResult): [string, TableTally[]][] =>
  [...new Set(tables.map(({ suite }) => suite))].map((name) => [name, tables.filter(({ suite }) => suite === name)]);

/** `12 valid vectors: 11 passed, 1 failed`. */
export const countsText = (counts: Counts, noun = 'vector'): string => {
  const parts = countNames
    .filter((name) => name === 'passed' || counts[name] > 0)
    .map((name) => {
      if (name === 'errors') return counted(counts.errors, 'error');
      return name === 'known' ? counted(counts.known, 'known failure') : `${formatCount(counts[name])} ${name}`;
    });
  return `${counted(counts.total, noun)}: ${parts.join(', ')}`;
};
