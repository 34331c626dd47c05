import { join } from 'node:path';
import { type Corpus, corpusFolder } from '../corpus/corpus.js';
import { readBytes } from '../corpus/files.js';

/** For each clause, as `TS 38.212 7.3.1.2.2`, the suites that cite it. */
export type Scope = ReadonlyMap<string, ReadonlySet<string>>;

/** A citation of `6.4.1` includes its subclauses. A citation of `6.4` means only the text before `6.4.1`. */
const leastParentDepth = 3;

/** A search of the file is many times faster than reading its vectors. */
const clausesCitedIn = (path: string): string[] =>
  readBytes(path)
    .toString('latin1')
    .match(/TS \d\d\.\d{3} \d+[A-Za-z]?(?:\.\d+[A-Za-z]*)*/g) ?? [];

/** What the vectors of shipped releases cite. A table that is read but never cited puts its clause in scope too. */
export const scopeOf = (corpora: readonly Corpus[], isWanted: (suite: string) => boolean): Scope => {
  const [cited, read] = [new Map<string, Set<string>>(), new Map<string, Set<string>>()];
  const add = (to: typeof cited, suite: string, clauses: readonly string[]): void => {
    for (const clause of new Set(clauses)) to.set(clause, (to.get(clause) ?? new Set<string>()).add(suite));
  };
  for (const { manifest, release } of corpora) {
    for (const { name, file, tableKinds = [] } of manifest.suites) {
      add(cited, name, clausesCitedIn(join(corpusFolder(release.name), file)));
      add(
        read,
        name,
        tableKinds.flatMap((kind) => release.tables(kind).map(({ clause }) => clause)),
      );
    }
  }
  const all = [...new Map([...read, ...cited])];
  return new Map(all.map(([clause, suites]) => [clause, new Set([...suites].filter(isWanted))]));
};

export const suitesCiting = (scope: Scope, specification: string, clause: string): string[] => {
  const levels = clause.split('.');
  const parents = levels.map((_, at) => levels.slice(0, at).join('.')).slice(leastParentDepth);
  return [...new Set([clause, ...parents].flatMap((each) => [...(scope.get(`${specification} ${each}`) ?? [])]))];
};

export const suitesCitingAnyOf = (scope: Scope, specifications: readonly string[]): string[] =>
  [...scope].flatMap(([clause, suites]) => (specifications.some((each) => clause.startsWith(each)) ? [...suites] : []));
