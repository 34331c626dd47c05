// Every recorded answer for the low-PAPR sequences, PT-RS and the control channels must pass, as `check` grades it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkAnswers } from '../../../src/harness/answers/check.js';
import type { SharedCheck } from '../main.js';

const recordings = [
  ['ocudu', 'low-papr-sequence'],
  ['neoradium', 'ptrs-resource-elements'],
  ['ocudu', 'pdcch-dmrs'],
  ['ocudu', 'pbch-dmrs'],
  ['python-5gtoolbox', 'pucch-dmrs'],
] as const;

export const check: SharedCheck = async (folder) => {
  const counts: string[] = [];
  for (const [stack, suite] of recordings) {
    const name = `${stack}.${suite}`;
    const file = join(folder, 'recorded/rel18', `${name}.jsonl`);
    const rows = readFileSync(file, 'utf8').trim().split('\n').length;
    const { summary, failures } = await checkAnswers({ release: 'rel18', suites: [suite], file });
    if (summary.passed !== rows) {
      const [first] = failures;
      throw new Error(`${name}: expected ${rows} rows to pass, got ${summary.passed}; first failure ${first?.id}`);
    }
    counts.push(`${name} ${rows}`);
  }
  return `every row passes against rel18: ${counts.join(', ')}`;
};
