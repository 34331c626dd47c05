// Writes the antenna-port tables of the published releases from their documents, each as a change from the one before.
// A table whose cells stay the same keeps its known slips. Usage: npx tsx scripts/verify/antenna-ports/write-tables.ts FOLDER
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { writeFileAtomically } from '../../../src/corpus/files.js';
import { tablesRoot } from '../../../src/corpus/paths.js';
import type { Table } from '../../../src/reference/table.js';
import { pdsch, pusch } from '../../../src/spec/import/applies-to.js';
import { entryOf, formatTableFile } from '../../../src/spec/import/table-files.js';
import { extractDocument, pinnedDocuments } from './extract.js';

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

// All is read before anything is written: a release's slips may come from its parent's files.
const releases = new Map<string, readonly Table[]>();
for (const document of pinnedDocuments(process.argv[2] ?? '../shared')) {
  const withSlips = (table: Table): Table => {
    const committed = numbered(document.release.tables(table.kind), table.number);
    return isDeepStrictEqual(committed?.rows, table.rows) ? { ...table, knownSlips: committed?.knownSlips } : table;
  };
  releases.set(document.release.name, (await extractDocument(document)).map(withSlips));
}

let parents: readonly Table[] = [];
for (const [name, tables] of releases) {
  for (const kind of [pdsch, pusch]) {
    const ofKind = (table: Table): boolean => table.kind === kind;
    await writeChange(join(tablesRoot, name, kind), tables.filter(ofKind), parents.filter(ofKind));
  }
  console.log(`${name}: ${tables.length} tables`);
  parents = tables;
}
