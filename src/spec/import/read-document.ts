import { statSync } from 'node:fs';
import { basename, parse } from 'node:path';
import { releaseNames } from '../../corpus/load-release.js';
import { UsageError } from '../../errors.js';
import type { Release } from '../../reference/release.js';
import type { ImportProblem } from './problem.js';

export type { ImportProblem } from './problem.js';

export interface DocumentRelease {
  readonly release: Release;
  readonly problems: readonly ImportProblem[];
}

/** True for any file, so that one of the wrong type gets a refusal that says what it is. */
export const isDocumentPath = (path: string): boolean => {
  try {
    return statSync(path).isFile();
  } catch {
    // A missing document is a missing file, not an unknown release.
    return /\.(docx?|zip|pdf)$/i.test(path);
  }
};

/** The file's stem, unless that would pass for a shipped release. */
const nameOf = (path: string): string => {
  const { name, base } = parse(path);
  return releaseNames().includes(name) ? `${base}-imported` : name;
};

/** The antenna-port tables of a TS 38.212 .docx or .zip as a release, and whatever in them could not be read. */
export const readDocument = async (path: string): Promise<DocumentRelease> => {
  // Loaded here, so that asking `isDocumentPath` costs a command nothing.
  const [{ scanDocument, specification }, { extractTables }, { describeScan }] = await Promise.all([
    import('./scan-document.js'),
    import('./extract-tables.js'),
    import('./describe-scan.js'),
  ]);
  const scan = await scanDocument(path);
  const { cover, hasTrackedChanges } = scan;
  const source = `${specification} ${cover?.version ?? `(${basename(path)})`}`;
  const { tables, problems } = extractTables(scan.finder, source);
  if (tables.length === 0) {
    const causes = problems.slice(0, 3).map(({ table, message }) => `Table ${table}: ${message}`);
    if (problems.length > 3) causes.push(`${problems.length - 3} more`);
    throw new UsageError(
      problems.length === 0
        ? `${path} has no antenna-port table; expected ${specification} with its clause 7.3.1`
        : `${path} has no antenna-port table that can be read. ${causes.join('. ')}`,
    );
  }

  const kinds = [...new Set(tables.map((table) => table.kind))].sort();
  const byKind = new Map(kinds.map((kind) => [kind, tables.filter((table) => table.kind === kind)]));
  const { notes, incompleteTables } = describeScan(scan, tables, problems);
  const release: Release = {
    name: nameOf(path),
    title: `Antenna-port tables of ${source}`,
    // 3GPP numbers a specification 0, 1 or 2 until it is approved.
    normative: cover !== undefined && !cover.isChangeRequest && !/^V[012]\./.test(cover.version) && !hasTrackedChanges,
    specifications: { [specification]: cover?.version ?? 'unknown' },
    notes,
    suites: kinds,
    switches: incompleteTables ? { incompleteTables } : {},
    kinds: () => kinds,
    tables: (kind) => byKind.get(kind) ?? [],
  };
  return { release, problems };
};
