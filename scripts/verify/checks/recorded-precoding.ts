import { join } from 'node:path';
import { checkAnswers } from '../../../src/harness/answers/check.js';
import type { SharedCheck } from '../main.js';

const name = 'oai.pusch-precoding.jsonl';
/** The recording has no other outputs. */
const fields = ['layers', 'tpmi'];

export const check: SharedCheck = async (folder) => {
  const file = join(folder, 'recorded', 'rel18', name);
  const { summary } = await checkAnswers({ release: 'rel18', suites: ['pusch-precoding'], fields, file });
  if (summary.total === 0 || summary.passed !== summary.total) {
    throw new Error(`${name}: expected every row to pass, got ${JSON.stringify(summary)}`);
  }
  return `all ${summary.total} rows of ${name} pass`;
};
