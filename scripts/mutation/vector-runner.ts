// A Stryker test runner whose only tests are the frozen vectors: one test for each suite of each release.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { InstrumenterContext } from '@stryker-mutator/api/core';
import { declareFactoryPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { DryRunStatus, MutantRunStatus, type TestRunner, TestStatus } from '@stryker-mutator/api/test-runner';
import type { Corpus } from '../../src/corpus/corpus.js';
import { outcomeOf, withTables } from './frozen.js';

const context = ((globalThis as { __stryker__?: InstrumenterContext }).__stryker__ ??= {});

/** The instrumented build, in the sandbox that Stryker starts this process in. */
const built = <Module>(path: string): Promise<Module> =>
  import(pathToFileURL(join(process.cwd(), 'dist', path)).href) as Promise<Module>;

interface Tests {
  readonly names: readonly string[];
  readonly passes: (name: string) => boolean;
}

const loadTests = async (): Promise<Tests> => {
  const { openCorpus } = await built<typeof import('../../src/corpus/corpus.js')>('corpus/corpus.js');
  const { releaseNames } = await built<typeof import('../../src/corpus/load-release.js')>('corpus/load-release.js');
  const { findSuite } = await built<typeof import('../../src/suites/registry.js')>('suites/registry.js');
  const { modelVector } = await built<typeof import('../../src/corpus/vector.js')>('corpus/vector.js');
  const corpora = new Map(releaseNames().map((name) => [name, openCorpus(name)]));
  const tests = [...corpora].flatMap(([release, { manifest }]) =>
    manifest.suites.map(({ name, count }) => ({ name: `${release} ${name}`, count })),
  );
  return {
    names: tests.sort((left, right) => left.count - right.count).map(({ name }) => name),
    passes: (name) => {
      const [releaseName = '', suiteName = ''] = name.split(' ');
      const corpus = corpora.get(releaseName) as Corpus;
      const release = withTables(corpus.release, (table) => ({ ...table }));
      return corpus
        .vectors(suiteName)
        .every((vector) => outcomeOf(modelVector, release, findSuite(suiteName), vector) === 'same');
    },
  };
};

const createRunner = (): TestRunner => {
  let loading: Promise<Tests> | undefined;
  const killed = (test: string, nrOfTests: number): Awaited<ReturnType<TestRunner['mutantRun']>> => ({
    status: MutantRunStatus.Killed,
    killedBy: [test],
    failureMessage: `${test} fails`,
    nrOfTests,
  });
  return {
    capabilities: () => ({ reloadEnvironment: false }),
    dryRun: async () => {
      const { names, passes } = await (loading ??= loadTests());
      const tests = names.map((name) => {
        context.currentTestId = name;
        const start = performance.now();
        const result = passes(name)
          ? { status: TestStatus.Success as const }
          : { status: TestStatus.Failed as const, failureMessage: 'stale vectors' };
        return { id: name, name, timeSpentMs: performance.now() - start, ...result };
      });
      context.currentTestId = undefined;
      return { status: DryRunStatus.Complete, tests, mutantCoverage: context.mutantCoverage };
    },
    mutantRun: async ({ activeMutant, mutantActivation, testFilter, hitLimit }) => {
      Object.assign(context, {
        activeMutant: mutantActivation === 'static' ? activeMutant.id : undefined,
        hitLimit: undefined,
      });
      const tests = await (loading ??= loadTests()).catch(() => undefined);
      if (!tests) return killed('loading the model', 0);
      Object.assign(context, { activeMutant: activeMutant.id, hitLimit, hitCount: 0 });
      const names = tests.names.filter((name) => testFilter?.includes(name) ?? true);
      const failing = names.find((name) => !tests.passes(name));
      return failing
        ? killed(failing, names.indexOf(failing) + 1)
        : { status: MutantRunStatus.Survived, nrOfTests: names.length };
    },
  };
};

export const strykerPlugins = [declareFactoryPlugin(PluginKind.TestRunner, 'vectors', createRunner)];
