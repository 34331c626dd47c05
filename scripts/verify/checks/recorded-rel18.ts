// Checks the recorded rel18 answers for the suites of version 1.0.0 against the counts in their README.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkAnswers } from '../../../src/harness/answers/check.js';
import type { SharedCheck } from '../main.js';

interface Counts {
  /** NaN where the README says "all". */
  readonly passed: number;
  readonly failed: number;
}

/** The README counts the valid vectors of corpus 1.0.0. These are the changes since. */
const changes: Readonly<Record<string, Counts>> = {
  // Uplink retransmissions for which no MCS is read have become valid.
  'oai.ptrs-density': { passed: 3, failed: 0 },
  'oai.pusch-grant': { passed: 1, failed: 0 },
  // Refusals that odd-prb-capability allows.
  'neoradium.dmrs-resource-elements': { passed: 2, failed: -2 },
  // The answers of association-by-sent-ports, and refusals that it or unused-association-bits allows.
  'ngapp.pusch-ptrs-association': { passed: 36, failed: -36 },
};

/** A row of the table may list several files, and `ran4.*` for all of a source. */
const tabulatedCounts = (readme: string, files: readonly string[]): Map<string, Counts> => {
  const section = /## Released suites([^]*?)\n## /.exec(readme)?.[1] ?? '';
  const rows = (section.match(/^\|.*\|$/gm) ?? [])
    .slice(2)
    .map((line) => line.split('|').map((cell) => cell.trim().split(', ')));
  return new Map(
    rows.flatMap(([, names = [], passed = [], failed = []]) =>
      names.flatMap((name, at) => {
        const counts = { passed: Number(passed[at] ?? passed[0]), failed: Number(failed[at] ?? failed[0]) };
        const matching = name.endsWith('*') ? files.filter((file) => file.startsWith(name.slice(0, -1))) : [name];
        return matching.map((file) => [file, counts] as const);
      }),
    ),
  );
};

export const check: SharedCheck = async (folder) => {
  const recorded = join(folder, 'recorded/rel18');
  const files = readdirSync(recorded).flatMap((file) => /^(.*)\.jsonl$/.exec(file)?.[1] ?? []);
  const tabulated = tabulatedCounts(readFileSync(join(recorded, 'README.md'), 'utf8'), files);
  if (tabulated.size === 0) throw new Error('the README has no table of released suites');
  const problems: string[] = [];
  let rows = 0;
  for (const [name, stated] of tabulated) {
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
    const change = changes[name] ?? { passed: 0, failed: 0 };
    const passed = Number.isNaN(stated.passed) ? summary.total : stated.passed + change.passed;
    const failed = stated.failed + change.failed;
    if (summary.passed !== passed || summary.failed !== failed || passed === 0) {
      problems.push(
        `${name}: expected ${passed} to pass and ${failed} to fail, got ${summary.passed} and ${summary.failed}`,
      );
    }
    rows += summary.total;
  }
  if (problems.length > 0) throw new Error(problems.join('\n      '));
  return `${rows} answers to valid inputs in ${tabulated.size} files give the counts of their README against rel18`;
};
