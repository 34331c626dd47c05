import { statSync } from 'node:fs';
import { UsageError } from '../../errors.js';
import type { Release } from '../../reference/release.js';
import type { DocumentRelease } from './document-release.js';
import type { SpecDocument } from './open-documents.js';

export type { ImportProblem } from '../tables/problem.js';

/** True for any file, so that one of the wrong type gets a refusal that says what it is. */
export const isDocumentPath = (path: string): boolean => {
  try {
    return statSync(path).isFile();
  } catch {
    // A missing document is a missing file, not an unknown release.
    return /\.(docx?|zip|pdf)$/i.test(path);
  }
};

/**
 * The tables of some .docx or .zip files, laid over `base` or else over the shipped release of their number.
 * The reader is loaded only here, so asking `isDocumentPath` costs a command nothing.
 */
export const readDocument = async (paths: string | readonly string[], base?: Release): Promise<DocumentRelease> => {
  const [{ openDocuments }, { documentRelease }] = await Promise.all([
    import('./open-documents.js'),
    import('./document-release.js'),
  ]);
  const documents: SpecDocument[] = [];
  for (const path of [paths].flat()) documents.push(...(await openDocuments(path)));
  if (documents.length === 0) throw new UsageError('expected a document, got none');
  return documentRelease(documents, base);
};

/** A document with text alone can be compared, but has nothing to import or lint. */
export const requireTables = ({ quoted, problems, documents }: DocumentRelease): void => {
  if (quoted.length > 0) return;
  const paths = [...new Set(documents.map(({ path }) => path))].join(' with ');
  const causes = problems.slice(0, 3).map(({ table, message }) => `Table ${table}: ${message}`);
  if (problems.length > 3) causes.push(`${problems.length - 3} more`);
  throw new UsageError(
    problems.length === 0
      ? `${paths} has no table that a suite uses`
      : `${paths} has no table that can be read. ${causes.join('. ')}`,
  );
};
