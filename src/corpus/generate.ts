import { createHash } from 'node:crypto';
import { memoized } from '../memoized.js';
import { isRejected, type Values } from '../reference/answer.js';
import type { Release } from '../reference/release.js';
import type { InputLimits } from '../suites/input-limits.js';
import { isInsideLimits, narrowedDraw } from '../suites/narrow.js';
import { seededRandom } from '../suites/random.js';
import { findSuite } from '../suites/registry.js';
import type { Suite } from '../suites/suite.js';
import { readInput } from '../suites/values.js';
import { widened } from '../suites/widen.js';
import { formatJson } from './files.js';
import { type Manifest, manifestFormatVersion, type SuiteEntry } from './manifest.js';
import { formatVectorFile } from './vector-file.js';
import { modelVector, type Vector } from './vector.js';
import { corpusVersion } from './version.js';

export const sha256Of = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('hex');

export const generateVectors = (release: Release, suite: Suite): Vector[] => {
  const vectors = new Map<string, Vector>();
  for (const input of suite.domain(release)) {
    const vector = modelVector(release, suite, readInput(suite, input));
    vectors.set(vector.id, vector);
  }
  return [...vectors.values()];
};

/** Listing a domain can take far longer than the draws from it. */
const domainOf = memoized((release: Release) => memoized((suite: Suite) => [...suite.domain(release)]));

/** `count` inputs from the suite's whole schema, or inside `limits`, answered by the live model. Some may repeat. */
export function* drawVectors(
  release: Release,
  suite: Suite,
  count: number,
  seed: number,
  limits?: InputLimits,
): Generator<Vector> {
  const random = seededRandom(seed);
  const whole = suite.draw ? [] : domainOf(release)(suite);
  if (!suite.draw && whole.length === 0) return;
  const inside = limits ? whole.filter((input) => isInsideLimits(suite, limits, readInput(suite, input))) : [];
  const domain = inside.length > 0 ? inside : whole;
  const drawAny = (): Values =>
    widened(release, suite, readInput(suite, suite.draw?.(release, random) ?? random.pick(domain)), random);
  const draw = limits ? narrowedDraw(release, suite, limits, drawAny, random) : drawAny;
  for (let drawn = 0; drawn < count; drawn++) yield modelVector(release, suite, draw());
}

export const describeSuiteFile = (suite: Suite, vectors: readonly Vector[], content: string | Buffer): SuiteEntry => {
  const invalid = vectors.filter(isRejected).length;
  return {
    name: suite.name,
    file: `${suite.name}.csv`,
    count: vectors.length,
    valid: vectors.length - invalid,
    invalid,
    coverage: suite.coverage,
    sha256: sha256Of(content),
  };
};

/** The manifest's totals, which follow from its suites. */
export const totalsOf = (suites: readonly SuiteEntry[]): Pick<Manifest, 'count' | 'sha256'> => ({
  count: suites.reduce((sum, { count }) => sum + count, 0),
  sha256: sha256Of(suites.map(({ sha256, name }) => `${sha256}  ${name}\n`).join('')),
});

interface GeneratedCorpus {
  readonly manifest: Manifest;
  readonly vectors: ReadonlyMap<string, readonly Vector[]>;
  /** File name to content, the manifest included. */
  readonly files: ReadonlyMap<string, string>;
}

export interface SuiteFile {
  readonly entry: SuiteEntry;
  readonly content: string;
}

export const generateSuite = (release: Release, suite: Suite): SuiteFile & { readonly vectors: readonly Vector[] } => {
  const kindsRead = new Set<string>();
  // A new object for each suite, so that nothing cached for another suite hides a table that this one reads.
  const watched: Release = {
    ...release,
    tables: (kind) => {
      kindsRead.add(kind);
      return release.tables(kind);
    },
  };
  const vectors = generateVectors(watched, suite);
  const content = formatVectorFile(suite, vectors);
  return {
    entry: { ...describeSuiteFile(suite, vectors, content), tableKinds: [...kindsRead].sort() },
    content,
    vectors,
  };
};

export const manifestOf = (release: Release, suites: SuiteEntry[]): Manifest => ({
  formatVersion: manifestFormatVersion,
  corpusVersion,
  release: release.name,
  title: release.title,
  normative: release.normative,
  specifications: release.specifications,
  notes: [...release.notes],
  ...totalsOf(suites),
  suites,
});

export const assembleCorpus = (
  release: Release,
  suiteFiles: readonly SuiteFile[],
): Omit<GeneratedCorpus, 'vectors'> => {
  const manifest = manifestOf(
    release,
    suiteFiles.map(({ entry }) => entry),
  );
  const files = new Map(suiteFiles.map(({ entry, content }) => [entry.file, content]));
  return { manifest, files: files.set('manifest.json', formatJson(manifest)) };
};

export const generateCorpus = (release: Release): GeneratedCorpus => {
  const suites = release.suites.map((name) => generateSuite(release, findSuite(name)));
  return {
    ...assembleCorpus(release, suites),
    vectors: new Map(suites.map(({ entry, vectors }) => [entry.name, vectors])),
  };
};
