// Answers that a correct modem may give: `check` must pass each.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkAnswers } from '../../../src/harness/answers/check.js';
import type { SharedCheck } from '../main.js';

export const check: SharedCheck = async (folder) => {
  const lines = readFileSync(join(folder, 'cases/must-pass.jsonl'), 'utf8').trim().split('\n');
  const scratch = mkdtempSync(join(tmpdir(), 'must-pass-'));
  const file = join(scratch, 'answer.jsonl');
  const problems: string[] = [];
  try {
    for (const [index, line] of lines.entries()) {
      const { release, suite, ...row } = JSON.parse(line) as { release: string; suite: string };
      writeFileSync(file, JSON.stringify(row));
      const { summary } = await checkAnswers({ release, suites: [suite], file });
      if (summary.passed !== 1) problems.push(`line ${index + 1} (${release} ${suite}) does not pass`);
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
  if (problems.length > 0) throw new Error(problems.join('\n      '));
  return `all ${lines.length} answers pass`;
};
