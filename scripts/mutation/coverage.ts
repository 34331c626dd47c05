// Records which code each vector runs, so that a mutant is first tried on the vectors that run it.
import type { Release } from '../../src/reference/release.js';
import { type FrozenVector, tableIdOf, outcomeOf, repeatFinder } from './frozen.js';
import type { Instrumented, Site } from './instrumented.js';

export interface Trial {
  /** The index of the frozen vector. */
  readonly index: number;
  /** The index of its entry in `paths`. */
  readonly path: number;
  /** How many times the unchanged model comes to a site or goes round a loop. */
  readonly steps: number;
}

export interface Coverage {
  /** The sites that loading the model reaches. */
  readonly atLoad: ReadonlySet<number>;
  /** Each set of sites that some vector reaches, one bit a site. */
  readonly paths: readonly Uint8Array[];
  /** One vector of each path, the cheapest first; then a second of each, and so on. */
  readonly trials: readonly Trial[];
}

const has = (path: Uint8Array, site: number): boolean => ((path[site >> 3] ?? 0) & (1 << (site & 7))) !== 0;

/** Equal for two releases that have the same tables of a kind. */
const tablesKey = (release: Release, kind: string): string =>
  release
    .tables(kind)
    .map(({ rows }) => tableIdOf(rows))
    .join('+');

export const recordCoverage = ({ sites, loadWatched }: Instrumented, frozen: readonly FrozenVector[]): Coverage => {
  const reached = Buffer.alloc((sites.length >> 3) + 1);
  let steps = 0;
  const reach = (site: number): void => {
    reached[site >> 3] = (reached[site >> 3] ?? 0) | (1 << (site & 7));
    steps++;
  };
  const model = loadWatched(() => steps++, reach);
  const atLoad = new Set([...sites.keys()].filter((site) => has(reached, site)));
  const paths = new Map<string, { path: number; vectors: number }>();
  const isRepeat = repeatFinder();
  const trials: (Trial & { round: number })[] = [];
  for (const [index, each] of frozen.entries()) {
    reached.fill(0);
    steps = 0;
    const [release, read] = [each.release, new Set<string>()];
    const tables: Release['tables'] = (kind) => (read.add(kind), release.tables(kind));
    if (outcomeOf(model, { ...each, release: { ...release, tables } }) !== 'same')
      throw new Error(`${each.release.name} ${each.vector.id} is stale: run npm run generate`);
    const key = reached.toString('latin1');
    const known = paths.get(key) ?? { path: paths.size, vectors: 0 };
    paths.set(key, known);
    if (!isRepeat(each.vector, `${known.path} ${[...read].map((kind) => tablesKey(release, kind)).join()}`))
      trials.push({ index, path: known.path, steps, round: known.vectors++ });
  }
  return {
    atLoad,
    paths: [...paths.keys()].map((key) => Buffer.from(key, 'latin1')),
    trials: trials.sort((left, right) => left.round - right.round || left.steps - right.steps),
  };
};

/** The vectors that could fail a mutant, likeliest first. */
export function* trialsFor(
  mutant: string,
  sites: readonly Site[],
  { atLoad, paths, trials }: Coverage,
): Generator<Trial> {
  const where = (matches: (site: Site) => boolean): number[] => sites.flatMap((site, at) => (matches(site) ? at : []));
  const reaching = (wanted: readonly number[]): boolean[] =>
    paths.map((path) => wanted.some((site) => has(path, site)));
  const own = where(({ mutants }) => mutants.includes(mutant));
  const firstSite = sites[own[0] ?? -1];
  if (!firstSite) throw new Error(`mutant ${mutant} is at no site: Stryker's instrumentation has changed`);
  const reachesMutant = reaching(own);
  for (const trial of trials) if (reachesMutant[trial.path]) yield trial;

  const isStatic = own.some((site) => atLoad.has(site));
  if (!isStatic && !(firstSite.fileHasCache && reachesMutant.includes(true))) return;
  const reachesFile = reaching(where(({ file }) => file === firstSite.file));
  for (const trial of trials) if (reachesFile[trial.path] && !reachesMutant[trial.path]) yield trial;
  if (isStatic) for (const trial of trials) if (!reachesFile[trial.path]) yield trial;
}
