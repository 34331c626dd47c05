import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { loadRelease, releaseNames } from '../corpus/load-release.js';
import type { Release } from '../reference/release.js';
import { importRecordFile, readImportRecord } from './import/import-record.js';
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
  readonly parsed?: DocumentRelease;
}

/** A document's tables are laid over the shipped release of its number. */
export const openSource = async (nameOrPath: string): Promise<Source> => {
  if (releaseNames().includes(nameOrPath)) return { origin: 'shipped', release: loadRelease(nameOrPath), problems: [] };
  if (isDocumentPath(nameOrPath)) {
    const parsed = await readDocument(nameOrPath);
    return { origin: 'document', release: parsed.release, problems: parsed.problems, parsed };
  }
  const release = loadRelease(nameOrPath);
  return existsSync(join(nameOrPath, importRecordFile))
    ? { origin: 'import', release, problems: readImportRecord(nameOrPath).problems }
    : { origin: 'folder', release, problems: [] };
};
