import assert from 'node:assert/strict';
import { basename, join } from 'node:path';
import { diagnose } from '../../../src/diagnosis/diagnose.js';
import { checkAnswers } from '../../../src/harness/answers/check.js';
import type { RunResult } from '../../../src/harness/grading/result.js';
import { terminalReport } from '../../../src/report/run/terminal.js';
import { faultsBehind, type Recording, recordings } from '../findings/recorded-faults.js';
import { scoreFindings } from '../findings/score.js';
import type { SharedCheck } from '../main.js';

const leastShare = 0.9;
const mostFindingsPerFault = 1.25;

const graded = (
  folder: string,
  { file, release, fields }: Omit<Recording, 'faults'>,
  only?: 'valid',
): Promise<RunResult> =>
  checkAnswers({
    release,
    fields,
    only,
    suites: file.split('.').slice(1),
    file: join(folder, 'recorded', `${file}.jsonl`),
  });

const checkFirstScreens = async (folder: string): Promise<void> => {
  const swapped = await graded(folder, { file: 'srsran-4g.pdsch-dmrs-symbols', release: 'rel16' });
  const screen = [...terminalReport(swapped, { width: 80 })].slice(0, 24).join('');
  assert.match(screen, /28 wrong outputs .*\n +where l_d = 10, 11 and additionalPosition = 1, 2\b/);
  assert.match(screen, /\b6 rejected valid inputs/);

  const unchecked = await graded(folder, { file: 'oai.pusch-dmrs-symbols', release: 'rel16' });
  assert.deepEqual(
    diagnose(unchecked).findings.map(({ kind }) => kind),
    ['accepted-invalid'],
  );
};

export const check: SharedCheck = async (folder) => {
  await checkFirstScreens(folder);
  const missed: string[] = [];
  let [faults, findings] = [0, 0];
  for (const recording of recordings) {
    const result = await graded(folder, recording, 'valid');
    const unlabelled = [...result.failures].find((failure) => faultsBehind(recording, failure).length === 0);
    assert.equal(unlabelled?.id, undefined, `no known fault of ${recording.file} causes ${unlabelled?.id}`);
    const score = scoreFindings(result, (failure) => faultsBehind(recording, failure));
    faults += score.faults.length;
    findings += score.findings;
    missed.push(...score.missed.map((fault) => `${basename(recording.file)}: ${fault}`));
  }
  const own = faults - missed.length;
  const line = `${own} of ${faults} faults have a finding of their own, among ${findings} findings`;
  const report = missed.length > 0 ? `${line}; not ${missed.join(', ')}` : line;
  assert(own >= leastShare * faults && findings <= mostFindingsPerFault * faults, report);
  return report;
};
