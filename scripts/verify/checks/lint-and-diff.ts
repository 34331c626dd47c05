import { deepStrictEqual } from 'node:assert';
import { join } from 'node:path';
import { loadVectors } from '../../../src/corpus/corpus.js';
import { loadRelease } from '../../../src/corpus/load-release.js';
import type { Vector } from '../../../src/corpus/vector.js';
import { type Pair, pairVectors } from '../../../src/diff/pairs.js';
import { findSuite } from '../../../src/suites/registry.js';
import { newestWordFiles } from '../copies/open-copy.js';
import { diff, lint } from '../copies/read-once.js';
import type { SharedCheck } from '../main.js';

const vectorsOf = (release: string, suite: string): readonly Vector[] =>
  loadRelease(release).suites.includes(suite) ? loadVectors(release, suite) : [];

const idsOf = (changes: readonly Pick<Pair, 'kind' | 'id'>[]): string[] =>
  changes.flatMap(({ kind, id }) => (kind ? `${kind} ${id}` : [])).sort();

export const check: SharedCheck = async (folder) => {
  const [v17, v19] = [join(folder, 'specs/38212-v17.13.0.docx'), join(folder, 'specs/38212-v19.3.0.docx')];
  deepStrictEqual((await lint(v17)).findings, []);

  // The tables of the other two specifications are those of each document's release.
  const documents = await diff(v17, v19);
  const releases = documents.suites.flatMap((suite) =>
    pairVectors(findSuite(suite), vectorsOf('rel17', suite), vectorsOf('rel19', suite)),
  );
  deepStrictEqual([idsOf(documents.changes), documents.unread], [idsOf(releases), []]);
  deepStrictEqual(
    documents.clauses.map(({ clause }) => clause),
    ['7.3.1.1.2', '7.3.1.1.3', '7.3.1.2.2', '7.3.1.2.3'].map((clause) => `TS 38.212 ${clause}`),
  );
  for (const path of newestWordFiles(folder)) {
    const { changes, clauses, unread } = await diff('rel19', path);
    deepStrictEqual({ path, changes, clauses, unread }, { path, changes: [], clauses: [], unread: [] });
  }
  return `V17.13.0 has no slip, and differs from V19.3.0 as rel17 does from rel19, in ${documents.changes.length} vectors`;
};
