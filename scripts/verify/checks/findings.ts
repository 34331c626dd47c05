import assert from 'node:assert/strict';
import { join } from 'node:path';
import { checkAnswers } from '../../../src/harness/check.js';
import type { RunResult } from '../../../src/harness/result.js';
import { diagnose } from '../../../src/diagnosis/diagnose.js';
import { terminalReport } from '../../../src/report/run/terminal.js';
import type { SharedCheck } from '../main.js';

const recorded = (folder: string, stack: string, suite: string): Promise<RunResult> =>
  checkAnswers({ release: 'rel16', suites: [suite], file: join(folder, 'recorded', `${stack}.${suite}.jsonl`) });

const firstScreen = (result: RunResult): string => [...terminalReport(result, { width: 80 })].slice(0, 24).join('');

export const check: SharedCheck = async (folder) => {
  const swapped = firstScreen(await recorded(folder, 'srsran-4g', 'pdsch-dmrs-symbols'));
  assert.match(swapped, /28 wrong outputs .*\n +where l_d = 10, 11 and additionalPosition = 1, 2\b/);
  assert.match(swapped, /\b6 rejected valid inputs/);
  assert.match(swapped, /\b71 accepted invalid inputs/);

  const unchecked = await recorded(folder, 'oai', 'pusch-dmrs-symbols');
  assert.equal(diagnose(unchecked).findings.length, 1);
  assert.match(firstScreen(unchecked), /1\. 677 accepted invalid inputs/);
  return 'the first screen places the 28 wrong outputs of srsRAN 4G, and the 677 failures of OAI are one finding';
};
