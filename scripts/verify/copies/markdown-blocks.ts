// Reads the paragraphs and tables of a specification that pandoc turned into Markdown.
import { readFileSync } from 'node:fs';
import { type Block, type Cell, embeddedObject, type Grid } from '../../../src/spec/document/block.js';

const gridRule = /^\+[-=:+]+\+$/;
const outerRule = /^ +-{10,}$/;
const columnRule = /^ +-+( -+)+$/;

const plain = (markdown: string): string =>
  markdown
    .replace(/!\[[^\]]*\]\([^)]*\)(\{[^}]*\})?/g, embeddedObject)
    .replace(/\\(.|$)|[*~]/gm, (_, escaped?: string) => escaped ?? '');

const splitAt = (lines: readonly string[], isBreak: (line: string) => boolean): string[][] =>
  lines
    .reduce<string[][]>((groups, line) => (isBreak(line) ? groups.push([]) : groups.at(-1)?.push(line), groups), [[]])
    .filter((group) => group.length > 0);

/** The cells of a row that may take several lines, given where each starts. */
const cut = (lines: readonly string[], starts: readonly number[]): Cell[] =>
  starts.map((start, column) => {
    const parts = lines.map((line) =>
      line
        .slice(start, starts[column + 1])
        .replaceAll('|', '')
        .trim(),
    );
    return { text: plain(parts.join('\n')), column, span: 1 };
  });

const startsOf = (line: string, mark: RegExp): number[] => [...line.matchAll(mark)].map((match) => match.index);

const readGridTable = (lines: readonly string[]): Grid =>
  splitAt(lines, (line) => gridRule.test(line)).map((row) => cut(row, startsOf(row[0] ?? '', /\|(?!$)/g)));

const readMultilineTable = (lines: readonly string[]): Grid => {
  const starts = startsOf(lines.find((line) => columnRule.test(line)) ?? '', /-+/g);
  return splitAt(lines, (line) => line === '' || columnRule.test(line)).map((row) => cut(row, starts));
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
    else yield { type: 'paragraph', text: plain(block.join('\n')) };
    at = end;
  }
}
