import { loadRelease, releaseLabel } from '../corpus/load-release.js';
import { unknownChoice, UsageError } from '../errors.js';
import { type ModuleImplementation, requireModuleImplementation } from '../harness/live/module-implementation.js';
import { runImplementation, type RunOptions } from '../harness/live/run.js';
import { inputsOfOption } from '../harness/selection/declared-inputs.js';
import { terminalReport } from '../report/run/terminal.js';
import { findSuite } from '../suites/registry.js';

const optionNames = [
  'release',
  'suites',
  'only',
  'where',
  'fields',
  'inputs',
  'ids',
  'knownFailures',
  'timeout',
  'complete',
] as const;

/** As for `run`. Without `suites`, those that both the implementation and the release have. */
export type ConformanceOptions = Pick<RunOptions, (typeof optionNames)[number]>;

/** Options of `runImplementation` that are not in the type, and have always taken effect from JavaScript. */
const untypedOptions: readonly (keyof RunOptions)[] = [
  'updateKnownFailures',
  'updateCommand',
  'changedSince',
  'random',
  'shard',
  'signal',
  'trace',
  'onProgress',
];

/** A misspelt option would otherwise silently change what is tested. */
const requireKnownOptions = (options: ConformanceOptions): void => {
  if (typeof options?.release !== 'string') throw new UsageError("expected options such as { release: 'rel18' }");
  const unknown = Object.keys(options).find((key) => ![...optionNames, ...untypedOptions].some((name) => name === key));
  if (unknown !== undefined) throw unknownChoice('option', unknown, optionNames);
  const notList = (['suites', 'where', 'fields', 'ids'] as const).find((name) => !Array.isArray(options[name] ?? []));
  if (notList) throw new UsageError(`option ${notList}: expected a list, got ${JSON.stringify(options[notList])}`);
};

interface TestGlobals {
  readonly describe?: (name: string, body: () => void) => void;
  readonly test?: (name: string, body: () => Promise<void>, timeout: number) => void;
}

/** The harness times each vector, so a suite needs no limit of jest's. */
const noTimeout = 2 ** 31 - 1;

const suitesToTest = (implementation: ModuleImplementation, options: ConformanceOptions): readonly string[] => {
  const offered = Object.keys(requireModuleImplementation(implementation, 'implementation').suites);
  requireKnownOptions(options);
  const release = loadRelease(options.release);
  // A misspelt suite would otherwise be skipped silently.
  for (const name of offered) findSuite(name);
  if (options.suites?.length) return [...new Set(options.suites)].map((name) => findSuite(name, release).name);
  const shared = offered.filter((name) => release.suites.includes(name));
  if (shared.length > 0) return shared;
  throw new UsageError(
    `${implementation.name} has none of the suites of ${release.name}: ${release.suites.join(', ')}`,
  );
};

/** For use inside a test. Rejects with the report where `run` would not exit 0. */
export const expectConformance = async (
  implementation: ModuleImplementation,
  options: ConformanceOptions,
): Promise<void> => {
  const defaultSuites = suitesToTest(implementation, options);
  const result = await runImplementation({ ...options, defaultSuites, implementation });
  if (result.verdict !== 'conforms') throw new Error([...terminalReport(result)].join(''));
};

/** `globals` are the test file's, which are not this module's when it is loaded outside jest's sandbox. */
export const declareTests = (
  globals: object,
  implementation: ModuleImplementation,
  options: ConformanceOptions,
): void => {
  const { describe, test } = globals as TestGlobals;
  if (!describe || !test) {
    throw new UsageError('describe and test are not global here; call expectConformance in a test of your own');
  }
  const suites = suitesToTest(implementation, options);
  // A list of inputs is for all the suites together, and one suite alone may lack a name in it.
  const inputs =
    options.inputs &&
    inputsOfOption(
      options.inputs,
      suites.map((name) => findSuite(name)),
    );
  describe(`${implementation.name} conforms to ${releaseLabel(loadRelease(options.release))}`, () => {
    for (const suite of suites) {
      test(suite, () => expectConformance(implementation, { ...options, inputs, suites: [suite] }), noTimeout);
    }
  });
};
