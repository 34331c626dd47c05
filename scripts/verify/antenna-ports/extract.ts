import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { loadRelease, releaseNames } from '../../../src/corpus/load-release.js';
import type { Release } from '../../../src/reference/release.js';
import type { Table } from '../../../src/reference/table.js';
import { extractTables } from '../../../src/spec/tables/antenna-ports/extract-tables.js';
import { TableFinder } from '../../../src/spec/tables/antenna-ports/find-tables.js';
import { readDocxBlocks } from '../../../src/spec/word/word-blocks.js';
import { readMarkdownBlocks } from '../copies/markdown-blocks.js';
import { readPdfBlocks } from '../copies/pdf-blocks.js';

export interface PinnedDocument {
  readonly release: Release;
  readonly path: string;
}

/** Each published NR release, oldest first, with its version of TS 38.212 in the shared folder. */
export const pinnedDocuments = (folder: string): PinnedDocument[] =>
  releaseNames()
    .map(loadRelease)
    .filter((release) => release.normative && release.specifications['TS 38.212'])
    .map((release) => {
      const stem = `38212-${release.specifications['TS 38.212']?.toLowerCase()}`;
      const file = readdirSync(join(folder, 'specs')).find((name) => name.startsWith(stem));
      if (!file) throw new Error(`${join(folder, 'specs')} has no ${stem} for ${release.name}`);
      return { release, path: join(folder, 'specs', file) };
    });

/** Every antenna-port table of the document. Throws if anything in them cannot be read. */
export const extractDocument = async ({ release, path }: PinnedDocument): Promise<readonly Table[]> => {
  const read = path.endsWith('.pdf') ? readPdfBlocks : path.endsWith('.md') ? readMarkdownBlocks : readDocxBlocks;
  const finder = new TableFinder();
  for await (const block of read(path)) finder.add(block);
  const { tables, problems } = extractTables(finder, `TS 38.212 ${release.specifications['TS 38.212']}`);
  const faults = [
    ...problems.map(({ table, message }) => `Table ${table}: ${message}`),
    ...tables.flatMap(({ number, notes = [] }) => notes.map((note) => `Table ${number}: ${note}`)),
    ...tables.flatMap(({ number }) => (finder.clauseText.widths.has(number) ? [] : [`Table ${number}: no width`])),
  ];
  if (faults.length > 0) throw new Error(`${path}:\n${faults.join('\n')}`);
  return tables;
};
