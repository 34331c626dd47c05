// Reads a specification's PDF: the text from the layout that pdftotext gives, and the wanted tables by their rules.
import type { Block } from '../../../src/documents/structure/block.js';
import { type Caption, readCaption } from '../../../src/documents/structure/caption.js';
import { fromSymbolFont } from '../../../src/documents/equations/characters.js';
import { type PageRow, poppler, readRuledPage } from './ruled-page.js';

const headerOrFooter = /^\s*(ETSI|3GPP|(Release \d+\s+\d+\s+)?3GPP TS 3[68]\.21\d .*\(\d{4}-\d\d\))?\s*$/;
const heading = /^\s*(\d+(?:\.\d+[a-zA-Z]?)+)\s+([A-Z](?!.*\.{4}).*)$/;
const captionStart = /^\s*Table ?\d[\w.]*-[\w-]+(?: ?:| Antenna)/;

export const pdfText = (path: string): string => poppler('pdftotext', '-layout', path, '-').toString();

const plain = (text: string): string =>
  text.replace(/[\uF020-\uF0FF]/g, (sign) => fromSymbolFont(sign.charCodeAt(0)) ?? sign);

/** Drawing a page is slow, so only those with a wanted table are drawn. It may start or go on after its caption's. */
const readPageRows = (path: string, isWanted: (caption: Caption) => boolean): PageRow[] => {
  const pages = pdfText(path).split('\f').slice(0, -1);
  let isOpen = false;
  return pages.flatMap((page, at) => {
    const lines = page.split('\n').filter((line) => !headerOrFooter.test(line));
    const captions = lines.flatMap((line) => (captionStart.test(line) ? (readCaption(line) ?? []) : []));
    if (!isOpen && !captions.some(isWanted)) return lines;
    const pageRows = readRuledPage(path, at + 1);
    const last = captions.at(-1);
    isOpen = last ? isWanted(last) : pageRows.every((pageRow) => typeof pageRow !== 'string');
    return pageRows;
  });
};

export function* readPdfBlocks(path: string, isWanted: (caption: Caption) => boolean): Generator<Block> {
  let [lines, rows]: [string[], (readonly string[])[]] = [[], []];
  function* flush(): Generator<Block> {
    if (lines[0])
      yield {
        type: 'paragraph',
        text: plain(lines.join(' ')),
        style: captionStart.test(lines[0]) ? 'caption' : 'text',
      };
    if (rows[0])
      yield {
        type: 'table',
        rows: rows.map((row) => row.map((text, column) => ({ text: plain(text), column, span: 1 }))),
      };
    [lines, rows] = [[], []];
  }
  for (const pageRow of readPageRows(path, isWanted)) {
    if (typeof pageRow !== 'string') {
      // Headings are repeated on each page, and the reader drops them from a later part of a table.
      if (pageRow.join() === rows[0]?.join()) yield* flush();
      rows.push(pageRow);
      continue;
    }
    const [, number, title] = heading.exec(pageRow) ?? [];
    if (rows[0] || number || captionStart.test(pageRow) || /^\s*-\s/.test(pageRow)) yield* flush();
    if (number) yield { type: 'paragraph', text: `${number}\t${title}` };
    else lines.push(pageRow);
  }
  yield* flush();
}
