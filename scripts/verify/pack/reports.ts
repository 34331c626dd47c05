// What grade.py and the harness must agree on, from each of them.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { UsageError } from '../../../src/errors.js';
import type { Failure, RunResult } from '../../../src/harness/grading/result.js';
import { type Verdicts, verdictsOf } from '../../../src/report/run/verdicts.js';

interface Report extends Pick<RunResult, 'summary' | 'coverage' | 'stopped'> {
  readonly verdicts: Verdicts;
  readonly failures: Iterable<Failure>;
  readonly notGraded?: readonly string[];
}

/** A job that was refused has only its exit code. */
export interface Outcome extends Partial<Pick<Report, 'summary' | 'coverage' | 'verdicts' | 'notGraded'>> {
  readonly status: number | null;
  readonly notRun?: number;
  readonly failures?: readonly Pick<Failure, 'id' | 'kind' | 'fields' | 'location'>[];
}

const outcomeOf = (status: number | null, report: Report): Outcome => ({
  status,
  summary: report.summary,
  verdicts: report.verdicts,
  coverage: report.coverage,
  notRun: report.stopped?.notRun,
  notGraded: report.notGraded,
  failures: [...report.failures].map(({ id, kind, fields, location }) => ({ id, kind, fields, location })),
});

export const ofHarness = async (job: Promise<RunResult>): Promise<Outcome> => {
  try {
    const result = await job;
    const status = ['conforms', 'fails', 'inconclusive'].indexOf(result.verdict);
    return outcomeOf(status, { ...result, verdicts: verdictsOf(result) });
  } catch (error) {
    if (error instanceof UsageError) return { status: 2 };
    throw error;
  }
};

/** `-S` hides every installed package, so only the standard library is there. */
export const ofGradePy = (pack: string, job: 'check' | 'run', args: readonly string[]): Outcome => {
  const command = ['-S', join(pack, 'grade.py'), job, '--format', 'json', ...args];
  const { status, stdout, stderr, error } = spawnSync('python3', command, { encoding: 'utf8', maxBuffer: 1 << 29 });
  if (error || !/^(?:error: .*\n)?$/.test(stderr)) throw new Error(`grade.py ${args.join(' ')}: ${error ?? stderr}`);
  return stdout === '' ? { status } : outcomeOf(status, JSON.parse(stdout) as Report);
};
