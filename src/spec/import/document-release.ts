import { basename, parse } from 'node:path';
import { releaseNames } from '../../corpus/load-release.js';
import { UsageError } from '../../errors.js';
import type { Release } from '../../reference/release.js';
import { describeScan } from './describe-scan.js';
import { extractTables } from '../tables/antenna-ports/extract-tables.js';
import type { ImportProblem } from './problem.js';
import { scanDocument, specification } from './scan-document.js';

export interface DocumentRelease {
  readonly release: Release;
  readonly problems: readonly ImportProblem[];
}

/** The file's stem, unless that would pass for a shipped release. */
const nameOf = (path: string): string => {
  const { name, base } = parse(path);
  return releaseNames().includes(name) ? `${base}-imported` : name;
};

export const documentRelease = async (path: string): Promise<DocumentRelease> => {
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
