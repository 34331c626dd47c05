// history/ says which vectors version 1.1.0 did not have. Run as a program, this file writes that record again:
// npx tsx test/end-to-end/released/added-vectors.ts
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { additionsPath, type AdditionsFile, earlierCorpus, idDigest } from '../../../src/corpus/added-vectors.js';
import { openCorpus } from '../../../src/corpus/corpus.js';
import { readJsonFile } from '../../../src/corpus/files.js';
import type { Manifest } from '../../../src/corpus/manifest.js';
import { packageRoot } from '../../../src/corpus/paths.js';
import { releasedCommits } from './build.js';

const show = (path: string): string =>
  execFileSync('git', ['show', `${releasedCommits.get(earlierCorpus)}:vectors/${path}`], {
    cwd: packageRoot,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });

const addedIdsOf = ({ release, suites }: Manifest): string[] => {
  const now = openCorpus(release);
  const changed = suites.filter(({ sha256 }) => !now.manifest.suites.some((suite) => suite.sha256 === sha256));
  return changed.flatMap(({ name, file }) => {
    const earlier = new Set(parse<{ id: string }>(show(`${release}/${file}`), { columns: true }).map(({ id }) => id));
    return now.vectors(name).flatMap(({ id }) => (earlier.has(id) ? [] : id));
  });
};

const findAdditions = (): AdditionsFile => {
  const releases = show('').match(/^[\w-]+(?=\/$)/gm) ?? [];
  const manifests = releases.map((release) => JSON.parse(show(`${release}/manifest.json`)) as Manifest);
  return {
    formatVersion: 1,
    earlierSuites: [...new Set(manifests.flatMap(({ suites }) => suites.map(({ name }) => name)))].sort(),
    addedIds: Object.fromEntries(
      manifests.map((manifest) => [manifest.release, addedIdsOf(manifest).map(idDigest).sort().join(' ')]),
    ),
  };
};

export const requireAdditionsRecorded = (): void =>
  assert(
    JSON.stringify(readJsonFile(additionsPath)) === JSON.stringify(findAdditions()),
    `${additionsPath} is out of date; run npx tsx test/end-to-end/released/added-vectors.ts`,
  );

if (process.argv[1] === import.meta.filename)
  writeFileSync(additionsPath, `${JSON.stringify(findAdditions(), null, 2)}\n`);
