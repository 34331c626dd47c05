import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { openCorpus } from '../../../src/corpus/corpus.js';
import { packageRoot } from '../../../src/corpus/paths.js';
import { pdsch, pusch } from '../../../src/spec/tables/antenna-ports/applies-to.js';
import { antennaPortTables, requireEqual, requireSameTables } from '../antenna-ports/compare.js';
import { type PinnedDocument, pinnedDocuments } from '../antenna-ports/extract.js';
import type { SharedCheck } from '../main.js';

const runImport = (path: string, out: string): { status: number | null; output: string } => {
  const command = [join(packageRoot, 'dist/cli/main.js'), 'import', path, '--out', out];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  return { status, output: stdout + stderr };
};

const requireEqualImport = ({ release, path }: PinnedDocument, out: string): string => {
  const { status, output } = runImport(path, out);
  if (status !== 0) throw new Error(`import of ${path} ended with ${status}:\n${output}`);
  const [imported, committed] = [openCorpus(out), openCorpus(release.name)];
  requireSameTables(release, antennaPortTables(imported.release));
  for (const suite of [pdsch, pusch]) {
    requireEqual(`${release.name} ${suite} vectors`, imported.vectors(suite), committed.vectors(suite));
  }
  return `${basename(path)} gives the tables and the ${imported.manifest.count} vectors of ${release.name}`;
};

export const check: SharedCheck = (folder) => {
  const scratch = mkdtempSync(join(tmpdir(), 'dmrs-import-'));
  try {
    const documents = pinnedDocuments(folder).filter(({ path }) => path.endsWith('.docx'));
    if (documents.length === 0) throw new Error('no release is pinned to a .docx');
    return documents.map((document) => requireEqualImport(document, join(scratch, document.release.name))).join('; ');
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
};
