import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadRelease } from '../../../src/corpus/load-release.js';
import type { SharedCheck } from '../main.js';
import { type ExtractedTable, extractTables } from '../proposals/rel18.js';

const releases = [
  { name: 'draft-rel18', proposed: false },
  { name: 'draft-rel18-proposed', proposed: true },
];

const pathOf = ({ kind, number }: Pick<ExtractedTable, 'kind' | 'number'>): string => `${kind}/${number}`;

const compareRelease = (name: string, extracted: readonly ExtractedTable[]): void => {
  const [release, base] = [loadRelease(name), loadRelease('rel17')];
  const added = release
    .kinds()
    .flatMap((kind) => release.tables(kind).filter((table) => !base.tables(kind).includes(table)));
  const same = (what: string, committed: unknown, printed: unknown): void =>
    deepStrictEqual(
      committed,
      printed,
      `${name}, ${what}: expected ${JSON.stringify(printed)}, got ${JSON.stringify(committed)}`,
    );

  same('tables', added.map(pathOf).sort(), extracted.map(pathOf).sort());
  for (const printed of extracted) {
    const path = pathOf(printed);
    const table = added.find((each) => pathOf(each) === path);
    same(`${path}, appliesTo`, table?.appliesTo, printed.appliesTo);
    same(`${path}, rows`, table?.rows.length, printed.rows.length);
    printed.rows.forEach((row, at) => same(`${path}, row ${at + 1}`, table?.rows[at], row));
  }
};

export const check: SharedCheck = (folder) => {
  const text = readFileSync(join(folder, 'proposals', 'nr-rel18-enhanced-dmrs.txt'), 'utf8');
  const summaries = releases.map(({ name, proposed }) => {
    const tables = extractTables(text, proposed);
    compareRelease(name, tables);
    return `${name}, ${tables.flatMap(({ rows }) => rows).length} rows in ${tables.length} tables`;
  });
  return `cells and row status equal the contribution's: ${summaries.join('; ')}`;
};
