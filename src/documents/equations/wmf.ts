// Windows metafiles, [MS-WMF]: what Word keeps of an equation that has lost its object.
import { Bytes } from './bytes.js';
import { fromSymbolFont } from './characters.js';
import type { Line } from './linear.js';
import { readMtef } from './mtef.js';
import type { Glyph, Point, Stroke } from './wmf-frames.js';
import { layOut } from './wmf-layout.js';

const markLimit = 1000;

const records = {
  end: 0,
  selectObject: 0x12d,
  setTextAlign: 0x12e,
  deleteObject: 0x1f0,
  lineTo: 0x213,
  moveTo: 0x214,
  createFont: 0x2fb,
  textOut: 0x521,
  escape: 0x626,
  extTextOut: 0xa32,
};

/** Pens, brushes, palettes and regions, which share the table of objects with fonts. */
const otherObjects = [0xf7, 0x142, 0x1f9, 0x2fa, 0x2fc, 0x6ff];

/** Colours, modes, clipping and the window, which draw nothing. */
const settings = [0x1e, 0x102, 0x103, 0x104, 0x106, 0x107, 0x127, 0x12c, 0x201, 0x209, 0x20b, 0x20c, 0x416];

interface Font {
  readonly size: number;
  readonly name: string;
}

/** The signs of MathType's own font that stand for something. */
const extraFont: Readonly<Record<string, string>> = {
  '%': '~',
  $: '^',
  K: '...',
  L: '...',
  M: '...',
  I: '∩',
  U: '∪',
  l: 'l',
};

const characterOf = (code: number, { name }: Font): string | undefined => {
  if (name === 'Symbol') return fromSymbolFont(code);
  const latin = String.fromCharCode(code);
  return name === 'MT Extra' ? extraFont[latin] : ({ 0x85: '...', 0x88: '^', 0x96: '-' }[code] ?? latin);
};

class Drawing {
  readonly glyphs: Glyph[] = [];
  readonly strokes: Stroke[] = [];
  /** MathType puts the equation itself into comments. */
  readonly equation: Buffer[] = [];
  /** Why the characters and lines do not show all of the picture. */
  fault: string | undefined;
  private readonly objects: (Font | 'other' | undefined)[] = [];
  private font: Font | undefined;
  private pen: Point = { x: 0, y: 0 };
  private writesAtPen = false;

  add(type: number, bytes: Bytes): void {
    const point = (): Point => ({ y: bytes.signedWord(), x: bytes.signedWord() });
    if (type === records.createFont) {
      const size = Math.abs(bytes.signedWord());
      bytes.take(16);
      this.create({ size, name: bytes.take(bytes.left).toString('latin1').split('\0')[0] ?? '' });
    } else if (otherObjects.includes(type)) this.create('other');
    else if (type === records.selectObject) {
      const object = this.objects[bytes.word()];
      if (typeof object === 'object') this.font = object;
    } else if (type === records.deleteObject) this.objects[Math.min(bytes.word(), this.objects.length)] = undefined;
    else if (type === records.setTextAlign) this.writesAtPen = (bytes.word() & 1) > 0;
    else if (type === records.moveTo) this.pen = point();
    else if (type === records.lineTo) this.strokes.push({ from: this.pen, to: (this.pen = point()) });
    else if (type === records.textOut) {
      const codes = this.codes(bytes, bytes.word());
      this.write(codes, point(), []);
    } else if (type === records.extTextOut) {
      const [at, count, hasBox] = [point(), bytes.word(), bytes.word() & 6];
      bytes.take(hasBox ? 8 : 0);
      const codes = this.codes(bytes, count);
      this.write(codes, at, bytes.left >= 2 * count ? codes.map(() => bytes.signedWord()) : []);
    } else if (type === records.escape) this.comment(bytes.take(bytes.left));
    else if (!settings.includes(type)) this.fault = 'it is a drawing, not an equation';
    if (this.glyphs.length + this.strokes.length + this.objects.length > markLimit) {
      throw new Error(`it has more than the limit of ${markLimit} characters and lines`);
    }
  }

  private create(object: Font | 'other'): void {
    const free = this.objects.indexOf(undefined);
    this.objects[free < 0 ? this.objects.length : free] = object;
  }

  private codes(bytes: Bytes, count: number): number[] {
    return [...bytes.take(count + (count % 2)).subarray(0, count)];
  }

  /** Without the advance of each character, the text stays in one piece. */
  private write(codes: readonly number[], at: Point, advances: readonly number[]): void {
    const { font } = this;
    if (!font?.size) throw new Error('it has text without a font');
    const texts = codes.map((code) => characterOf(code, font) ?? '');
    if (texts.includes('')) this.fault = `it has an unknown character of the font ${font.name}`;
    const { x: start, y } = this.writesAtPen ? this.pen : at;
    let x = start;
    for (const [place, text] of (advances.length > 0 ? texts : [texts.join('')]).entries()) {
      this.glyphs.push({ text, x, y, size: font.size });
      x += advances[place] ?? 0;
    }
  }

  /** After the name come a version and two lengths; in the first comment, the name of the maker too. */
  private comment(data: Buffer): void {
    if (data.toString('latin1', 4, 12) !== 'AppsMFCC') return;
    const bytes = new Bytes(data.subarray(18));
    const length = bytes.long();
    bytes.name();
    this.equation.push(bytes.take(Math.min(length, bytes.left)));
  }
}

const readDrawing = (file: Buffer): Drawing => {
  const bytes = new Bytes(file);
  if (file.length > 4 && file.readUInt32LE(0) === 0x9ac6cdd7) bytes.take(22);
  if (bytes.word() > 2 || bytes.word() !== 9) throw new Error('it is not a Windows metafile');
  bytes.take(14);
  const drawing = new Drawing();
  for (;;) {
    const [words, type] = [bytes.long(), bytes.word()];
    if (type === records.end) return drawing;
    drawing.add(type, new Bytes(bytes.take(2 * words - 6)));
  }
};

/** The equation that a picture shows. Throws, with the cause, if it is damaged or shows something else. */
export const readWmf = (file: Buffer): Line => {
  const { equation, fault, glyphs, strokes } = readDrawing(file);
  if (equation.length > 0) return readMtef(Buffer.concat(equation));
  if (fault || glyphs.length === 0) throw new Error(fault ?? 'it has no text');
  return layOut(glyphs, strokes);
};
