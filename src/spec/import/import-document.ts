import { basename } from 'node:path';
import { formatJson } from '../../corpus/files.js';
import { generateCorpus, type GeneratedCorpus, generateVectors, sha256Of } from '../../corpus/generate.js';
import { loadRelease } from '../../corpus/load-release.js';
import type { Manifest } from '../../corpus/manifest.js';
import type { Vector } from '../../corpus/vector.js';
import { messageOf } from '../../errors.js';
import type { Release } from '../../reference/release.js';
import type { Table } from '../../reference/table.js';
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
  /** Each with the tables from the documents that its vectors cite. */
  readonly suites: readonly { readonly name: string; readonly tables: readonly string[]; readonly vectors: number }[];
  readonly problems: readonly ImportProblem[];
}

const failureOf = (release: Release, suite: string): ImportProblem[] => {
  try {
    generateVectors(release, findSuite(suite));
    return [];
  } catch (error) {
    const table = /([\w.-]+)\.csv/.exec(messageOf(error))?.[1] ?? `for ${suite}`;
    return [{ rule: 'unusable-table', table, message: `${messageOf(error)}; the suite ${suite} is left out` }];
  }
};

/** A suite whose rules cannot use the tables costs the others nothing. */
const generateUsable = (whole: Release): GeneratedCorpus & { release: Release; failures: ImportProblem[] } => {
  try {
    return { ...generateCorpus(whole), release: whole, failures: [] };
  } catch {
    const failures = whole.suites.map((suite) => failureOf(whole, suite));
    const release = { ...whole, suites: whole.suites.filter((_, at) => failures[at]?.length === 0) };
    return { ...generateCorpus(release), release, failures: failures.flat() };
  }
};

const citedOf = (tables: readonly Table[], vectors: readonly Vector[] = []): string[] => {
  const cited = new Set<string>();
  for (const { source, sources = {} } of vectors) {
    for (const { clause, table } of [source, ...Object.values(sources)]) cited.add(`${clause} ${table}`);
  }
  return tables.flatMap(({ clause, number }) => (cited.has(`${clause} ${number}`) ? [number] : []));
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
  const reading = await readDocument(path, options.release === undefined ? undefined : loadRelease(options.release));
  requireTables(reading);
  const { release, manifest, vectors, files: vectorFiles, failures } = generateUsable(reading.release);
  const problems = [...reading.problems, ...failures];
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

  const tables = reading.quoted.map(({ table }) => table);
  const { normative, specifications, notes } = manifest;
  return {
    release: release.name,
    base: reading.base.name,
    documents: reading.documents.map(({ specification, version }) => `${specification} ${version ?? 'unknown'}`),
    normative,
    specifications,
    summary: { tables: tables.length, vectors: manifest.count, problems: problems.length },
    suites: manifest.suites.map(({ name, count }) => ({
      name,
      tables: citedOf(tables, vectors.get(name)),
      vectors: count,
    })),
    notes,
    problems,
  };
};
