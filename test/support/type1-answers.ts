import { join } from 'node:path';
import { openCorpus } from '../../src/corpus/corpus.js';
import type { Vector } from '../../src/corpus/vector.js';
import { checkAnswers } from '../../src/harness/answers/check.js';
import { scratch } from './cli.js';

export const suite = 'pdsch-antenna-ports';
export const corpus = openCorpus('rel16');

export const idOf = (value: number) => `${suite}/type1.len1.cw1.v${value}`;
export const inputOf = (value: number) => ({ dmrsType: 1, maxLength: 1, codewords: 1, value });
export const vectorOf = (value: number) => corpus.vectors(suite).find(({ id }) => id === idOf(value)) as Vector;

const output = (cdmGroupsWithoutData: number, ports: number[]) => ({
  output: { cdmGroupsWithoutData, ports, frontLoadSymbols: 1 },
});

/** Rows of TS 38.212 Table 7.3.1.2.2-1, by value. */
export const right = {
  0: output(1, [0]),
  2: output(1, [0, 1]),
  10: output(2, [0, 1, 2, 3]),
  11: output(2, [0, 2]),
  12: { rejected: true as const },
};
export const wrong = output(3, [7]);

export const jsonLines = (rows: object[]) => rows.map((row) => `${JSON.stringify(row)}\n`).join('');

/** Grades a file with this content. */
export const checkContent = (content: string | Uint8Array, options = {}) =>
  checkAnswers({ release: corpus, suites: [suite], file: join(scratch({ answers: content }), 'answers'), ...options });
