// grade.py and the harness run the same adapters.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ofGradePy, ofHarness } from '../../../scripts/verify/pack/reports.js';
import { runImplementation, type RunOptions } from '../../../src/harness/live/run.js';
import { dmrs, exec } from '../support/steps.js';
import { icarus } from './examples.js';

type Options = Pick<RunOptions, 'suites' | 'only' | 'complete' | 'fields' | 'timeout' | 'abortIsRejection'>;
type Case = readonly [status: number, command: string[], options?: Options];

export const flagsOf = ({ suites = [], only, complete, fields, timeout, abortIsRejection }: Options): string[] => [
  ...suites.flatMap((suite) => ['--suite', suite]),
  ...(only ? ['--only', only] : []),
  ...(complete ? ['--complete'] : []),
  ...(fields ? ['--fields', fields.join(',')] : []),
  ...(timeout ? ['--timeout', String(timeout)] : []),
  ...(abortIsRejection ? ['--abort-is-rejection'] : []),
];

const ports = { suites: ['pdsch-antenna-ports'] };

const behavioursByExitCode = [
  [
    'masks',
    'ports-1000',
    'floats',
    'quoted',
    'fields',
    'all-members',
    'chatty',
    'exit-now-and-then',
    'exit-after-rejection',
  ],
  [
    'bare-number',
    'true-for-1',
    'nan',
    'empty',
    'two-members',
    'duplicate',
    'crash',
    'exit',
    'always-crash',
    'crash-now-and-then',
    'abort-on-invalid',
  ],
  ['no-hello', 'protocol-2', 'misspelt-fields', 'no-fields', 'no-suites', 'only-rejects'],
];

const casesOf = (pack: string): Case[] => {
  const example = (path: string): string => join(pack, 'adapters', path);
  const script = fileURLToPath(new URL('faulty-adapter.py', import.meta.url));
  const faulty = (behaviour: string): string[] => ['python3', '-S', script, example('python'), behaviour];
  const python = ['python3', example('python/adapter.py')];
  const both = { suites: [...ports.suites, 'ptrs-symbols'] };
  return [
    [1, dmrs('serve', '--release', 'rel15'), ports],
    [0, python],
    [0, python, { ...ports, only: 'invalid' }],
    [0, python, { suites: ['ptrs-symbols'], complete: true }],
    [1, python, { ...ports, complete: true }],
    [2, python, { suites: ['ptrs-symbols', 'pdsch-grant'] }],
    [2, python, { suites: ['no-such-suite'] }],
    [2, [join(pack, 'no-such-program')], ports],
    [0, [join(pack, 'c-adapter')], ports],
    [0, ['vvp', '-n', join(pack, 'bench.vvp')], ports],
    ...behavioursByExitCode.flatMap((behaviours, status) =>
      behaviours.map((behaviour): Case => [status, faulty(behaviour), ports]),
    ),
    [0, faulty('abort-on-invalid'), { ...ports, abortIsRejection: true }],
    [0, faulty('abort-on-invalid'), { ...ports, abortIsRejection: true, only: 'invalid' }],
    [2, faulty('always-crash'), { ...ports, abortIsRejection: true, only: 'invalid' }],
    [0, faulty('true-for-1'), { ...ports, fields: ['ports'] }],
    [1, faulty('fields'), { ...ports, complete: true }],
    [1, faulty('crash-in-suite'), both],
    [1, faulty('hang'), { ...ports, timeout: 1500 }],
    [0, faulty('buffered'), { ...ports, timeout: 1500 }],
    [1, faulty('buffered-crash'), { ...ports, timeout: 1500 }],
  ];
};

const compare = async (pack: string, release: string, [status, command, options = {}]: Case): Promise<void> => {
  const name = [...flagsOf(options), '--', ...command];
  const expected = await ofHarness(runImplementation({ release, command, ...options }));
  assert.deepEqual({ name, ...ofGradePy(pack, 'run', name) }, { name, ...expected });
  assert.deepEqual({ name, status: expected.status }, { name, status });
};

export const checkServe = async (pack: string, release: string): Promise<string> => {
  await compare(pack, release, [0, dmrs('serve'), { complete: true }]);
  return "grade.py gives the harness's report on the model, in every suite";
};

export const checkAdapters = async (pack: string, release: string): Promise<string> => {
  exec(pack, ['cc', '-o', 'c-adapter', 'adapters/c/adapter.c']);
  exec(pack, [...icarus, 'adapters/systemverilog/bench.sv', 'adapters/systemverilog/antenna_port_decoder.sv']);
  const cases = casesOf(pack);
  for (const each of cases) await compare(pack, release, each);
  return `grade.py gives the harness's report on ${cases.length} runs, crashes and hangs included`;
};
