import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkAnswers } from '../../../src/harness/answers/check.js';
import type { SharedCheck } from '../main.js';

export const check: SharedCheck = async (folder) => {
  const grids = join(folder, 'recorded', 'rel18', 'grids');
  let passed = 0;
  for (const name of readdirSync(grids).filter((file) => file.endsWith('.jsonl'))) {
    const file = join(grids, name);
    const { summary, failures } = await checkAnswers({ release: 'rel18', suites: name.split('.').slice(1, 2), file });
    const [failure] = failures;
    const rows = readFileSync(file, 'utf8').trim().split('\n').length;
    assert.equal(summary.passed, rows, `${failure?.location ?? name}: ${failure?.kind} ${failure?.fields.join(', ')}`);
    passed += rows;
  }
  assert.ok(passed > 0, `${grids} has no grid`);
  return `${passed} recorded resource grids pass`;
};
