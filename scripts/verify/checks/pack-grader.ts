// The pack's grade.py and the harness, on every recorded file and every case.
import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { extract } from 'tar';
import { type Corpus, openCorpus } from '../../../src/corpus/corpus.js';
import type { Vector } from '../../../src/corpus/vector.js';
import { messageOf } from '../../../src/errors.js';
import { readAnswerFile } from '../../../src/harness/answers/answer-file.js';
import { createMatcher } from '../../../src/harness/answers/row-vector.js';
import { checkAnswers } from '../../../src/harness/answers/check.js';
import { writePack } from '../../../src/pack/write-pack.js';
import { findSuite } from '../../../src/suites/registry.js';
import type { SharedCheck } from '../main.js';
import { withVectorsAdded } from '../pack/added-vectors.js';
import { ofGradePy, ofHarness } from '../pack/reports.js';

interface Job {
  readonly release: string;
  readonly suite: string;
  readonly file: string;
}

const suitesOfCases: Readonly<Record<string, string>> = {
  'rrc-words-symbols.csv': 'pdsch-dmrs-symbols',
  'floats.csv': 'dmrs-resource-elements',
};

const filesIn = (folder: string): string[] =>
  readdirSync(folder)
    .filter((name) => /\.(?:jsonl|csv|xlsx)$/.test(name))
    .map((name) => join(folder, name));

/** A file for each release and suite that must-pass.jsonl has rows of. */
const mustPassJobs = (path: string, scratch: string): Job[] => {
  const jobs = new Map<string, Job>();
  for (const line of readFileSync(path, 'utf8').trim().split('\n')) {
    const { release, suite } = JSON.parse(line) as Job;
    const file = join(scratch, `${release}.${suite}.jsonl`);
    writeFileSync(file, `${line}\n`, { flag: 'a' });
    jobs.set(file, { release, suite, file });
  }
  return [...jobs.values()];
};

const jobsIn = (folder: string, scratch: string): Job[] => {
  const recorded = (release: string, place: string): Job[] =>
    filesIn(join(folder, place)).map((file) => ({ release, file, suite: basename(file).split('.')[1] ?? '' }));
  const cases = ['same-as-clean', 'misread'].flatMap((kind) => filesIn(join(folder, 'cases', kind)));
  const [, older = ''] = /Counts against `(\w+)`/.exec(readFileSync(join(folder, 'recorded/README.md'), 'utf8')) ?? [];
  return [
    ...recorded(older, 'recorded'),
    ...recorded('rel18', 'recorded/rel18'),
    ...recorded('rel18', 'recorded/rel18/grids'),
    ...cases.map((file) => ({ release: 'rel18', file, suite: suitesOfCases[basename(file)] ?? 'pdsch-antenna-ports' })),
    ...mustPassJobs(join(folder, 'cases/must-pass.jsonl'), scratch),
  ];
};

/** By location, the vectors that the harness has to take from the model. */
const outsideRows = async (corpus: Corpus, { suite: name, file }: Job): Promise<Map<string, Vector>> => {
  const suite = findSuite(name);
  const matcher = createMatcher(corpus, [suite], true);
  const outside = new Map<string, Vector>();
  await readAnswerFile(file, {
    suites: [suite],
    onRow: (row) => {
      const vector = matcher.vectorOf(row, suite);
      if (!matcher.isFrozen(vector)) outside.set(row.location, vector);
    },
    onHello: () => undefined,
    onNotice: () => undefined,
  });
  return outside;
};

/** Gives the number of rows, and of those outside the pack. */
const compare = async (pack: string, corpus: Corpus, job: Job): Promise<[number, number]> => {
  const { suite, file } = job;
  const expected = await ofHarness(checkAnswers({ release: corpus, suites: [suite], file }));
  const actual = ofGradePy(pack, 'check', ['--suite', suite, file]);
  const outside = expected.summary ? await outsideRows(corpus, job) : new Map<string, Vector>();
  if (outside.size === 0) assert.deepEqual(actual, expected);
  else {
    const inside = expected.failures?.filter(({ location = '' }) => !outside.has(location)) ?? [];
    assert.deepEqual(
      [actual.status, actual.notGraded, actual.failures, actual.summary?.total],
      [inside.length > 0 ? 1 : 2, [...outside.keys()], inside, (expected.summary?.total ?? 0) - outside.size],
    );
    assert.deepEqual(withVectorsAdded(pack, job, outside.values()), expected);
  }
  return [expected.summary?.total ?? 0, outside.size];
};

export const check: SharedCheck = async (folder) => {
  const scratch = mkdtempSync(join(tmpdir(), 'pack-grader-'));
  const problems: string[] = [];
  const counts = { rows: 0, outside: 0, wholeFiles: 0 };
  try {
    const jobs = jobsIn(folder, scratch);
    for (const release of new Set(jobs.map((job) => job.release))) {
      const own = jobs.filter((job) => job.release === release);
      const written = writePack({ release, out: join(scratch, 'pack.tgz'), suites: own.map(({ suite }) => suite) });
      extract({ file: written.file, cwd: scratch, sync: true });
      const corpus = openCorpus(release);
      for (const job of own) {
        try {
          const [rows, outside] = await compare(join(scratch, written.folder), corpus, job);
          counts.rows += rows;
          counts.outside += outside;
          if (outside === 0) counts.wholeFiles++;
        } catch (error) {
          problems.push(`${basename(job.file)}: ${messageOf(error).slice(0, 1500)}`);
        }
      }
    }
    if (problems.length > 0) throw new Error(problems.join('\n      '));
    return (
      `grade.py gives the harness's report on ${counts.wholeFiles} of ${jobs.length} files. The rest have inputs outside ` +
      `the pack (${counts.outside} of all ${counts.rows} rows): it names each, and agrees once the pack has their vectors`
    );
  } finally {
    rmSync(scratch, { recursive: true });
  }
};
