import { basename } from 'node:path';
import { formatJson, readBytes } from '../../corpus/files.js';
import { frozenSuites } from '../../corpus/frozen-suites.js';
import { assembleCorpus, generateSuite, sha256Of, type SuiteFile } from '../../corpus/generate.js';
import { loadRelease } from '../../corpus/load-release.js';
import type { Manifest } from '../../corpus/manifest.js';
import { messageOf, UsageError } from '../../errors.js';
import type { Release } from '../../reference/release.js';
import { findSuite } from '../../suites/registry.js';
import type { ImportProblem } from '../tables/problem.js';
import { flatReleaseFiles } from './flat-release.js';
import { importFormatVersion, type ImportRecord, importRecordFile } from './import-record.js';
import { requireReplaceable, writeFolder } from './output-folder.js';
import { readDocument, requireTables } from './read-document.js';

export interface ImportOptions {
  /** The release, or corpus folder, to lay the tables over. That of the document's number if absent. */
  readonly release?: string | undefined;
}

export interface ImportResult extends Pick<Manifest, 'release' | 'normative' | 'specifications' | 'notes'> {
  /** The release that has the rules, and the tables that the documents do not. */
  readonly base: string;
  /** `TS 38.212 V19.3.0` */
  readonly documents: readonly string[];
  /** `tables` are those read from the documents. */
  readonly summary: { readonly tables: number; readonly vectors: number; readonly problems: number };
  /** Each with the tables from the documents that are of a kind that it reads. */
  readonly suites: readonly { readonly name: string; readonly tables: readonly string[]; readonly vectors: number }[];
  readonly problems: readonly ImportProblem[];
}

const loadBase = (name: string): Release => {
  const release = loadRelease(name);
  if (release.specifications['TS 36.211'])
    throw new UsageError(`expected a release of NR to lay the tables over, got ${name}, which is LTE`);
  return release;
};

/** If a suite's rules cannot use the tables, only that suite is left out. */
const suiteFilesOf = (release: Release, problems: ImportProblem[]): SuiteFile[] => {
  const frozen = frozenSuites(release);
  return release.suites.flatMap((name) => {
    const found = frozen.get(name);
    if (found) return [{ entry: found.entry, content: readBytes(found.path).toString() }];
    try {
      const { entry, content } = generateSuite(release, findSuite(name));
      return [{ entry, content }];
    } catch (error) {
      const table = /([\w.-]+)\.csv/.exec(messageOf(error))?.[1] ?? `for ${name}`;
      problems.push({ rule: 'unusable-table', table, message: `${messageOf(error)}; the suite ${name} is left out` });
      return [];
    }
  });
};

/**
 * Writes the corpus directory of a .docx or .zip of TS 38.211, 38.212 or 38.214, or of several together.
 * The folder is new, empty, or an earlier import.
 */
export const importDocument = async (
  path: string | readonly string[],
  folder: string,
  options: ImportOptions = {},
): Promise<ImportResult> => {
  requireReplaceable(folder);
  const parsed = await readDocument(path, options.release === undefined ? undefined : loadBase(options.release));
  requireTables(parsed);
  const problems = [...parsed.problems];
  const suiteFiles = suiteFilesOf(parsed.release, problems);
  const release = { ...parsed.release, suites: suiteFiles.map(({ entry }) => entry.name) };
  const { manifest, files: vectorFiles } = assembleCorpus(release, suiteFiles);
  const files = new Map([...flatReleaseFiles(release), ...vectorFiles]);
  const record: ImportRecord = {
    formatVersion: importFormatVersion,
    document: [path]
      .flat()
      .map((each) => basename(each))
      .join(', '),
    problems,
    files: Object.fromEntries([...files].map(([name, content]) => [name, sha256Of(content)])),
  };
  writeFolder(folder, files.set(importRecordFile, formatJson(record)));

  const tables = parsed.quoted.map(({ table }) => table);
  const { normative, specifications, notes } = manifest;
  return {
    release: release.name,
    base: parsed.base.name,
    documents: parsed.documents.map(({ specification, version }) => `${specification} ${version ?? 'unknown'}`),
    normative,
    specifications,
    summary: { tables: tables.length, vectors: manifest.count, problems: problems.length },
    suites: manifest.suites.map(({ name, count, tableKinds = [] }) => ({
      name,
      tables: tables.flatMap(({ kind, number }) => (tableKinds.includes(kind) ? [number] : [])),
      vectors: count,
    })),
    notes,
    problems,
  };
};
