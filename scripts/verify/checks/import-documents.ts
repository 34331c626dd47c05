// Every Word file of TS 38.211, 38.212 and 38.214 imports with no problem, and gives its release's tables.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { generateCorpus } from '../../../src/corpus/generate.js';
import { loadRelease } from '../../../src/corpus/load-release.js';
import { packageRoot } from '../../../src/corpus/paths.js';
import type { Table } from '../../../src/reference/table.js';
import type { ImportResult } from '../../../src/spec/import/import-document.js';
import { readDocument } from '../../../src/spec/import/read-document.js';
import { tablesOf } from '../../../src/spec/import/shipped.js';
import { copiesIn } from '../copies/open-copy.js';
import type { SharedCheck } from '../main.js';
import { requireEqual } from '../require-equal.js';
import { comparableRows } from '../tables/compare.js';

const pathOf = ({ kind, number }: Table): string => `${kind}/${number}`;

/** All but `source`, `notes` and `knownSlips`: a release inherits those with an unchanged table. */
const comparable = (table: Table): object => {
  const { clause, bits, appliesTo, columns, rows } = table;
  return { clause, bits, appliesTo, columns, rows: comparableRows(table, rows) };
};

/** A version that no release is pinned to has its own cells, but must yield every table that it has a caption for. */
const checkDocument = async (path: string): Promise<string> => {
  const { base, documents, quoted, problems, notices } = await readDocument(path);
  const [name, read] = [basename(path), quoted.map(({ table }) => table)];
  requireEqual(`${name}, problems`, problems, []);
  for (const { specification, version, tables, isExcerpt } of documents) {
    requireEqual(`${name}, taken for an excerpt`, isExcerpt, false);
    const isPinned = base.specifications[specification] === version;
    const committed = tablesOf(base, specification).filter(
      ({ number }) => isPinned || tables.some((each) => each.number === number),
    );
    requireEqual(`${name}, tables`, read.map(pathOf).sort(), committed.map(pathOf).sort());
    if (!isPinned) continue;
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

/** The command, on the newest three together, writes the vectors of their release. */
const checkTogether = (paths: readonly string[], out: string): string => {
  const command = [join(packageRoot, 'dist/cli/main.js'), 'import', ...paths, '--out', out, '--format', 'json'];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`import of ${paths.join(' ')} ended with ${status}:\n${stdout}${stderr}`);
  const { base, summary } = JSON.parse(stdout) as ImportResult;
  const { manifest, files } = generateCorpus(loadRelease(base));
  for (const { file } of manifest.suites) {
    if (readFileSync(join(out, file), 'utf8') !== files.get(file))
      throw new Error(`${file} differs from that of ${base}`);
  }
  return `the newest three together give the ${summary.vectors} vectors of ${base}`;
};

export const check: SharedCheck = async (folder) => {
  const paths = copiesIn(folder).filter((path) => /^3821[124].*\.docx$/.test(basename(path)));
  const newest = ['38211', '38212', '38214'].flatMap(
    (digits) => paths.findLast((path) => basename(path).startsWith(digits)) ?? [],
  );
  if (newest.length < 3) throw new Error('expected a .docx of each of the three specifications');
  const lines: string[] = [];
  for (const path of paths) lines.push(await checkDocument(path));
  const scratch = mkdtempSync(join(tmpdir(), 'dmrs-import-'));
  try {
    return [...lines, checkTogether(newest, scratch)].join('; ');
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
};
