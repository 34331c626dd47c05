import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Corpus } from '../corpus/corpus.js';
import { formatJson, readBytes } from '../corpus/files.js';
import { sha256Of, totalsOf } from '../corpus/generate.js';
import type { Manifest, SuiteEntry } from '../corpus/manifest.js';
import { packageRoot, schemasRoot } from '../corpus/paths.js';
import { schemaDialect, suiteSchemas } from '../corpus/suite-schemas.js';
import { UsageError } from '../errors.js';
import { blankAnswerSheet } from '../harness/answers/requests.js';
import { formatRequest } from '../harness/protocol/messages.js';
import { findSuite } from '../suites/registry.js';
import { copiedFiles, pagesForFlags } from './copied-files.js';
import { exampleFiles } from './examples.js';
import { benchFiles } from './exports/bench.js';
import { cRunners } from './exports/c-runner.js';
import { cHeaders } from './exports/c-header.js';
import { type ExportedSuite, exportSuite } from './exports/exported-suite.js';
import { readmemhFiles } from './exports/readmemh.js';
import { flatReleaseFiles } from '../documents/import/flat-release.js';
import { checksumsFileName, type File, type PackFiles, packFileName, packFormatVersion, inFolder } from './format.js';
import { graderCommands } from './grader-commands.js';
import { graderReports } from './grader-page.js';
import { graderRules } from './grader-rules.js';
import { packReadme } from './readme.js';

/** One vector a line, so that grep and diff work on it. */
const suiteJson = ({ release, normative, corpusVersion }: Manifest, { suite, vectors }: ExportedSuite): string => {
  const head = { formatVersion: packFormatVersion, corpusVersion, release, normative, suite: suite.name };
  const lines = vectors.map((vector) => JSON.stringify(vector));
  return `${JSON.stringify(head).slice(0, -1)},"vectors":[\n${lines.join(',\n')}\n]}\n`;
};

const schemaFiles = (suites: readonly ExportedSuite[]): File[] => [
  ...readdirSync(schemasRoot)
    .filter((file) => file.endsWith('.json'))
    .map((file): File => [file, readBytes(join(schemasRoot, file))]),
  ...suites
    .flatMap(({ suite }) => suiteSchemas(suite))
    .map(([path, schema]): File => [path, formatJson({ $schema: schemaDialect, ...schema })]),
];

/** What `requests` prints, in both of its formats. */
const requestFiles = ({ suite, vectors }: ExportedSuite): File[] => [
  [`${suite.name}.csv`, blankAnswerSheet(suite, vectors)],
  [`${suite.name}.jsonl`, vectors.map((vector) => formatRequest(vector.id, vector)).join('')],
];

const checksums = (files: readonly File[]): string => {
  // sha256sum treats backslashes and control characters specially, and a draft's tables may have any name.
  const [unlistable] = files.find(([path]) => /[\\\p{Cc}]/u.test(path)) ?? [];
  if (unlistable !== undefined) {
    throw new UsageError(`cannot pack ${JSON.stringify(unlistable)}: its name has a backslash or a control character`);
  }
  return files
    .toSorted(([left], [right]) => (left < right ? -1 : 1))
    .map(([path, content]) => `${sha256Of(content)}  ${path}\n`)
    .join('');
};

export interface PackContents {
  readonly manifest: Manifest;
  readonly subset: boolean;
  readonly files: PackFiles;
}

/** `csvOf` gives the bytes that a suite's entry hashes. */
export const packContents = (
  corpus: Corpus,
  entries: readonly SuiteEntry[],
  csvOf: (entry: SuiteEntry) => string | Uint8Array,
): PackContents => {
  const csvPath = ({ name }: SuiteEntry): string => `csv/${name}.csv`;
  const suites = entries.map((entry) => ({ ...entry, file: csvPath(entry) }));
  const manifest = { ...corpus.manifest, ...totalsOf(suites), suites };
  const subset = entries.length < corpus.manifest.suites.length;
  const exported = entries.map(({ name }) => exportSuite(findSuite(name), corpus.vectors(name)));
  const files: File[] = [
    ['README.md', packReadme(manifest, exported, subset)],
    ['LICENSE', readBytes(join(packageRoot, 'LICENSE'))],
    ...pagesForFlags(exported.flatMap(({ flags }) => flags)),
    ...copiedFiles('pack'),
    ...inFolder('adapters', exampleFiles(manifest)),
    ['grader/suites.json', formatJson(graderRules(exported.map(({ suite }) => suite)))],
    ['grader/commands.json', formatJson(graderCommands)],
    ['grader/reports.json', formatJson(graderReports())],
    ...inFolder('requests', exported.flatMap(requestFiles)),
    ['manifest.json', formatJson(manifest)],
    [packFileName, formatJson({ formatVersion: packFormatVersion })],
    ...entries.map((entry): File => [csvPath(entry), csvOf(entry)]),
    ...exported.map((each): File => [`json/${each.suite.name}.json`, suiteJson(manifest, each)]),
    ...inFolder('schemas', schemaFiles(exported)),
    ...inFolder('tables', flatReleaseFiles({ ...corpus.release, suites: suites.map(({ name }) => name) })),
    ...inFolder('c', [...cHeaders(manifest, exported), ...cRunners(manifest, exported)]),
    ...inFolder('readmemh', [...readmemhFiles(manifest, exported), ...benchFiles(manifest, exported)]),
  ];
  return { manifest, subset, files: new Map([...files, [checksumsFileName, checksums(files)]]) };
};
