import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../errors.js';
import { memoized } from '../memoized.js';
import { vectorId } from '../suites/id.js';
import { findSuite } from '../suites/registry.js';
import type { Suite } from '../suites/suite.js';
import { readBytes, readJsonFile } from './files.js';
import { describeSuiteFile, totalsOf } from './generate.js';
import { type Manifest, readManifest, type SuiteEntry } from './manifest.js';
import { schemasRoot } from './paths.js';
import { schemaProblem } from './schema-check.js';
import { parseVectorFile } from './vector-file.js';
import type { Vector } from './vector.js';

/** Read from the files under schemas/, since users validate against those. */
const shippedSchema = memoized((path: string) => readJsonFile(join(schemasRoot, path)) as object);

const mismatches = <Stated extends object>(
  stated: Stated,
  found: Partial<Stated>,
  names: readonly (keyof Stated & string)[],
): string[] =>
  names
    .filter((name) => stated[name] !== found[name])
    .map((name) => `the manifest gives ${name} ${String(stated[name])}, but it is ${String(found[name])}`);

const vectorProblems = (suite: Suite, vectors: readonly Vector[]): string[] => {
  const schema = shippedSchema(`suites/${suite.name}.vector.schema.json`);
  const lines = new Map<string, number>();
  return vectors.flatMap((vector, index) => {
    const [line, earlier, derived] = [index + 2, lines.get(vector.id), vectorId(suite, vector.input)];
    lines.set(vector.id, earlier ?? line);
    const problem =
      schemaProblem(schema, vector) ??
      (earlier ? `the id is on line ${earlier} too` : undefined) ??
      (derived === vector.id ? undefined : `its input has the id ${derived}`);
    return problem ? [`line ${line}, ${vector.id}: ${problem}`] : [];
  });
};

const suiteProblems = (folder: string, entry: SuiteEntry): string[] => {
  try {
    const suite = findSuite(entry.name);
    const content = readBytes(join(folder, entry.file));
    const vectors = parseVectorFile(suite, content, entry.file);
    return [
      ...mismatches(entry, describeSuiteFile(suite, vectors, content), ['sha256', 'count', 'valid', 'invalid']),
      ...vectorProblems(suite, vectors),
    ].map((problem) => `${entry.file}: ${problem}`);
  } catch (error) {
    return [messageOf(error)];
  }
};

const unlistedFiles = (folder: string, manifest: Manifest): string[] =>
  readdirSync(folder)
    .filter((file) => file.endsWith('.csv') && !manifest.suites.some((suite) => suite.file === file))
    .map((file) => `${file}: the manifest does not list it`);

interface CorpusCheck {
  readonly manifest: Manifest;
  readonly problems: readonly string[];
}

export const hasManifest = (folder: string): boolean => existsSync(join(folder, 'manifest.json'));

/** Checks a corpus directory against the schemas and its manifest. Throws if the manifest itself cannot be read. */
export const checkCorpus = (folder: string): CorpusCheck => {
  const manifest = readManifest(folder);
  const ownProblems = [
    schemaProblem(shippedSchema('manifest.schema.json'), manifest) ?? [],
    mismatches(manifest, totalsOf(manifest.suites), ['count', 'sha256']),
  ].flat();
  const problems = [
    ...ownProblems.map((problem) => `manifest.json: ${problem}`),
    ...manifest.suites.flatMap((entry) => suiteProblems(folder, entry)),
    ...unlistedFiles(folder, manifest),
  ];
  return { manifest, problems };
};
