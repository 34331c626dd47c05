// Runs each adapter under adapters/ with its real toolchain: as it is, and with one wrong port.
// Usage: npx tsx test/end-to-end/adapters.ts [LANGUAGE…]
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../src/corpus/paths.js';
import type { Counts, Failure } from '../../src/harness/grading/result.js';
import { dmrs, exec, step } from './support/steps.js';

interface Example {
  readonly language: string;
  readonly build?: readonly string[];
  /** What follows `run`, if it can be run live. */
  readonly live?: readonly string[];
  /** The command that turns requests.jsonl into answers.jsonl, if it works on files. */
  readonly onFiles?: readonly string[];
  /** The fewest vectors that it must pass in any release. */
  readonly passes: number;
  /** An edit that breaks value 11 of Table 7.3.1.2.2-1. */
  readonly fault: readonly [file: string, right: string, wrong: string];
}

const examples: readonly Example[] = [
  {
    language: 'c',
    build: 'gcc -std=c99 -Wall -Wextra -pedantic -Werror -fsanitize=address,undefined -o adapter adapter.c'.split(' '),
    live: ['--', './adapter'],
    passes: 1900,
    fault: ['adapter.c', '{0, 2}', '{0, 3}'],
  },
  {
    language: 'cpp',
    build: 'g++ -std=c++17 -Wall -Wextra -pedantic -Werror -fsanitize=undefined -o adapter adapter.cpp'.split(' '),
    live: ['--', './adapter'],
    passes: 150,
    fault: ['phy.hpp', '{0, 2}', '{0, 3}'],
  },
  {
    language: 'python',
    // Isolated and without site packages: the standard library alone.
    live: ['--', 'python3', '-I', '-S', 'adapter.py'],
    passes: 1900,
    fault: ['adapter.py', '[0, 2]', '[0, 3]'],
  },
  { language: 'javascript', live: ['--module', 'module.js'], passes: 1900, fault: ['module.js', '[0, 2]', '[0, 3]'] },
  {
    language: 'matlab',
    onFiles: ['octave-cli', '--no-history', '--eval', "answer_requests('requests.jsonl', 'answers.jsonl')"],
    passes: 1900,
    fault: ['pdsch_antenna_ports.m', '[0 2]', '[0 3]'],
  },
  {
    language: 'systemverilog',
    build: ['iverilog', '-g2012', '-o', 'bench.vvp', 'bench.sv', 'antenna_port_decoder.sv'],
    live: ['--', 'vvp', '-n', 'bench.vvp'],
    onFiles: ['vvp', '-n', 'bench.vvp', '+requests=requests.jsonl', '+answers=answers.jsonl'],
    passes: 16,
    fault: ['antenna_port_decoder.sv', "4'b0101", "4'b1001"],
  },
];

interface Report {
  readonly summary: Counts;
  readonly failures: readonly Failure[];
}

/** One report for each way in which the example can be run. */
const grade = (folder: string, { live, onFiles }: Example, release: string, status: number): Report[] => {
  const commands = live ? [dmrs('run', '--release', release, '--format', 'json', '--timeout', '60000', ...live)] : [];
  if (onFiles) {
    const suite = ['--release', release, '--suite', 'pdsch-antenna-ports', '--suite', 'ptrs-symbols'];
    writeFileSync(join(folder, 'requests.jsonl'), exec(folder, dmrs('requests', ...suite, '--format', 'jsonl')).stdout);
    exec(folder, onFiles);
    commands.push(dmrs('check', '--release', release, '--complete', '--format', 'json', 'answers.jsonl'));
  }
  return commands.map((command) => JSON.parse(exec(folder, command, status).stdout) as Report);
};

const plant = (folder: string, [file, right, wrong]: Example['fault']): void =>
  writeFileSync(join(folder, file), readFileSync(join(folder, file), 'utf8').replace(right, wrong));

const checkExample = (folder: string, example: Example): string => {
  cpSync(join(packageRoot, 'adapters', example.language), folder, { recursive: true });
  if (example.build) exec(folder, example.build);
  const counts = ['rel15', 'rel19'].map((release) => {
    const passed = grade(folder, example, release, 0).map(({ summary }) => summary.passed);
    assert(Math.min(...passed) >= example.passes, `${release}: expected ${example.passes} passes, got ${passed}`);
    return `${release} ${passed.join(' and ')}`;
  });

  plant(folder, example.fault);
  if (example.build) exec(folder, example.build);
  for (const { failures } of grade(folder, example, 'rel15', 1)) {
    assert.deepEqual(
      failures.map(({ id }) => id),
      ['pdsch-antenna-ports/type1.len1.cw1.v11'],
    );
  }
  return `passed ${counts.join(', ')}; a wrong port is found`;
};

/** The grids pass, and fail where the sequence starts from CRB 0 though CORESET 0 is the reference point. */
const checkGrids = (folder: string): string => {
  cpSync(join(packageRoot, 'adapters/numpy'), folder, { recursive: true });
  const suite = ['--release', 'rel18', '--suite', 'pdsch-transmission', '--only', 'valid'];
  writeFileSync(join(folder, 'requests.jsonl'), exec(folder, dmrs('requests', ...suite)).stdout);
  const graded = (status: number): Report => {
    exec(folder, ['python3', '-B', 'answer_requests.py', 'requests.jsonl', 'grids']);
    const { stdout } = exec(folder, dmrs('check', ...suite, '--format', 'json', 'grids/answers.jsonl'), status);
    return JSON.parse(stdout) as Report;
  };
  const { passed } = graded(0).summary;
  assert(passed >= 100, `expected 100 passes, got ${passed}`);
  plant(folder, ['phy.py', ' - 6 * reference_prb', '']);
  const { failures } = graded(1);
  assert.deepEqual(
    new Set(failures.map(({ input }) => `${input.rntiType} ${input.searchSpace}`)),
    new Set(['SI type0']),
  );
  return `${passed} grids pass; a wrong reference point fails ${failures.length}`;
};

/** The mapper passes all that it declares, and fails where the second symbol of a pair lacks its cover code. */
const checkMapper = (folder: string): string => {
  cpSync(join(packageRoot, 'adapters/example-phy'), folder, { recursive: true });
  const run = dmrs(
    'run',
    '--release',
    'rel15',
    '--suite',
    'pdsch-mapper',
    '--format',
    'json',
    '--',
    'node',
    'adapter.js',
  );
  const graded = (status: number): Report => JSON.parse(exec(folder, run, status).stdout) as Report;
  const { passed, total } = graded(0).summary;
  assert(passed >= 0.4 * total, `expected 40% of ${total} to pass, got ${passed}`);
  plant(folder, ['mapper.js', 'isSecondOfPair ? wt : 1', '1']);
  const { failures } = graded(1);
  for (const { id, input } of failures) assert(Math.max(...(input.ports as number[])) >= 4, `${id} has no w_t of -1`);
  return `${passed} of ${total} pass; a lost cover code fails ${failures.length}`;
};

const named = process.argv.slice(2);
for (const language of named.length > 0
  ? named
  : [...examples.map((example) => example.language), 'numpy', 'example-phy']) {
  step(language, (folder) => {
    if (language === 'numpy') return checkGrids(folder);
    if (language === 'example-phy') return checkMapper(folder);
    const example = examples.find((each) => each.language === language);
    assert(example, 'no such adapter');
    return checkExample(folder, example);
  });
}
