import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { unknownChoice, UsageError } from '../errors.js';
import { memoized, once } from '../memoized.js';
import type { Release } from '../reference/release.js';
import { switchNames } from '../reference/switches.js';
import { isObject } from '../suites/values.js';
import { readJsonFile } from './files.js';
import { matchesRecordedHashes } from './recorded-hashes.js';
import { loadTables } from './load-tables.js';
import { readManifest } from './manifest.js';
import { tablesRoot } from './paths.js';
import { type ReleaseFile, releaseFileSchema, releaseFormatVersion } from './release-files.js';
import { hasSameRules } from './same-release.js';
import { requireSchema } from './schema-check.js';
import { requireNoStrayTables } from './stray-files.js';
import { requireFormatVersion } from './version.js';

const subfolders = (folder: string): string[] =>
  readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'))
    .map((entry) => entry.name);

const ownKinds = (root: string): string[] =>
  subfolders(root).filter((kind) => existsSync(join(root, kind, 'index.json')));

const listingOrder = ['rel', 'lte', 'draft'];
const groupOf = (name: string): number => listingOrder.findIndex((prefix) => name.startsWith(prefix));

const shippedNames = once(() =>
  subfolders(tablesRoot)
    .sort()
    .sort((left, right) => groupOf(left) - groupOf(right)),
);

/** The shipped releases, published ones first. */
export const releaseNames = (): string[] => [...shippedNames()];

const readReleaseFile = (path: string, shipped: boolean): ReleaseFile => {
  const file = readJsonFile(path);
  if (!shipped) {
    // People write this file too, so the first version may go unstated.
    if (isObject(file)) requireFormatVersion(path, file.formatVersion ?? 1, releaseFormatVersion);
    requireSchema(path, releaseFileSchema, file);
  }
  return file as ReleaseFile;
};

const requireKnownNames = (root: string, { switches = {} }: ReleaseFile, parent: Release | undefined): void => {
  const unknown = Object.keys(switches).find((name) => !switchNames.some((each) => each === name));
  if (unknown !== undefined) throw unknownChoice(`switch in ${join(root, 'release.json')}:`, unknown, switchNames);
  if (!parent) return;
  requireNoStrayTables(root, parent);
  const isRead = (kind: string): boolean => releaseNames().some((name) => existsSync(join(tablesRoot, name, kind)));
  const kind = ownKinds(root).find((each) => !parent.kinds().includes(each) && !isRead(each));
  if (kind !== undefined) throw unknownChoice(`table folder in ${root}:`, kind, parent.kinds());
};

/** A folder that edits a release is not normative and cannot keep that release's name, whatever its release.json says. */
const markedIfEdited = (release: Release, parent: Release | undefined): Release => {
  const sameName = releaseNames().includes(release.name) ? loadRelease(release.name) : undefined;
  const original = sameName ?? (release.normative ? parent : undefined);
  if (!original) return release;
  if (hasSameRules(release, original)) return { ...release, normative: release.normative && original.normative };
  return { ...release, normative: false, name: sameName ? `${release.name}-edited` : release.name };
};

const loadFolder = (root: string, shipped: boolean, descendants: readonly string[]): Release => {
  const path = join(root, 'release.json');
  if (descendants.includes(realpathSync(root))) throw new UsageError(`${path}: the release is its own ancestor`);
  const file = readReleaseFile(path, shipped);
  const parent = file.parent === undefined ? undefined : load(file.parent, root, [...descendants, realpathSync(root)]);
  const name = file.name ?? basename(resolve(root));
  const suites = file.suites ?? parent?.suites;
  if (!suites) throw new UsageError(`${path}: expected a "parent" or a list of "suites", got neither`);
  if (!shipped) requireKnownNames(root, file, parent);

  const tables = memoized((kind: string) =>
    loadTables({ root, kind, inherited: parent?.tables(kind) ?? [], shipped, releaseName: name }),
  );
  const release: Release = {
    name,
    title: file.title ?? name,
    normative: file.normative ?? false,
    specifications: { ...parent?.specifications, ...file.specifications },
    notes: file.notes ?? [],
    suites,
    switches: { ...parent?.switches, ...file.switches },
    kinds: () => [...new Set([...(parent?.kinds() ?? []), ...ownKinds(root)])].sort(),
    tables,
  };
  if (shipped) return release;
  const isIntact = matchesRecordedHashes(root, ownKinds(root));
  if (isIntact === undefined) return markedIfEdited(release, parent);
  return isIntact ? release : { ...release, normative: false, name: `${name}-edited` };
};

const loadShipped = memoized((name: string): Release => loadFolder(join(tablesRoot, name), true, []));

const load = (nameOrPath: string, from: string | undefined, descendants: readonly string[]): Release => {
  if (releaseNames().includes(nameOrPath)) return loadShipped(nameOrPath);
  const folder = from === undefined ? nameOrPath : resolve(from, nameOrPath);
  if (existsSync(join(folder, 'release.json'))) return loadFolder(folder, false, descendants);
  if (existsSync(join(folder, 'manifest.json'))) {
    // Vectors without tables, as in a pack: the shipped release of that name is their model.
    const manifest = readManifest(folder);
    const model = existsSync(join(folder, 'tables', 'release.json'))
      ? loadFolder(join(folder, 'tables'), false, descendants)
      : releaseNames().includes(manifest.release) && load(manifest.release, undefined, descendants);
    if (!model) throw unknownChoice(`release in ${join(folder, 'manifest.json')}:`, manifest.release, releaseNames());
    return { ...model, suites: manifest.suites.map((suite) => suite.name) };
  }
  throw unknownChoice('release', nameOrPath, [...releaseNames(), 'or a folder with a manifest.json or release.json']);
};

/** A shipped release by name, or the release in a corpus directory, an unpacked pack or a draft's folder. */
export const loadRelease = (nameOrPath: string): Release => load(nameOrPath, undefined, []);

/** The name as every output shows it. */
export const releaseLabel = ({ name, normative }: Pick<Release, 'name' | 'normative'>): string =>
  normative ? name : `${name} (non-normative)`;
