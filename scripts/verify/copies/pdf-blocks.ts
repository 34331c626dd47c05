// Reads the running text and the antenna-port tables of a TS 38.212 PDF from the layout that pdftotext gives.
import { execFileSync } from 'node:child_process';
import type { Block, Cell } from '../../../src/spec/document/block.js';

const pageFurniture = /^\s*(ETSI|3GPP|(Release \d+\s+\d+\s+)?3GPP TS 38\.212 .*\(\d{4}-\d\d\))?\s*$/;
const caption = /^\s*Table \S+ Antenna port/;
const headerStart = /^\s*(One codeword|Value|Number of)/i;
const dataRow = /^\s*\d+(-\d+)? {2,}(\d|reserved)/i;
const paragraphStart = /^\s*(-\s|Table \S+:)/;

/** Stretches of a line that two or more spaces set apart. Their `column` and `span` count characters. */
const phrasesOf = (line: string): Cell[] =>
  [...line.matchAll(/\S+( \S+)*/g)].map((match) => ({ text: match[0], column: match.index, span: match[0].length }));

const inOrder = (texts: readonly string[]): Cell[] => texts.map((text, column) => ({ text, column, span: 1 }));

/** Joins the phrases that stand above one another into cells. */
const stack = (lines: readonly string[]): Cell[] => {
  const phrases = lines.flatMap(phrasesOf);
  const stacks: Cell[][] = [];
  let end = 0;
  for (const phrase of phrases.toSorted((left, right) => left.column - right.column)) {
    if (phrase.column >= end) stacks.push([]);
    stacks.at(-1)?.push(phrase);
    end = Math.max(end, phrase.column + phrase.span);
  }
  const textOf = (members: readonly Cell[]): string =>
    phrases.flatMap((phrase) => (members.includes(phrase) ? [phrase.text] : [])).join(' ');
  return inOrder(stacks.map(textOf));
};

export function* readPdfBlocks(path: string): Generator<Block> {
  const text = execFileSync('pdftotext', ['-layout', path, '-'], { encoding: 'utf8', maxBuffer: 1 << 26 });
  const lines = text.split(/[\n\f]/).filter((line) => !pageFurniture.test(line));
  let at = 0;
  const takeWhile = (holds: (line: string) => boolean): string[] => {
    const start = at;
    while (at < lines.length && holds(lines[at] ?? '')) at++;
    return lines.slice(start, at);
  };
  while (at < lines.length) {
    const first = lines[at++] ?? '';
    const isCaption = caption.test(first);
    const rest = takeWhile((line) => !(isCaption ? headerStart : paragraphStart).test(line));
    yield { type: 'paragraph', text: [first, ...rest].join(' '), style: isCaption ? 'caption' : 'text' };
    if (!isCaption) continue;
    const banner = stack(takeWhile((line) => /codeword/i.test(line)));
    const header = stack(takeWhile((line) => !dataRow.test(line)));
    // Columns shift from page to page, so cells go by order: the left half is always the longer one.
    const rows = takeWhile((line) => dataRow.test(line)).map((line) =>
      inOrder(phrasesOf(line).map(({ text }) => text)),
    );
    yield { type: 'table', rows: [banner, header, ...rows] };
  }
}
