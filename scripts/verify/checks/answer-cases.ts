import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openCorpus } from '../../../src/corpus/corpus.js';
import { loadRelease } from '../../../src/corpus/load-release.js';
import { answer } from '../../../src/corpus/look-up.js';
import { UsageError } from '../../../src/errors.js';
import { checkAnswers } from '../../../src/harness/answers/check.js';
import type { RunResult } from '../../../src/harness/grading/result.js';
import type { SharedCheck } from '../main.js';

const ports = 'pdsch-antenna-ports';

const otherSuites: Readonly<Record<string, string>> = {
  'rrc-words-symbols.csv': 'pdsch-dmrs-symbols',
  'floats.csv': 'dmrs-resource-elements',
};

const grade = (file: string, suite = ports, release = 'rel18'): Promise<RunResult> =>
  checkAnswers({ release, suites: [suite], file });

const isRefused =
  (job: (path: string) => unknown, message: RegExp) =>
  (path: string): Promise<void> =>
    assert.rejects(
      async () => job(path),
      (error) => error instanceof UsageError && message.test(error.message),
      `${path} is not refused with ${message}`,
    );

const misread: Readonly<Record<string, (path: string) => unknown>> = {
  'misspelt-key.jsonl': isRefused(grade, /"dmrsTypeEnhanced".* dmrsTypeEnh\b/),
  'leading-zeros.csv': isRefused(grade, /may be binary; write 0b0100 or 4\b/),
  'draft-txt': isRefused(loadRelease, /7\.3\.1\.2\.2-1\.csv\.txt would not be read/),
  'draft-nested': isRefused(loadRelease, /tables.pdsch-antenna-ports.7\.3\.1\.2\.2-1\.csv would not be read/),
  'draft-switch': isRefused(loadRelease, /"noSuchSwitch"; choose from .*compactDci/),
  'draft-header-spelling': (path) => {
    const table = readFileSync(join(path, ports, '7.3.1.2.2-1.csv'), 'utf8');
    const value = Number(/^1,(\d+),.*,2\s*$/m.exec(table)?.[1]);
    const vector = answer(path, ports, { dmrsType: 1, maxLength: 1, codewords: 1, value });
    assert.equal('output' in vector && vector.output.frontLoadSymbols, 2);
  },
  'draft-normative': (path) => {
    const { release, normative } = openCorpus(path).manifest;
    assert.deepEqual({ release, normative }, { release: 'rel16-edited', normative: false });
  },
};

export const check: SharedCheck = async (folder) => {
  const cases = (kind: string): [string, string][] =>
    readdirSync(join(folder, 'cases', kind)).map((name) => [name, join(folder, 'cases', kind, name)]);
  const [clean, misleading] = [cases('same-as-clean'), cases('misread')];
  for (const [name, path] of clean) {
    const { summary, notices } = await grade(path, otherSuites[name]);
    const rows = name.endsWith('.csv') ? readFileSync(path, 'utf8').trim().split('\n').length - 1 : summary.total;
    assert.ok(rows > 0 && summary.total === rows && summary.passed === rows, `${name}: ${JSON.stringify(summary)}`);
    assert.ok(!notices.some((notice) => notice.startsWith('Ignored')), `${name}: ${notices.join(' ')}`);
  }
  for (const [name, path] of misleading) {
    const expectation = misread[name];
    assert.ok(expectation, `misread/${name} has no expected result here`);
    await expectation(path);
  }
  return `${clean.length} files pass as their clean form does, and ${misleading.length} misleading files are read correctly or refused`;
};
