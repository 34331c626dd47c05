// Every Word file of TS 38.211, 38.212 and 38.214 imports with no problem, and gives its release's tables.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { liveCorpus } from '../../../src/corpus/corpus.js';
import { generateCorpus } from '../../../src/corpus/generate.js';
import { loadRelease } from '../../../src/corpus/load-release.js';
import { readManifest } from '../../../src/corpus/manifest.js';
import { packageRoot } from '../../../src/corpus/paths.js';
import { raise } from '../../../src/reference/cells.js';
import type { Table } from '../../../src/reference/table.js';
import { publishedReleases, tablesOf } from '../../../src/documents/import/shipped.js';
import { newestWordFiles, wordFilesIn } from '../copies/open-copy.js';
import { openOnce } from '../copies/read-once.js';
import type { SharedCheck } from '../main.js';
import { requireEqual } from '../require-equal.js';
import { comparableRows } from '../tables/compare.js';

const pathOf = ({ kind, number }: Table): string => `${kind}/${number}`;

/** All but `source`, `notes` and `knownSlips`: a release inherits those with an unchanged table. */
const comparable = (table: Table): object => {
  const { clause, bits, appliesTo, columns, rows } = table;
  return { clause, bits, appliesTo, columns, rows: comparableRows(table, rows) };
};

const isPinned = (path: string): boolean =>
  publishedReleases().some(({ specifications }) =>
    Object.entries(specifications).some(
      ([name, version]) => basename(path) === `${name.replace(/\D/g, '')}-${version.toLowerCase()}.docx`,
    ),
  );

/** A version that no release is pinned to has its own cells, but must yield every table that it has a caption for. */
const checkDocument = async (path: string): Promise<string> => {
  const { base, documents, quoted, problems, notices } =
    (await openOnce(path)).parsed ?? raise(new Error(`${path} is not a document`));
  const [name, read] = [basename(path), quoted.map(({ table }) => table)];
  requireEqual(`${name}, problems`, problems, []);
  for (const { specification, tables, isExcerpt } of documents) {
    requireEqual(`${name}, taken for an excerpt`, isExcerpt, false);
    const committed = tablesOf(base, specification).filter(
      ({ number }) => isPinned(path) || tables.some((each) => each.number === number),
    );
    requireEqual(`${name}, tables`, read.map(pathOf).sort(), committed.map(pathOf).sort());
    if (!isPinned(path)) continue;
    requireEqual(`${name}, notices`, notices, []);
    for (const table of committed) {
      requireEqual(`${name}, ${pathOf(table)}`, read.filter((each) => pathOf(each) === pathOf(table)).map(comparable), [
        comparable(table),
      ]);
    }
    return `${name} gives the ${read.length} tables of ${base.name}`;
  }
  return `${name} gives ${read.length} tables`;
};

/** The command copies the frozen vectors of a suite whose tables are unchanged. They must be those that the model gives. */
const checkCommand = (paths: readonly string[], out: string): string => {
  const command = [join(packageRoot, 'dist/cli/main.js'), 'import', ...paths, '--out', out];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`import of ${paths.join(' ')} ended with ${status}:\n${stdout}${stderr}`);
  const [release, manifest] = [loadRelease(out), readManifest(out)];
  // Pinned documents have the tables of a shipped release, and `npm run generate -- --check` holds its vectors to the model.
  const expected = paths.every(isPinned) ? liveCorpus(release) : generateCorpus(release);
  requireEqual(`the suites of ${manifest.release}`, manifest.suites, expected.manifest.suites);
  return `${manifest.release} has ${manifest.count} vectors in ${manifest.suites.length} suites`;
};

export const check: SharedCheck = async (folder) => {
  const [paths, newest] = [wordFilesIn(folder), newestWordFiles(folder)];
  const lines: string[] = [];
  for (const path of paths) lines.push(await checkDocument(path));
  const scratch = mkdtempSync(join(tmpdir(), 'dmrs-import-'));
  try {
    const unpinned = paths.filter((path) => !isPinned(path)).map((path) => [path]);
    return [...lines, ...[newest, ...unpinned].map((together) => checkCommand(together, scratch))].join('; ');
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
};
