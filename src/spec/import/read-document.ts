import { statSync } from 'node:fs';
import type { DocumentRelease } from './document-release.js';

export type { ImportProblem } from './problem.js';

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
 * The antenna-port tables of a TS 38.212 .docx or .zip as a release, and whatever in them could not be read.
 * The reader is loaded only here, so asking `isDocumentPath` costs a command nothing.
 */
export const readDocument = async (path: string): Promise<DocumentRelease> =>
  (await import('./document-release.js')).documentRelease(path);
