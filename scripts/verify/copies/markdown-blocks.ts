// Reads the paragraphs and tables of a specification that pandoc turned into Markdown.
import { readFileSync } from 'node:fs';
import { type Block, type Cell, embeddedObject, type Grid } from '../../../src/documents/structure/block.js';
import { linear } from '../../../src/documents/equations/linear.js';
import { readTex } from './tex.js';

const gridRule = /^\+[-=:+]+\+$/;
const outerRule = /^ +-{10,}$/;
const columnRule = /^ +-+( -+)+$/;

const plainText = (markdown: string): string =>
  markdown
    .replace(/!\[[^\]]*\]\([^)]*\)(\{[^}]*\})?/g, embeddedObject)
    .replace(/(?<!\\)---?/g, '-')
    .replace(/\\(.|$)|[*~^]/gm, (_, escaped?: string) => escaped ?? '');

const plain = (markdown: string): string =>
  markdown
    .split(/(?<!\\)\$\$?/)
    .map((part, at) => (at % 2 === 0 ? plainText(part) : linear(readTex(part))))
    .join('');

const splitAt = (lines: readonly string[], isBreak: (line: string) => boolean): string[][] =>
  lines
    .reduce<string[][]>((groups, line) => (isBreak(line) ? groups.push([]) : groups.at(-1)?.push(line), groups), [[]])
    .filter((group) => group.length > 0);

/** A row may take several lines. Rows that share a merged cell come as one, with a rule inside the other cells. */
const cut = (lines: readonly string[], starts: readonly number[]): Cell[][] => {
  const cells = starts.map((start, column) =>
    lines
      .map((line) =>
        line
          .slice(start, starts[column + 1])
          .replaceAll('|', '')
          .trim(),
      )
      .join('\n')
      .split(/^\+?-{3,}[-+]*$/m),
  );
  const height = Math.max(...cells.map(({ length }) => length));
  return Array.from({ length: height }, (_, at) =>
    cells.map((parts, column) => ({ text: plain(parts[at] ?? ''), column, span: 1 })),
  );
};

const startsOf = (line: string, mark: RegExp): number[] => [...line.matchAll(mark)].map((match) => match.index);

const readGridTable = (lines: readonly string[]): Grid =>
  splitAt(lines, (line) => gridRule.test(line)).flatMap((row) => cut(row, startsOf(row[0] ?? '', /\|(?!$)/g)));

const readMultilineTable = (lines: readonly string[]): Grid => {
  const starts = startsOf(lines.find((line) => columnRule.test(line)) ?? '', /-+/g);
  return splitAt(lines, (line) => line === '' || columnRule.test(line)).flatMap((row) => cut(row, starts));
};

export function* readMarkdownBlocks(path: string): Generator<Block> {
  const lines = [...readFileSync(path, 'utf8').split(/\r?\n/), ''];
  for (let at = 0; at < lines.length; at++) {
    const first = lines[at] ?? '';
    if (first === '') continue;
    const closing = outerRule.test(first) ? lines.indexOf(first, at + 1) : -1;
    const end = closing < 0 ? lines.indexOf('', at) : closing;
    const block = lines.slice(at, end);
    if (closing >= 0) yield { type: 'table', rows: readMultilineTable(block.slice(1)) };
    else if (gridRule.test(first)) yield { type: 'table', rows: readGridTable(block) };
    else if (first.startsWith('#'))
      yield { type: 'paragraph', text: plain(first.replace(/^#+ /, '')), style: 'Heading' };
    else yield { type: 'paragraph', text: plain(block.join('\n')) };
    at = end;
  }
}
