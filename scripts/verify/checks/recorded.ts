// Grades the recorded answers of real stacks with the real command, and compares the counts with their README.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../../src/corpus/paths.js';
import { messageOf } from '../../../src/errors.js';
import type { Counts, Failure, FailureKind } from '../../../src/harness/grading/result.js';
import type { SharedCheck } from '../main.js';

const kindOfColumn: Readonly<Record<string, FailureKind>> = {
  'Wrong output': 'wrong-output',
  'Rejects a valid input': 'rejected-valid',
  'Answers an invalid input': 'accepted-invalid',
};

/** Counts by the README's column names. */
type Figures = Readonly<Record<string, number>>;

interface Report {
  readonly summary: Counts;
  readonly failures: readonly Failure[];
}

const tabulated = (readme: string): Map<string, Figures> => {
  const [header = [], , ...rows] = (readme.match(/^\|.*\|$/gm) ?? []).map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  return new Map(
    rows.map(([file = '', ...cells]) => [
      file,
      Object.fromEntries(cells.map((cell, at) => [header[at + 1], Number(cell)])),
    ]),
  );
};

/** The files that a line of the README's prose names together with these words. */
const namedWith = (readme: string, words: string): string[] =>
  readme
    .split('\n')
    .filter((line) => line.includes(words))
    .flatMap((line) => line.match(/(?<=`)[\w-]+\.[\w-]+(?=`)/g) ?? []);

const grade = (release: string, path: string, suite: string, ...options: string[]): Report => {
  const main = join(packageRoot, 'dist/cli/main.js');
  const args = [main, 'check', '--release', release, '--suite', suite, '--format', 'json', ...options, path];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 1 << 28 });
  if (status !== 0 && status !== 1) throw new Error(stderr.trim());
  const report = JSON.parse(stdout) as Report;
  if (status !== Number(report.failures.length > 0))
    throw new Error(`exit ${status} with ${report.failures.length} failures`);
  return report;
};

const figuresOf = ({ summary, failures }: Report): Figures => ({
  Rows: summary.total,
  Passed: summary.passed,
  ...Object.fromEntries(
    Object.entries(kindOfColumn).map(([column, kind]) => [
      column,
      failures.filter((each) => each.kind === kind).length,
    ]),
  ),
});

const differences = (expected: Figures, actual: Figures): string[] =>
  Object.keys(expected).flatMap((name) =>
    expected[name] === actual[name] ? [] : [`${name}: expected ${expected[name]}, got ${actual[name]}`],
  );

/** Every output that the file gives must be compared, and without `--fields` each answer must lack the others. */
const checkPartial = (release: string, path: string, suite: string, lines: readonly string[]): string[] => {
  const outputs = lines.flatMap((line) => (JSON.parse(line) as { output?: object }).output ?? []);
  const given = [...new Set(outputs.flatMap((output) => Object.keys(output)))];
  const whole = grade(release, path, suite);
  const narrowed = grade(release, path, suite, '--fields', given.join(','));
  const wrongIn = ({ failures }: Report): Failure[] => failures.filter(({ kind }) => kind === 'wrong-output');
  const acceptedInvalid = whole.failures.filter(({ kind }) => kind === 'accepted-invalid').length;
  const wrongInGiven = wrongIn(whole).filter(({ fields }) => fields.some((name) => given.includes(name)));
  return [
    ...differences({ Rows: lines.length, 'Wrong output': outputs.length - acceptedInvalid }, figuresOf(whole)),
    ...differences({ Rows: lines.length, 'Wrong output': wrongInGiven.length }, figuresOf(narrowed)),
    ...(narrowed.summary.passed > whole.summary.passed ? [] : ['--fields passed no more rows']),
  ];
};

export const check: SharedCheck = (folder) => {
  const recorded = join(folder, 'recorded');
  const readme = readFileSync(join(recorded, 'README.md'), 'utf8');
  const release = /Counts against `(\w+)`/.exec(readme)?.[1];
  if (!release) throw new Error('the README names no release');
  const [table, allPassing, partial] = [
    tabulated(readme),
    namedWith(readme, 'every row'),
    namedWith(readme, '--fields'),
  ];
  const files = readdirSync(recorded).flatMap((file) => /^(.*)\.jsonl$/.exec(file)?.[1] ?? []);
  let rows = 0;

  const problemsOf = (name: string): string[] => {
    const [path, suite] = [join(recorded, `${name}.jsonl`), name.slice(name.indexOf('.') + 1)];
    const lines = readFileSync(path, 'utf8').trim().split('\n');
    rows += lines.length;
    if (partial.includes(name)) return checkPartial(release, path, suite, lines);
    const expected = allPassing.includes(name) ? { Rows: lines.length, Passed: lines.length } : table.get(name);
    return expected ? differences(expected, figuresOf(grade(release, path, suite))) : ['the README gives no counts'];
  };

  const names = new Set([...files, ...table.keys(), ...allPassing, ...partial]);
  const problems = [...names].flatMap((name) => {
    try {
      return problemsOf(name).map((problem) => `${name}: ${problem}`);
    } catch (error) {
      return [`${name}: ${messageOf(error)}`];
    }
  });
  if (problems.length > 0) throw new Error(problems.join('\n      '));
  return `${rows} answers in ${files.length} files give the counts of their README against ${release}`;
};
