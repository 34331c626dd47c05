import { basename } from 'node:path';
import { formatJson } from '../../corpus/files.js';
import { generateCorpus, sha256Of } from '../../corpus/generate.js';
import type { Manifest } from '../../corpus/manifest.js';
import { importFormatVersion, type ImportRecord, importRecordFile } from './import-record.js';
import { requireReplaceable, writeFolder } from './output-folder.js';
import type { ImportProblem } from './problem.js';
import { readDocument } from './read-document.js';
import { flatReleaseFiles } from './flat-release.js';

export interface ImportResult extends Pick<Manifest, 'release' | 'normative' | 'specifications' | 'notes'> {
  readonly summary: { readonly tables: number; readonly vectors: number; readonly problems: number };
  readonly suites: readonly { readonly name: string; readonly tables: readonly string[]; readonly vectors: number }[];
  readonly problems: readonly ImportProblem[];
}

/** Writes the corpus directory of a TS 38.212 .docx or .zip. The folder is new, empty, or an earlier import. */
export const importDocument = async (path: string, folder: string): Promise<ImportResult> => {
  requireReplaceable(folder);
  const { release, problems } = await readDocument(path);
  const { manifest, files: vectorFiles } = generateCorpus(release);
  const files = new Map([...flatReleaseFiles(release), ...vectorFiles]);
  const record: ImportRecord = {
    formatVersion: importFormatVersion,
    document: basename(path),
    problems: [...problems],
    files: Object.fromEntries([...files].map(([name, content]) => [name, sha256Of(content)])),
  };
  writeFolder(folder, files.set(importRecordFile, formatJson(record)));

  const suites = manifest.suites.map(({ name, count }) => ({
    name,
    tables: release.tables(name).map((table) => table.number),
    vectors: count,
  }));
  const tables = suites.reduce((sum, suite) => sum + suite.tables.length, 0);
  const { normative, specifications, notes } = manifest;
  const summary = { tables, vectors: manifest.count, problems: problems.length };
  return { release: release.name, normative, specifications, summary, suites, notes, problems };
};
