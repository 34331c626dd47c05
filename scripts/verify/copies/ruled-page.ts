// Equations scatter a table's text over many lines of pdftotext, so cells are cut by the rules drawn on the page.
import { execFileSync } from 'node:child_process';
import { SaxesParser } from 'saxes';
import { range } from '../../../src/reference/cells.js';

/** Lengths are in points. */
interface Word {
  readonly text: string;
  readonly x: number;
  readonly y: number;
}

/** The cells of a table row, or a line of the text between tables. */
export type PageRow = readonly string[] | string;

const pixelsPerPoint = 2;
const body = { top: 62, bottom: 785 };
const shortestRule = 40;
const lowestRow = 6;
/** A subscript is nearer than this to the middle of its line, and the next line is further. */
const lineGap = 6;

export const poppler = (tool: string, ...args: readonly string[]): Buffer =>
  execFileSync(tool, ['-q', ...args], { maxBuffer: 1 << 26 });

const wordsOf = (xhtml: string): Word[] => {
  const words: Word[] = [];
  const parser = new SaxesParser();
  let text = '';
  parser.on('text', (found) => (text = found));
  parser.on('closetag', ({ name, attributes }) => {
    const middle = (axis: string): number => (Number(attributes[`${axis}Min`]) + Number(attributes[`${axis}Max`])) / 2;
    if (name === 'word') words.push({ text, x: middle('x'), y: middle('y') });
  });
  // Symbol fonts yield control characters, which XML forbids.
  parser.write(xhtml.replace(/\p{Cc}/gu, ' ')).close();
  return words;
};

const linesOf = (words: readonly Word[]): string[] => {
  const lines: Word[][] = [];
  for (const word of words.toSorted((upper, lower) => upper.y - lower.y)) {
    if (word.y - (lines.at(-1)?.at(-1)?.y ?? -Infinity) > lineGap) lines.push([]);
    lines.at(-1)?.push(word);
  }
  return lines.map((line) =>
    line
      .sort((left, right) => left.x - right.x)
      .map(({ text }) => text)
      .join(' '),
  );
};

interface Rules {
  readonly horizontal: readonly number[];
  readonly verticalBetween: (top: number, bottom: number) => number[];
}

const rulesOf = (pgm: Buffer): Rules => {
  const [width = 0, height = 0] = pgm.toString('latin1', 0, 20).split(/\s+/).slice(1).map(Number);
  const pixels = pgm.subarray(pgm.length - width * height);
  const isDark = (x: number, y: number): boolean => (pixels[y * width + x] ?? 255) < 128;
  const starts = (size: number, holds: (at: number) => boolean): number[] =>
    range(1, size - 1).flatMap((at) => (holds(at) && !holds(at - 1) ? [at / pixelsPerPoint] : []));
  const hasRule = (y: number): boolean => {
    for (let x = 0, run = 0; x < width; x++) {
      run = isDark(x, y) ? run + 1 : 0;
      if (run >= shortestRule * pixelsPerPoint) return true;
    }
    return false;
  };
  return {
    horizontal: starts(height, hasRule),
    verticalBetween: (top, bottom) => {
      const ys = range(top * pixelsPerPoint + 2, bottom * pixelsPerPoint - 2);
      return starts(width, (x) => ys.every((y) => isDark(x, y)));
    },
  };
};

const neighbours = (edges: readonly number[]): [number, number][] =>
  edges.slice(1).map((edge, at) => [edges[at] ?? 0, edge]);

/** A page from top to bottom, without its header and footer. The first page is 1. */
export const readRuledPage = (path: string, page: number): PageRow[] => {
  const only = ['-f', `${page}`, '-l', `${page}`];
  const words = wordsOf(poppler('pdftotext', '-bbox', ...only, path, '-').toString());
  const rules = rulesOf(poppler('pdftoppm', '-gray', '-r', `${72 * pixelsPerPoint}`, ...only, path));
  const edges = [body.top, ...rules.horizontal.filter((y) => y > body.top && y < body.bottom), body.bottom];
  return neighbours(edges).flatMap(([top, bottom]): PageRow[] => {
    const inside = words.filter(({ y }) => y >= top && y < bottom);
    if (inside.length === 0 || bottom - top < lowestRow) return [];
    const cells = neighbours(rules.verticalBetween(top, bottom)).map(([left, right]) =>
      linesOf(inside.filter(({ x }) => x >= left && x < right)).join('\n'),
    );
    return cells.length > 0 ? [cells] : linesOf(inside);
  });
};
