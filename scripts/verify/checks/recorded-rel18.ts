// Holds the recorded rel18 answers for the suites of version 1.0.0 to the counts in their README.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkAnswers } from '../../../src/harness/check.js';
import type { SharedCheck } from '../main.js';

/** The README counts against corpus 1.0.0. This many of a file's failures there are other readings, which now pass. */
const otherReadings: Readonly<Record<string, number>> = {
  'ngapp.pusch-ptrs-association': 21,
};

/** File to the number of its rows that fail. A row of the table may list several files, and `ran4.*` for all of a source. */
const tabulatedFailures = (readme: string, files: readonly string[]): Map<string, number> => {
  const section = /## Released suites([^]*?)\n## /.exec(readme)?.[1] ?? '';
  const rows = (section.match(/^\|.*\|$/gm) ?? []).slice(2).map((line) => line.split('|').map((cell) => cell.trim()));
  return new Map(
    rows.flatMap(([, names = '', , failed = '']) => {
      const counts = failed.split(', ').map(Number);
      return names.split(', ').flatMap((name, at) => {
        const matching = name.endsWith('*') ? files.filter((file) => file.startsWith(name.slice(0, -1))) : [name];
        return matching.map((file) => [file, counts[at] ?? Number(failed)] as const);
      });
    }),
  );
};

export const check: SharedCheck = async (folder) => {
  const recorded = join(folder, 'recorded/rel18');
  const files = readdirSync(recorded).flatMap((file) => /^(.*)\.jsonl$/.exec(file)?.[1] ?? []);
  const tabulated = tabulatedFailures(readFileSync(join(recorded, 'README.md'), 'utf8'), files);
  if (tabulated.size === 0) throw new Error('the README has no table of released suites');
  const problems: string[] = [];
  let rows = 0;
  for (const [name, failures] of tabulated) {
    const file = join(recorded, `${name}.jsonl`);
    const answers = readFileSync(file, 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line) as { output?: object });
    // A file holds only the outputs that its source computes.
    const fields = [...new Set(answers.flatMap(({ output = {} }) => Object.keys(output)))];
    const { summary } = await checkAnswers({
      release: 'rel18',
      suites: [name.slice(name.indexOf('.') + 1)],
      file,
      fields,
      only: 'valid',
    });
    const failed = failures - (otherReadings[name] ?? 0);
    const [expected, actual] = [
      `${answers.length - failed} passed and ${failed} failed`,
      `${summary.passed} passed and ${summary.failed} failed`,
    ];
    if (actual !== expected) problems.push(`${name}: expected ${expected}, got ${actual}`);
    rows += answers.length;
  }
  if (problems.length > 0) throw new Error(problems.join('\n      '));
  return `${rows} answers in ${tabulated.size} files give the counts of their README against rel18`;
};
