// A Stryker test runner whose only test is the frozen vectors.
import { readFileSync, writeFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { declareFactoryPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import {
  DryRunStatus,
  type MutantRunResult,
  MutantRunStatus,
  type TestRunner,
  TestStatus,
} from '@stryker-mutator/api/test-runner';
import { releaseNames } from '../../src/corpus/load-release.js';
import { type Coverage, recordCoverage, trialsFor } from './coverage.js';
import { type FrozenVector, frozenVectors, outcomeOf } from './frozen.js';
import { type Instrumented, instrumentedModel } from './instrumented.js';
import { type Model, model as unchanged } from './model.js';

/** In the sandbox, which all of Stryker's processes share. */
const coverageFile = 'coverage.bin';
const test = 'frozen vectors';

/** A mutant that takes more steps than this counts as an endless loop. A count, unlike a clock, is the same on a busy machine. */
const stepLimit = (usual: number): number => 1_000_000 + 20 * usual;

let stepsLeft = 0;
const step = (): void => {
  if (--stepsLeft < 0) throw new Error('too many steps');
};

const failure = (failureMessage: string): MutantRunResult =>
  stepsLeft < 0
    ? { status: MutantRunStatus.Timeout, reason: failureMessage }
    : { status: MutantRunStatus.Killed, killedBy: [test], failureMessage, nrOfTests: 1 };

const tryMutant = (
  mutant: string,
  { sites, loadMutant }: Instrumented,
  frozen: readonly FrozenVector[],
  coverage: Coverage,
): MutantRunResult => {
  let model: Model;
  try {
    stepsLeft = stepLimit(0);
    model = loadMutant(mutant, step);
  } catch {
    return failure('the model does not load');
  }
  for (const { index, steps } of trialsFor(mutant, sites, coverage)) {
    const each = frozen[index] as FrozenVector;
    stepsLeft = stepLimit(steps);
    if (outcomeOf(model, each) === 'same') continue;
    const name = `${each.release.name} ${each.vector.id}`;
    if (outcomeOf(unchanged, each) !== 'same') throw new Error(`an earlier mutant has damaged ${name}`);
    return failure(name);
  }
  return { status: MutantRunStatus.Survived, nrOfTests: 1 };
};

const createRunner = (): TestRunner => {
  let instrumented: Instrumented;
  let frozen: readonly FrozenVector[];
  let coverage: Coverage | undefined;
  return {
    capabilities: () => ({ reloadEnvironment: true }),
    init: async () => {
      instrumented = await instrumentedModel();
      frozen = frozenVectors(releaseNames());
    },
    dryRun: () => {
      const start = performance.now();
      writeFileSync(coverageFile, serialize(recordCoverage(instrumented, frozen)));
      const tests = [
        { id: test, name: test, timeSpentMs: performance.now() - start, status: TestStatus.Success as const },
      ];
      return Promise.resolve({ status: DryRunStatus.Complete, tests });
    },
    mutantRun: ({ activeMutant }) => {
      coverage ??= deserialize(readFileSync(coverageFile)) as Coverage;
      return Promise.resolve(tryMutant(activeMutant.id, instrumented, frozen, coverage));
    },
  };
};

export const strykerPlugins = [declareFactoryPlugin(PluginKind.TestRunner, 'vectors', createRunner)];
