import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readJsonFile } from '../corpus/files.js';
import { loadRelease, releaseNames } from '../corpus/load-release.js';
import { requireSchema } from '../corpus/schema-check.js';
import { requireFormatVersion } from '../corpus/version.js';
import type { Release } from '../reference/release.js';
import { isObject } from '../suites/values.js';
import {
  importFormatVersion,
  type ImportRecord,
  importRecordFile,
  importRecordSchema,
} from './import/import-record.js';
import type { DocumentRelease } from './import/document-release.js';
import { type ImportProblem, isDocumentPath, readDocument } from './import/read-document.js';

/** What a user names to `diff` or `lint`. */
export interface Source {
  /** `import` is a folder that was written from a document. */
  readonly origin: 'shipped' | 'folder' | 'import' | 'document';
  readonly release: Release;
  /** What could not be read in the document. */
  readonly problems: readonly ImportProblem[];
  /** For a document: its text, and what it quotes. */
  readonly reading?: DocumentRelease;
}

const readImportProblems = (path: string): readonly ImportProblem[] => {
  const record = readJsonFile(path);
  requireFormatVersion(path, isObject(record) ? record.formatVersion : undefined, importFormatVersion);
  requireSchema(path, importRecordSchema, record);
  return (record as ImportRecord).problems;
};

/** A document's tables are laid over `base`, or else over the shipped release of its number. */
export const openSource = async (nameOrPath: string, base?: Release): Promise<Source> => {
  if (releaseNames().includes(nameOrPath)) return { origin: 'shipped', release: loadRelease(nameOrPath), problems: [] };
  if (isDocumentPath(nameOrPath)) {
    const reading = await readDocument(nameOrPath, base);
    return { origin: 'document', release: reading.release, problems: reading.problems, reading };
  }
  const release = loadRelease(nameOrPath);
  const record = join(nameOrPath, importRecordFile);
  return existsSync(record)
    ? { origin: 'import', release, problems: readImportProblems(record) }
    : { origin: 'folder', release, problems: [] };
};
