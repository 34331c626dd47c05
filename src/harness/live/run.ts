import { resolve } from 'node:path';
import { type Corpus, openCorpus } from '../../corpus/corpus.js';
import { releaseNames } from '../../corpus/load-release.js';
import { suites } from '../../suites/registry.js';
import { createGrader } from '../grading/grader.js';
import type { Adapter, AdapterSettings } from './adapter.js';
import { createAsker } from './asker.js';
import type { CommandLine } from './child.js';
import { moduleCommand, objectAdapter } from './module-adapter.js';
import { defaultTimeout, requireRunOptions, type RunOptions } from './options.js';
import { planRun, prepareWhile } from './plan.js';
import { startProcessAdapter } from './process-adapter.js';
import { interrupted, runPlan } from './run-loop.js';
import { type SavedAnswers, saveAnswers } from './saved-answers.js';
import { requireModuleImplementation } from './module-implementation.js';
import { abridge, type AdapterHello, type HarnessHello, protocolVersion } from '../protocol/messages.js';
import type { RunResult } from '../grading/result.js';
import { withVectors } from '../selection/supplied-vectors.js';

export type { RunOptions, RunProgress } from './options.js';

/** Adapters use the release's name. For a corpus folder, `serve` also needs the path to find its tables. */
const helloFor = (corpus: Corpus, nameOrPath: string): HarnessHello => ({
  protocol: protocolVersion,
  release: corpus.manifest.release,
  ...(!releaseNames().includes(nameOrPath) && { path: resolve(nameOrPath) }),
});

const startAdapter = async (options: RunOptions, settings: AdapterSettings): Promise<Adapter> => {
  const { command, module, implementation } = options;
  if (command) return startProcessAdapter(command as CommandLine, settings);
  if (module !== undefined) return startProcessAdapter(moduleCommand(module), settings);
  return objectAdapter(requireModuleImplementation(implementation, 'implementation'), settings);
};

/** Without this notice, a misspelt suite would look like an unsupported one. */
const unknownSuiteNotices = (hello: AdapterHello): string[] => {
  const named = new Set([...hello.suites, ...Object.keys(hello.fields ?? {})]);
  const unknown = [...named].filter((name) => !suites.some((suite) => suite.name === name));
  return unknown.length > 0 ? [`the adapter lists suites that do not exist: ${abridge(unknown.join(', '))}`] : [];
};

/**
 * Tests an adapter process, a module file or an object against a release. Faults of the implementation are in the
 * result; a `UsageError` means that the run could not begin.
 */
export const runImplementation = async (options: RunOptions): Promise<RunResult> => {
  requireRunOptions(options);
  const frozen = openCorpus(options.release);
  const corpus = options.supplied ? withVectors(frozen, options.supplied) : frozen;
  const grader = createGrader(corpus, {
    ...options,
    needsSupport: options.complete,
    isVectorCountBounded: !options.random,
  });
  const plan = planRun(corpus, grader, options);
  const { narrowedBy } = plan;
  const { timeout = defaultTimeout, trace } = options;

  // A signal of its own, so that a failure of the harness also ends the adapter.
  const ending = new AbortController();
  const { signal } = ending;
  const end = (): void => ending.abort();
  if (options.signal?.aborted) end();
  options.signal?.addEventListener('abort', end);
  let starting: Promise<Adapter> | undefined;
  let adapter: Adapter | undefined;
  let saved: SavedAnswers | undefined;
  try {
    starting = startAdapter(options, { hello: helloFor(corpus, options.release), timeout, signal, trace });
    // Random inputs are drawn inside what the hello declares, so they must wait for it.
    if (!options.random) await prepareWhile(starting, plan);
    adapter = await starting;
    const { hello } = adapter;
    const implementation = { name: hello.name, ...(hello.version !== undefined && { version: hello.version }) };
    grader.declare(hello);
    if (options.saveAnswers !== undefined || options.hashAnswers) {
      saved = saveAnswers(options.saveAnswers, { ...hello, inputs: grader.inputs() });
    }
    const supported = grader.suites.filter((suite) => hello.suites.includes(suite));
    const askable = { vectors: (suite: string) => corpus.vectors(suite).filter(grader.canAsk) };
    const asker = createAsker(adapter, askable, supported, signal);
    const { stopped, notices } = await runPlan({ options, plan, adapter, asker, grader, signal, saved });
    const allNotices = [...unknownSuiteNotices(hello), ...plan.notices(), ...notices];
    return grader.finish({
      implementation,
      stopped,
      notices: allNotices,
      narrowedBy,
      shard: plan.shard(),
      unrepeatedCrashes: adapter.unrepeatedCrashes?.(),
      answers: saved && [{ file: options.saveAnswers, sha256: saved.sha256() }],
    });
  } catch (error) {
    if (adapter || !signal.aborted) throw error;
    const implementation = { name: options.module ?? options.command?.join(' ') ?? '' };
    const stopped = { reason: interrupted, notRun: plan.countRest() };
    return grader.finish({ implementation, stopped, narrowedBy, shard: plan.shard() });
  } finally {
    options.signal?.removeEventListener('abort', end);
    end();
    await (await starting?.catch(() => undefined))?.close();
    saved?.close();
  }
};
