// Which vectors the earlier corpus did not have. It is read from git, so the clone needs its history.
import { execFileSync } from 'node:child_process';
import { relative } from 'node:path';
import { parse } from 'csv-parse/sync';
import { additionsPath, type AdditionsFile, idDigest } from '../../../src/corpus/added-vectors.js';
import { openCorpus } from '../../../src/corpus/corpus.js';
import type { Manifest } from '../../../src/corpus/manifest.js';
import { packageRoot } from '../../../src/corpus/paths.js';
import type { Target } from '../main.js';

const earlierCommit = '3017e25e73a2';

const show = (path: string): string =>
  execFileSync('git', ['show', `${earlierCommit}:vectors/${path}`], {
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

const path = relative(packageRoot, additionsPath);

export const targets: readonly Target[] = [
  { path, files: () => new Map([[path, `${JSON.stringify(findAdditions(), null, 2)}\n`]]) },
];
