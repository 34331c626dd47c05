// Each file of cases/verdicts gives the result that its README states, through the harness and through grade.py.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { extract } from 'tar';
import { answer } from '../../../src/corpus/look-up.js';
import { packageRoot } from '../../../src/corpus/paths.js';
import { messageOf } from '../../../src/errors.js';
import { memoized } from '../../../src/memoized.js';
import { writePack } from '../../../src/pack/write-pack.js';
import type { Values } from '../../../src/reference/answer.js';
import type { SharedCheck } from '../main.js';
import { withVectorsAdded } from '../pack/added-vectors.js';
import { checkAnswers } from '../../../src/harness/answers/check.js';
import { ofHarness } from '../pack/reports.js';

type Expected = readonly [status: number, text: RegExp];

const ports = 'pdsch-antenna-ports';
const allPass = (count: number): Expected => [0, new RegExp(`\\b${count} vectors?: ${count} passed\\n`)];

const answerFiles: Readonly<Record<string, Expected>> = {
  'empty-lists-beside-grid.jsonl': [1, /ptrsPorts/],
  'two-ptrs-boosts.jsonl': allPass(1),
  'raw-with-spare-layers.jsonl': allPass(1),
  'another-order.jsonl': [1, /the right elements in (?:the wrong|another) order/i],
  'ditto.csv': [2, /line 3: a quote opens here/],
  'row-above-header.csv': [2, /line 1: this looks like a row/],
  'prefixed-error.xlsx': [2, /cell H\d: the formula there gives an error/],
  'chart-sheet.xlsx': allPass(4),
  'no-cell-references.xlsx': allPass(3),
  'merged-note.xlsx': allPass(4),
  'error-in-note.xlsx': allPass(4),
  'hidden-sheet.xlsx': [0, /\[old\]: it is hidden/],
  'joined.csv': allPass(2),
};

const rowFiles = { 'must-pass.jsonl': 0, 'must-fail.jsonl': 1 };

const cli = [process.execPath, join(packageRoot, 'dist/cli/main.js')];

const requireResult = ([command = '', ...args]: readonly string[], [status, text]: Expected): void => {
  const result = spawnSync(command, args, { encoding: 'utf8', timeout: 30_000 });
  const printed = result.stdout + result.stderr;
  assert.ok(result.status === status && text.test(printed), `${args.join(' ')}: exit ${result.status}\n${printed}`);
};

const unpacked = (release: string, suites: readonly string[], scratch: string): string => {
  const { file, folder } = writePack({ release, out: join(scratch, 'pack.tgz'), suites });
  const cwd = mkdtempSync(join(scratch, 'pack-'));
  extract({ file, cwd, sync: true });
  return join(cwd, folder);
};

interface Row {
  readonly release: string;
  readonly suite: string;
  readonly input?: Values;
}

const rowsOf = (path: string): Row[] =>
  readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Row);

export const check: SharedCheck = async (folder) => {
  const cases = join(folder, 'cases/verdicts');
  const scratch = mkdtempSync(join(tmpdir(), 'verdict-cases-'));
  const checks = new Map<string, () => unknown>();

  const pack = unpacked('rel18', [ports, 'pdsch-transmission', 'pusch-transmission'], scratch);
  for (const [name, expected] of Object.entries(answerFiles)) {
    const args = [...(name.endsWith('.jsonl') ? [] : ['--suite', ports]), join(cases, name)];
    checks.set(name, () => {
      requireResult([...cli, 'check', '--release', 'rel18', ...args], expected);
      requireResult(['python3', '-S', join(pack, 'grade.py'), 'check', ...args], expected);
    });
  }
  const packOf = memoized((release: string) => memoized((suite: string) => unpacked(release, [suite], scratch)));
  for (const [name, status] of Object.entries(rowFiles)) {
    rowsOf(join(cases, name)).forEach((row, at) =>
      checks.set(`${name}:${at + 1}`, async () => {
        const { release, suite, input } = row;
        const file = join(scratch, 'row.jsonl');
        writeFileSync(file, JSON.stringify(row));
        assert.equal((await ofHarness(checkAnswers({ release, file }))).status, status, 'the exit code of check');
        // grade.py has no model, so a vector outside the corpus is put into its pack.
        const added = input ? [answer(release, suite, input)] : [];
        const outcome = withVectorsAdded(packOf(release)(suite), { suite, file }, added);
        assert.equal(outcome.status, status, 'the exit code of grade.py');
      }),
    );
  }
  // grade.py has neither diff nor known failures.
  checks.set('draft-single-user-row', () =>
    requireResult([...cli, 'diff', 'rel18', join(cases, 'draft-single-user-row')], [1, /5\.1\.6\.2/]),
  );
  checks.set('slow-glob.txt', () => {
    const known = ['--known-failures', join(cases, 'slow-glob.txt')];
    const args = [...cli.slice(1), 'check', '--release', 'rel18', ...known, join(cases, 'joined.csv')];
    // The second that it may take is for the benchmark to measure. Here it must end by itself.
    assert.notEqual(spawnSync(process.execPath, args, { timeout: 10_000 }).status, null, 'no answer within 10 s');
  });

  const problems = readdirSync(cases)
    .filter((name) => !/\.(?:md|npy|cf32)$/.test(name) && !checks.has(name) && !(name in rowFiles))
    .map((name) => `${name} has no expected result here`);
  for (const [name, run] of checks) {
    try {
      await run();
    } catch (error) {
      problems.push(`${name}: ${messageOf(error).slice(0, 1500)}`);
    }
  }
  rmSync(scratch, { recursive: true });
  if (problems.length > 0) throw new Error(problems.join('\n      '));
  return `${checks.size} files and rows give their stated result`;
};
