import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { Stryker } from '@stryker-mutator/core';
import { survives } from './survivor-reporter.js';

const minScore = 98;

/** The limits of a network choose the samples, and the catalogue of switches serves `diff`. No vector can show them. */
const changesNoAnswer = ['!src/reference/nr/network/**', '!src/reference/switches.ts'];

/** Whether enough mutants of the model fail a frozen vector. */
export const mutateCode = async (files: readonly string[]): Promise<boolean> => {
  // Stryker's processes load the plugins below, which are TypeScript.
  process.env.NODE_OPTIONS = `--import ${import.meta.resolve('tsx')}`;
  const results = await new Stryker({
    mutate: files.length > 0 ? [...files] : ['src/reference/**/*.ts', ...changesNoAnswer],
    plugins: ['vector-runner.ts', 'survivor-reporter.ts'].map((name) => fileURLToPath(new URL(name, import.meta.url))),
    testRunner: 'vectors',
    // The runner records the coverage of each vector itself.
    coverageAnalysis: 'off',
    // Each process holds every vector.
    concurrency: Number(process.env.MUTATION_WORKERS ?? Math.min(availableParallelism(), 4)),
    ignorePatterns: ['/dist', '/test', '/reports', '/tables', '/vectors'],
    disableTypeChecks: false,
    reporters: ['survivors', 'progress-append-only'],
    // Only for a loop that the runner's count of steps misses.
    timeoutMS: 120_000,
    dryRunTimeoutMinutes: 15,
  }).runMutationTest();

  const killed = results.filter((result) => !survives(result)).length;
  const score = (100 * killed) / results.length;
  const timeouts = results.filter(({ status }) => status === 'Timeout').length;
  console.log(
    `Code: ${killed} of ${results.length} mutants fail a vector (${score.toFixed(2)}%), ${timeouts} of them by never answering.`,
  );
  return score >= minScore;
};
