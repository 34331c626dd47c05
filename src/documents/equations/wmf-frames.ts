// Finds the fractions, roots and tall brackets among the marks of a picture. y grows downwards.
import { groupBy } from '../../group-by.js';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Its point is the left end of its baseline. */
export interface Glyph extends Point {
  readonly text: string;
  readonly size: number;
}

export interface Stroke {
  readonly from: Point;
  readonly to: Point;
}

/** Something drawn round or over a part of the equation. A bar has no height. */
export interface Frame {
  readonly type: 'bar' | 'root' | 'slash' | 'upright' | 'fence';
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
  readonly signs?: readonly [string, string];
}

export const piecePattern = /^[⎛-⎭]$/;

/** By the pieces at its top and bottom. */
const tallFences: Readonly<Record<string, string>> = {
  '⎛⎝': '(',
  '⎞⎠': ')',
  '⎡⎣': '[',
  '⎤⎦': ']',
  '⎢⎣': '⌊',
  '⎣⎣': '⌊',
  '⎥⎦': '⌋',
  '⎦⎦': '⌋',
  '⎡⎢': '⌈',
  '⎡⎡': '⌈',
  '⎤⎥': '⌉',
  '⎤⎤': '⌉',
  '⎧⎩': '{',
  '⎫⎭': '}',
};

const unknownLayout = (): Error => new Error('its lines and brackets form no known equation');

interface Fence extends Pick<Frame, 'left' | 'top' | 'bottom'> {
  readonly sign: string;
}

const fenceOf = (pieces: readonly Glyph[]): Fence => {
  const [first, last] = [pieces[0], pieces.at(-1)];
  if (!first || !last) throw unknownLayout();
  // A low bracket is one character, stretched.
  const sign = piecePattern.test(first.text) ? tallFences[first.text + last.text] : first.text;
  if (!sign) throw unknownLayout();
  return {
    sign,
    left: first.x,
    top: first.y - first.size * (first === last ? 0.7 : 0.9),
    bottom: last.y + last.size / 5,
  };
};

/** Brackets above one another have their pieces in one column. */
const fencesOfColumn = (column: readonly Glyph[]): Fence[] => {
  const stacks: Glyph[][] = [];
  for (const piece of column.toSorted((upper, lower) => upper.y - lower.y)) {
    const above = stacks.at(-1)?.at(-1);
    if (!above || piece.y - above.y > piece.size || /[⎝⎠⎣⎦⎩⎭()[\]{}]/.test(above.text)) stacks.push([]);
    stacks.at(-1)?.push(piece);
  }
  return stacks.map(fenceOf);
};

/** A brace that is never closed encloses everything to its right. */
const fenceFrames = (pieces: readonly Glyph[]): Frame[] => {
  const fences = [...groupBy(pieces, ({ x }) => `${x}`).values()].flatMap(fencesOfColumn);
  const open: Fence[] = [];
  const frames: Frame[] = [];
  for (const fence of fences.sort((one, other) => one.left - other.left)) {
    if ('([⌊⌈{'.includes(fence.sign)) {
      open.push(fence);
      continue;
    }
    const at = open.findLastIndex(({ top }) => top === fence.top);
    const [partner] = at < 0 ? [] : open.splice(at, 1);
    if (!partner) throw unknownLayout();
    frames.push({ ...partner, type: 'fence', right: fence.left, signs: [partner.sign, fence.sign] });
  }
  return [
    ...frames,
    ...open.map((fence): Frame => ({ ...fence, type: 'fence', right: 2 ** 15, signs: [fence.sign, ''] })),
  ];
};

const frameOf = (type: Frame['type'], strokes: readonly Stroke[]): Frame => {
  const points = strokes.flatMap(({ from, to }) => [from, to]);
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return { type, left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
};

/** By the slopes of their strokes. A root sign is drawn up, down, up and across. */
const shapes: Readonly<Record<string, Frame['type']>> = { '-': 'bar', '/': 'slash', '|': 'upright', '/\\/-': 'root' };

const strokeFrames = (strokes: readonly Stroke[]): Frame[] => {
  const slopes = strokes.map(({ from, to }) =>
    to.x === from.x ? '|' : '/-\\'[Math.sign((to.y - from.y) / (to.x - from.x)) + 1],
  );
  return [...slopes.join('').matchAll(/\/\\\/-|./g)].map(({ 0: shape, index }) => {
    const type = shapes[shape];
    if (!type) throw unknownLayout();
    return frameOf(type, strokes.slice(index, index + shape.length));
  });
};

/** Narrowest first, so that each comes before any that holds it. */
export const framesOf = (brackets: readonly Glyph[], strokes: readonly Stroke[]): Frame[] =>
  [...fenceFrames(brackets), ...strokeFrames(strokes)].sort(
    (one, other) => one.right - one.left - (other.right - other.left),
  );
