import { fileURLToPath } from 'node:url';
import { Stryker } from '@stryker-mutator/core';

const leastScore = 98;

/** Whether enough mutants of the model fail with the frozen vectors as the only test. */
export const mutateCode = async (files: readonly string[]): Promise<boolean> => {
  // Stryker's processes load the runner below, which is TypeScript.
  process.env.NODE_OPTIONS = `--import ${import.meta.resolve('tsx')}`;
  const results = await new Stryker({
    mutate: files.length > 0 ? [...files] : ['src/reference/**/*.ts'],
    plugins: [fileURLToPath(new URL('vector-runner.ts', import.meta.url))],
    testRunner: 'vectors',
    coverageAnalysis: 'perTest',
    buildCommand: 'tsc -p tsconfig.build.json --noCheck',
    ignorePatterns: ['dist', 'test', 'reports'],
    reporters: ['progress-append-only'],
    timeoutMS: 30_000,
    dryRunTimeoutMinutes: 15,
  }).runMutationTest();

  const survivors = results.filter(({ status }) => status !== 'Killed' && status !== 'Timeout');
  for (const { fileName, location, replacement = '', status } of survivors.sort(
    (left, right) =>
      left.fileName.localeCompare(right.fileName) || left.location.start.line - right.location.start.line,
  )) {
    const place = `${fileName.slice(fileName.lastIndexOf('src/'))}:${location.start.line}:${location.start.column}`;
    console.log(`${status}: ${place} to ${replacement.replace(/\s+/g, ' ').slice(0, 100)}`);
  }
  const killed = results.length - survivors.length;
  const score = (100 * killed) / results.length;
  const timeouts = results.filter(({ status }) => status === 'Timeout').length;
  console.log(
    `Code: ${killed} of ${results.length} mutants fail a vector (${score.toFixed(2)}%), ${timeouts} of them by never answering.`,
  );
  return score >= leastScore;
};
