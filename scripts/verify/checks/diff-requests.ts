// Change requests made from TS 38.212 itself are compared only in what they quote.
import { deepStrictEqual, ok } from 'node:assert';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { DiffResult } from '../../../src/diff/result.js';
import { diff } from '../copies/read-once.js';
import { openWordSource, plainTextOf, type WordSource } from '../edits/word-source.js';
import type { SharedCheck } from '../main.js';

const run = (text: string): string => `<w:r><w:t xml:space="preserve">${text}</w:t></w:r>`;
const paragraph = (content: string): string => `<w:p>${content}</w:p>`;
const omission = paragraph(run('&lt;Unchanged parts are omitted&gt;'));
const coverCells = ['38.212', 'CR', '0999', 'rev', '-', 'Current version:', '19.3.0'];
const cover = `<w:tbl><w:tr>${coverCells.map((text) => `<w:tc>${paragraph(run(text))}</w:tc>`).join('')}</w:tr></w:tbl>`;

const tracked = (older: string, newer: string): string =>
  `<w:del w:id="1"><w:r><w:delText>${older}</w:delText></w:r></w:del><w:ins w:id="2">${run(newer)}</w:ins>`;

/** The caption and the table, with its rows as `quote` returns them. */
const quoteTable = ({ blocks }: WordSource, number: string, quote: (rows: string[]) => string[]): string => {
  const at = blocks.findIndex(
    ({ xml }, index) => blocks[index + 1]?.isTable && plainTextOf(xml).startsWith(`Table ${number}:`),
  );
  const [head = '', ...rows] = (blocks[at + 1]?.xml ?? '').replace(/<\/w:tbl>$/, '').split(/(?=<w:tr[ >])/);
  return `${blocks[at]?.xml}${head}${quote(rows).join('')}</w:tbl>`;
};

const withCell = (row: string, column: number, text: string): string => {
  let at = 0;
  return row.replace(/<w:tc>.*?<\/w:tc>/gs, (cell) =>
    at++ === column ? `<w:tc>${paragraph(tracked(plainTextOf(cell), text))}</w:tc>` : cell,
  );
};

const editsOf = ({ clauses }: DiffResult): string[][] =>
  clauses.flatMap(({ clause, edits }) =>
    edits.map(({ words }) => [clause, ...words.flatMap(({ kind, text }) => (kind ? `${kind} ${text.trim()}` : []))]),
  );

export const check: SharedCheck = async (folder) => {
  const path = join(folder, 'specs/38212-v19.3.0.docx');
  const source = openWordSource(path);
  const scratch = mkdtempSync(join(tmpdir(), 'dmrs-requests-'));
  const request = (name: string, ...parts: string[]): string => source.save(join(scratch, name), [cover, ...parts]);
  try {
    const someRows = quoteTable(source, '7.3.1.2.2-1', (rows) => rows.slice(0, 6));
    const unchanged = await diff(path, request('unchanged.docx', omission, someRows, omission));
    deepStrictEqual([unchanged.changes, unchanged.clauses, unchanged.unread], [[], [], []]);

    const association = quoteTable(source, '7.3.1.1.2-26', (rows) =>
      rows.map((row, at) => (at === 1 ? withCell(row, 1, '2nd DMRS port which shares PTRS port 0') : row)),
    );
    const edited = request('edited.docx', association, omission, someRows);
    // Transmissions and PDUs read the table as a grant does, and take far longer to generate.
    const suites = ['pusch-ptrs-association', 'pusch-grant', 'pdsch-antenna-ports', 'pusch-antenna-ports'];
    for (const before of [path, 'rel19']) {
      const result = await diff(before, edited, { suites });
      deepStrictEqual(editsOf(result), [['TS 38.212 7.3.1.1.2', 'removed 1st', 'added 2nd']]);
      deepStrictEqual(result.unread, []);
      deepStrictEqual(
        result.corrections.map(({ name }) => name),
        ['Table 7.3.1.1.2-26 is edited'],
      );
      ok(result.changes.some(({ suite, kind }) => suite === 'pusch-ptrs-association' && kind === 'changed'));
      deepStrictEqual(
        result.changes.filter(({ suite }) => suite.endsWith('antenna-ports')),
        [],
      );
    }
    return 'a request that quotes some rows is no change, and one that edits Table 7.3.1.1.2-26 shows just that';
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
};
