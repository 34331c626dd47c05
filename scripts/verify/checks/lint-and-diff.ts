import { deepStrictEqual } from 'node:assert';
import { join } from 'node:path';
import { diff, type DiffResult } from '../../../src/diff/result.js';
import { lint } from '../../../src/documents/lint/lint.js';
import { newestWordFiles } from '../copies/open-copy.js';
import type { SharedCheck } from '../main.js';

export const check: SharedCheck = async (folder) => {
  const [v17, v19] = [join(folder, 'specs/38212-v17.13.0.docx'), join(folder, 'specs/38212-v19.3.0.docx')];
  deepStrictEqual((await lint(v17)).findings, []);

  // The tables of the other two specifications are those of each document's release.
  const documents = await diff(v17, v19);
  const releases = await diff('rel17', 'rel19', { suites: documents.suites });
  const idsOf = ({ changes }: DiffResult): string[] => changes.map(({ kind, id }) => `${kind} ${id}`);
  deepStrictEqual([idsOf(documents), documents.unread], [idsOf(releases), []]);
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
