import { type Block, type Cell, tidy } from '../../../src/spec/document/block.js';
import { readDocxBlocks } from '../../../src/spec/word/word-blocks.js';
import type { PrintedTable } from '../../../src/spec/tables/kind.js';
import { readMarkdownBlocks } from './markdown-blocks.js';
import { type Band, poppler, readRuledPage } from './ruled-page.js';

export interface Document {
  /** The running text, on one line. */
  readonly text: string;
  /** The numbers of its captioned tables. */
  readonly numbers: readonly string[];
  readonly table: (number: string) => PrintedTable;
}

const numberIn = (caption: string): string | undefined => /^\s*Table ?(\d[\d.]*-\d+[A-Z]?) ?:/.exec(caption)?.[1];

const bare = (cell: string): string =>
  tidy(cell.normalize('NFKC'))
    .replace(/\uF0A3/g, '≤')
    .replace(/(begin|end)\{bmatrix\}|_\{(\d)\}|[\s$&^]/g, '$2')
    .replace(/(?<=\d)--(?=\d)/g, '-');

const printed = (caption: string, rows: readonly (readonly string[])[]): PrintedTable => ({
  number: numberIn(tidy(caption)) ?? '',
  caption: tidy(caption).replace(/^[^:]*: ?/, ''),
  texts: rows.map((row) => row.map(tidy)),
  rows: rows.map((row) => row.map(bare)),
});

const pageFurniture = /^\s*(ETSI|3GPP|(Release \d+\s+\d+\s+)?3GPP TS 38\.21\d .*\(\d{4}-\d\d\))\s*$/;

const readPdf = (path: string): Document => {
  const pages = poppler('pdftotext', '-layout', path, '-')
    .toString()
    .split('\f')
    .map((page) => page.split('\n').filter((line) => !pageFurniture.test(line)));
  const numbers = pages.map((lines) => lines.flatMap((line) => numberIn(line) ?? []));
  const read = new Map<number, Band[]>();
  const bandsOf = (page: number): Band[] => read.get(page) ?? read.set(page, readRuledPage(path, page)).get(page) ?? [];
  const table = (number: string): PrintedTable => {
    const page = numbers.findIndex((found) => found.includes(number)) + 1;
    // A table may start on the page after its caption, or run on to it.
    const bands = [...bandsOf(page), ...bandsOf(page + 1)];
    for (let last = page + 1; bandsOf(last).every((band) => typeof band !== 'string') && last < pages.length - 1;) {
      bands.push(...bandsOf(++last));
    }
    bands.push('');
    const opening = `Table ${number}:`;
    const at = bands.findIndex((band) => typeof band === 'string' && tidy(band).includes(opening));
    if (at < 0) throw new Error(`page ${page} has no caption above a ruled table`);
    const end = bands.findIndex((band, place) => place > at && typeof band === 'string');
    const caption = tidy(String(bands[at]));
    const rows = bands.slice(at + 1, end).filter((band) => typeof band !== 'string');
    return printed(caption.slice(caption.lastIndexOf(opening)), rows);
  };
  return { text: tidy(pages.flat().join(' ')), numbers: numbers.flat(), table };
};

/** In Markdown, rows that share a merged cell come as one, with a rule inside the other cells. */
const unmerged = (cells: readonly Cell[]): string[][] => {
  const parts = cells.map(({ text }) => text.split(/^\+?-{3,}[-+]*$/m));
  const height = Math.max(...parts.map(({ length }) => length));
  return Array.from({ length: height }, (_, at) => parts.map((part) => part[at] ?? ''));
};

const readBlocks = async (blocks: Iterable<Block> | AsyncIterable<Block>): Promise<Document> => {
  const paragraphs: string[] = [];
  const tables = new Map<string, PrintedTable>();
  for await (const block of blocks) {
    if (block.type === 'paragraph') {
      if (tidy(block.text)) paragraphs.push(tidy(block.text));
      continue;
    }
    const caption = paragraphs.at(-1) ?? '';
    const number = numberIn(caption);
    if (number && !tables.has(number)) tables.set(number, printed(caption, block.rows.flatMap(unmerged)));
  }
  return {
    text: paragraphs.join(' '),
    numbers: [...tables.keys()],
    table: (number) => tables.get(number) ?? printed('', []),
  };
};

export const readSpecification = async (path: string): Promise<Document> =>
  path.endsWith('.pdf')
    ? readPdf(path)
    : readBlocks(path.endsWith('.md') ? readMarkdownBlocks(path) : readDocxBlocks(path));
