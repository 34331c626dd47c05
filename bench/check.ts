import { join } from 'node:path';
import { openCorpus } from '../src/corpus/corpus.js';
import { writeFileAtomically } from '../src/corpus/files.js';
import { fieldCells } from '../src/corpus/vector-file.js';
import { isRejected } from '../src/reference/answer.js';
import { findSuite } from '../src/suites/registry.js';
import { bin, type Figure, withCommas, inMegabytes, inSeconds, secondsAndMegabytes } from './measure.js';

interface Case {
  readonly format: 'jsonl' | 'csv';
  readonly isFailing: boolean;
  readonly options?: readonly string[];
}

const suite = findSuite('pdsch-dmrs-symbols');
const manyRows = 1_000_000;
const fewRows = 250_000;
/** Of the time for one row, from few rows to many. Linear time gives 1, and quadratic time 4. */
const maxGrowth = 1.25;

/** The suite's valid vectors, repeated, with the right answer or with a symbol that no vector has. */
function* answerFile({ format, isFailing }: Case, count: number): Generator<string> {
  const rows = openCorpus('rel18')
    .vectors(suite.name)
    .flatMap((vector) => {
      if (isRejected(vector)) return [];
      const output = isFailing ? { symbols: [99] } : vector.output;
      const cells = [...fieldCells(suite.input, vector.input), ...fieldCells(suite.output, output)];
      return `${format === 'csv' ? cells.join(',') : JSON.stringify({ input: vector.input, output })}\n`;
    });
  if (format === 'csv') yield `${[...Object.keys(suite.input), ...Object.keys(suite.output)].join(',')}\n`;
  for (let left = count; left > 0; left -= rows.length) yield rows.slice(0, left).join('');
}

const benchCase = (folder: string, each: Case): Figure => {
  const { format, isFailing, options = [] } = each;
  const measure = (count: number): ReturnType<typeof secondsAndMegabytes> => {
    const path = join(folder, `answers.${format}`);
    writeFileAtomically(path, answerFile(each, count));
    const args = [bin, 'check', '--release', 'rel18', '--suite', suite.name, ...options, path];
    return secondsAndMegabytes({ args, exitCode: isFailing ? 1 : 0 });
  };
  const [few, many] = [measure(fewRows), measure(manyRows)];
  const growth = many.seconds / manyRows / (few.seconds / fewRows);
  const rows = `${withCommas(manyRows)} ${isFailing ? 'failing' : 'passing'} rows of ${format === 'csv' ? 'CSV' : 'JSON Lines'}`;
  return {
    what: `\`${['check', ...options].join(' ')}\`, ${rows}`,
    measured: `${inSeconds(many.seconds)}, ${inMegabytes(many.megabytes)}, growth ${growth.toFixed(2)}`,
    target: `under 256 MB, growth at most ${maxGrowth}`,
    isMet: many.megabytes < 256 && growth <= maxGrowth,
  };
};

const cases: readonly Case[] = [
  { format: 'jsonl', isFailing: false },
  { format: 'csv', isFailing: true, options: ['--format', 'json'] },
];

export function* benchCheck(folder: string): Generator<Figure> {
  for (const each of cases) yield benchCase(folder, each);
}
