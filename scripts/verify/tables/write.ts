// Writes the tables of the published releases from their documents, each as a change from the one before.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { writeFileAtomically } from '../../../src/corpus/files.js';
import { tablesRoot } from '../../../src/corpus/paths.js';
import type { Table } from '../../../src/reference/table.js';
import type { Release } from '../../../src/reference/release.js';
import { uses } from '../../../src/reference/switches.js';
import { embeddedObject } from '../../../src/documents/structure/block.js';
import { clauseOfTable } from '../../../src/documents/structure/caption.js';
import { publishedReleases } from '../../../src/documents/import/shipped.js';
import { entryOf, formatTableFile } from '../../../src/documents/import/table-files.js';
import { copiesOf } from '../copies/open-copy.js';
import { withPlace, kindsInCopies } from './read-copy.js';

const numbered = (tables: readonly Table[], number: string): Table | undefined =>
  tables.find((table) => table.number === number);

const writeChange = async (folder: string, tables: readonly Table[], parents: readonly Table[]): Promise<void> => {
  rmSync(folder, { recursive: true, force: true });
  const changed = tables.filter((table) => {
    const parent = numbered(parents, table.number);
    const content = formatTableFile(table);
    const sameCells = parent && formatTableFile(parent) === content;
    if (!sameCells) writeFileAtomically(join(folder, `${table.number}.csv`), content);
    return !sameCells || !isDeepStrictEqual(entryOf({ ...parent, source: table.source }), entryOf(table));
  });
  const removed = parents.map(({ number }) => number).filter((number) => !numbered(tables, number));
  if (changed.length + removed.length === 0) return;
  const entries = Object.fromEntries(changed.map((table) => [table.number, entryOf(table)]));
  const filepath = join(folder, 'index.json');
  const index = JSON.stringify({ tables: entries, ...(removed.length > 0 && { removed }) });
  writeFileAtomically(filepath, await format(index, { ...(await resolveConfig(filepath)), filepath }));
};

const readKind = async (
  folder: string,
  release: Release,
  name: string,
  parents: readonly Table[],
): Promise<Table[]> => {
  const tables: Table[] = [];
  for (const kind of kindsInCopies.filter((each) => each.kind === name)) {
    const { specification } = kind;
    if (specification === 'TS 38.211' && uses(release, 'borrowedTs38211')) return [...parents];
    for (const [number, read] of await kind.tablesIn(copiesOf(folder, release, specification)[0], release)) {
      const { rows, appliesTo, bits } = withPlace(`${release.name} Table ${number}`, read);
      const committed = numbered(release.tables(name), number);
      const isLost = rows.some((row) => Object.values(row).some((cell) => cell.includes(embeddedObject)));
      if (isLost) console.log(`${release.name} Table ${number} has lost cells: ${committed ? 'kept' : 'fill them in'}`);
      tables.push(
        isLost && committed
          ? { ...committed }
          : {
              ...(isDeepStrictEqual(committed?.rows, rows) && committed),
              kind: name,
              number,
              clause: `${specification} ${clauseOfTable(number)}`,
              source: `${specification} ${release.specifications[specification]}`,
              appliesTo: appliesTo ?? committed?.appliesTo ?? {},
              bits: bits ?? committed?.bits,
              columns: Object.keys(rows[0] ?? {}),
              rows,
            },
      );
    }
  }
  return tables;
};

/** A table whose cells stay the same keeps its notes and known slips. */
export const writeKind = async (folder: string, kind: string): Promise<void> => {
  // All is read before anything is written: a release's slips may come from its parent's files.
  const releases: { name: string; tables: readonly Table[] }[] = [];
  for (const release of publishedReleases()) {
    releases.push({ name: release.name, tables: await readKind(folder, release, kind, releases.at(-1)?.tables ?? []) });
  }
  for (const [place, { name, tables }] of releases.entries()) {
    await writeChange(join(tablesRoot, name, kind), tables, releases[place - 1]?.tables ?? []);
    console.log(`${name}: ${tables.length} tables of ${kind}`);
  }
};
