// Works out an equation from where its characters and lines are drawn. Distances are shares of the font's size.
import { accents } from './characters.js';
import type { Line, Term } from './linear.js';
import { type Frame, framesOf, type Glyph, piecePattern, type Stroke } from './wmf-frames.js';

/** A character, or a part of the equation that has been worked out. `y` is its baseline. */
interface Box {
  readonly line: Line;
  readonly left: number;
  readonly right: number;
  readonly y: number;
  readonly size: number;
}

/** Fraction bars and the middles of brackets lie this far above the baseline. */
const axis = 0.25;
const columnGap = 0.65;
const rowGap = 0.9;
const offBaseline = 0.12;

const widthOf = (text: string): number =>
  [...text].reduce(
    (sum, sign) => sum + (/[ ,.;:'()[\]fijlrt]/.test(sign) ? 0.3 : /[A-Zmw]/.test(sign) ? 0.75 : 0.52),
    0,
  );

const middleOf = ({ left, right }: Pick<Box, 'left' | 'right'>): number => (left + right) / 2;
const largest = (boxes: readonly Pick<Box, 'size'>[]): number => Math.max(0, ...boxes.map(({ size }) => size));
const fromLeft = (boxes: readonly Box[]): Box[] => boxes.toSorted((one, other) => one.left - other.left);
const nearest = (boxes: readonly Box[], distance: (box: Box) => number): Box | undefined =>
  boxes.reduce<Box | undefined>((best, box) => (best && distance(best) <= distance(box) ? best : box), undefined);

/** Small characters off the baseline are the scripts of what comes before them. */
const readLine = (boxes: readonly Box[]): Line => {
  const size = largest(boxes);
  const ordered = fromLeft(boxes);
  const baseline = ordered.find((box) => box.size === size)?.y ?? 0;
  const line: Term[] = [];
  let scripts: Box[] = [];
  const endScripts = (): void => {
    const [sub, sup] = [scripts.filter(({ y }) => y > baseline), scripts.filter(({ y }) => y < baseline)];
    if (scripts.length > 0) line.push({ type: 'scripts', sub: readLine(sub), sup: readLine(sup) });
    scripts = [];
  };
  for (const box of ordered) {
    if (box.size < size && Math.abs(box.y - baseline) > offBaseline * size) {
      scripts.push(box);
    } else if (box.line[0] === '′') {
      line.push('′');
    } else {
      endScripts();
      line.push(...box.line);
    }
  }
  endScripts();
  return line;
};

/** Rows by the baselines of the full-size characters, and columns by the gaps that run through every row. */
const readMatrix = (boxes: readonly Box[], hasColumns: boolean): Line => {
  const size = largest(boxes);
  const full = boxes.filter((box) => box.size === size).sort((upper, lower) => upper.y - lower.y);
  const firsts = full.filter(({ y }, at) => y - (full[at - 1]?.y ?? -Infinity) > rowGap * size);
  const columns: Box[][] = [];
  let reach = -Infinity;
  for (const box of fromLeft(boxes)) {
    if (columns.length === 0 || (hasColumns && box.left - reach > columnGap * size)) columns.push([]);
    columns.at(-1)?.push(box);
    reach = Math.max(reach, box.right);
  }
  const rowOf = new Map(boxes.map((box) => [box, nearest(firsts, ({ y }) => Math.abs(y - box.y))]));
  const rows = firsts.map((first) =>
    columns.map((column) => readLine(column.filter((box) => rowOf.get(box) === first))),
  );
  return rows.length === 1 && columns.length === 1 ? rows.flat(2) : [{ type: 'matrix', rows }];
};

/** The boxes, with those that the frame holds made into one. */
const enclose = (boxes: readonly Box[], frame: Frame, fullSize: number): Box[] => {
  const { type, left, right, top, bottom, signs: [opening, closing] = ['', ''] } = frame;
  const within = (from: number, to: number): Box[] =>
    boxes.filter((box) => middleOf(box) > left && box.left < right && box.y > from && box.y < to);
  const replace = (held: readonly Box[], line: Line, y?: number): Box[] => {
    const size = largest(held) || fullSize;
    const box = { line, left, right: right + (closing ? size / 3 : 0), size, y: y ?? (top + bottom) / 2 + axis * size };
    return [...boxes.filter((each) => !held.includes(each)), box];
  };
  if (type === 'slash') return [...boxes, { line: ['/'], left, right, y: bottom - axis * fullSize, size: fullSize }];
  if (type === 'upright')
    return [...boxes, { line: ['|'], left, right, y: (top + bottom) / 2 + axis * fullSize, size: fullSize }];
  if (type === 'bar') {
    const [over, under] = [within(top - 0.85 * fullSize, top), within(top, top + 1.6 * fullSize)];
    if (over.length > 0) {
      const held = [...within(top - 1.4 * largest(over), top), ...under];
      return replace(held, [
        { type: 'fraction', over: readLine(held.filter(({ y }) => y < top)), under: readLine(under) },
      ]);
    }
    const base = under.filter((box) => middleOf(box) < right && box.y < top + 1.1 * box.size);
    return replace(base, [{ type: 'accent', base: readLine(base), mark: accents.bar }], base[0]?.y);
  }
  const held = within(top, bottom + offBaseline * fullSize);
  if (type === 'root') return replace(held, [{ type: 'root', radicand: readLine(held) }], fromLeft(held)[0]?.y);
  return replace(held, [opening, ...readMatrix(held, '[({'.includes(opening)), closing]);
};

const accentSigns: Readonly<Record<string, string>> = { '~': accents.tilde, '^': accents.hat };

const withAccent = (boxes: readonly Box[], sign: Glyph): Box[] => {
  const below = boxes.filter(({ y }) => y >= sign.y && y < sign.y + sign.size * rowGap);
  const base = nearest(below, (box) => Math.abs(middleOf(box) - sign.x - sign.size / 4));
  const mark = accentSigns[sign.text] ?? '';
  return boxes.map((box) => (box === base ? { ...box, line: [{ type: 'accent', base: box.line, mark }] } : box));
};

/** A sum or product takes the small characters above and below it as its scripts. */
const withLimits = (boxes: readonly Box[], sign: Glyph, fullSize: number): Box[] => {
  const near = boxes.filter(
    (box) => box.size < fullSize && Math.abs(middleOf(box) - sign.x - sign.size / 3) < 1.5 * sign.size,
  );
  const sub = near.filter(({ y }) => y > sign.y + 0.3 * sign.size && y < sign.y + sign.size);
  const sup = near.filter(({ y }) => y < sign.y - 0.75 * sign.size && y > sign.y - 1.5 * sign.size);
  const line: Line = [sign.text, { type: 'scripts', sub: readLine(sub), sup: readLine(sup) }];
  const box = { line, left: sign.x, right: sign.x + sign.size * 0.7, y: sign.y - axis * fullSize, size: fullSize };
  return [...boxes.filter((each) => !sub.includes(each) && !sup.includes(each)), box];
};

export const layOut = (glyphs: readonly Glyph[], strokes: readonly Stroke[]): Line => {
  const isSign = ({ text }: Glyph): boolean => piecePattern.test(text) || /^[()[\]{}∑∏]$/.test(text);
  const fullSize = largest(glyphs.filter((glyph) => !isSign(glyph))) || largest(glyphs);
  const brackets = glyphs.filter(
    ({ text, size }) => piecePattern.test(text) || (/^[()[\]{}]$/.test(text) && size > fullSize),
  );
  const signs = glyphs.filter(({ text }) => /^[~^∑∏]$/.test(text));
  const plain = glyphs.filter((glyph) => !brackets.includes(glyph) && !signs.includes(glyph));
  const boxes = plain.map(({ text, x, y, size }): Box => ({
    line: [text],
    left: x,
    right: x + size * widthOf(text),
    y,
    size: Math.min(size, fullSize),
  }));
  const signed = signs.reduce(
    (rest, sign) => (accentSigns[sign.text] ? withAccent(rest, sign) : withLimits(rest, sign, fullSize)),
    boxes,
  );
  const frames = framesOf(brackets, strokes);
  return readMatrix(
    frames.reduce((rest, frame) => enclose(rest, frame, fullSize), signed),
    false,
  );
};
