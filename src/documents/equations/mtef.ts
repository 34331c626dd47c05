// MTEF, the format of Equation Editor (version 3) and of MathType (version 5).
import { Bytes } from './bytes.js';
import { type Line, pile, type Term } from './linear.js';
import { embellished, fromMtCode, readTemplate } from './mtef-templates.js';

const depthLimit = 50;

const [end, line, character, template, stack, matrix, embellishment, ruler] = [0, 1, 2, 3, 4, 5, 6, 7];

/** A slot is a line, a pile or a matrix. */
type Item =
  | { readonly type: 'slot' | 'template'; readonly line: Line }
  | { readonly type: 'character'; readonly line: Line; readonly text: string }
  | { readonly type: 'embellishment'; readonly line: Line; readonly kind: number };

const lineOf = (items: readonly Item[]): Line => items.flatMap((item) => item.line);
const slotsOf = (items: readonly Item[]): Line[] => items.flatMap((item) => (item.type === 'slot' ? [item.line] : []));

class MtefReader {
  private depth = 0;

  constructor(
    private readonly bytes: Bytes,
    private readonly version: number,
    /** Equation Editor gives the kind of an accent two bytes, where the description of the format gives it one. */
    private readonly hasWideAccents: boolean,
  ) {}

  /** The records up to the next end mark. */
  list(): Item[] {
    if (++this.depth > depthLimit) throw new Error(`it nests past the limit of ${depthLimit}`);
    const items: Item[] = [];
    for (let tag = this.bytes.byte(); tag !== end; tag = this.bytes.byte()) {
      const type = this.version < 5 ? tag & 15 : tag;
      if (type >= ruler) this.skipFormatting(type);
      else items.push(this.item(type, this.version < 5 ? tag >> 4 : this.bytes.byte()));
    }
    this.depth--;
    return items;
  }

  private item(type: number, options: number): Item {
    const { bytes } = this;
    const isNudged = options & 8;
    if (isNudged && bytes.word() === 0x8080) bytes.take(4);
    switch (type) {
      case line:
        if (options & 4) bytes.word();
        if (options & 2) this.skipOwnRuler();
        return { type: 'slot', line: options & 1 ? [] : lineOf(this.list()) };
      case character:
        return this.character(options);
      case template:
        return { type: 'template', line: this.template() };
      case stack:
        bytes.take(2);
        if (options & 2) this.skipOwnRuler();
        return { type: 'slot', line: [pile(slotsOf(this.list()))] };
      case matrix:
        return { type: 'slot', line: [this.matrix()] };
      case embellishment:
        return { type: 'embellishment', line: [], kind: this.hasWideAccents ? bytes.word() : bytes.byte() };
      default:
        throw new Error('it has a damaged end mark');
    }
  }

  private character(options: number): Item {
    const { bytes, version } = this;
    bytes.byte(); // The typeface
    if (version >= 5 && options & 0x20) throw new Error('it has a character that only its font can name');
    const text = fromMtCode(bytes.word());
    if (version >= 5) bytes.take((options & 4 ? 1 : 0) + (options & 0x10 ? 2 : 0));
    const marks = options & (version < 5 ? 2 : 1) ? this.list() : [];
    const term = marks.reduce<Term>((base, mark) => ('kind' in mark ? embellished(base, mark.kind) : base), text);
    return { type: 'character', line: [term], text };
  }

  private template(): Line {
    const { bytes, version } = this;
    const [selector, low] = [bytes.byte(), bytes.byte()];
    const variation = version >= 5 && low & 0x80 ? (low & 0x7f) | (bytes.byte() << 8) : low;
    bytes.byte(); // Its alignment
    const items = this.list();
    const characters = items.flatMap((item) => ('text' in item ? [item.text] : []));
    return readTemplate(version, selector, { variation, slots: slotsOf(items), characters });
  }

  private matrix(): Term {
    const { bytes } = this;
    bytes.take(3);
    const [height, width] = [bytes.byte(), bytes.byte()];
    // Two bits for each line that may be drawn between rows and between columns.
    bytes.take(Math.ceil((height + 1) / 4) + Math.ceil((width + 1) / 4));
    const cells = slotsOf(this.list());
    if (cells.length !== height * width) throw new Error(`its ${height}×${width} matrix has ${cells.length} entries`);
    return {
      type: 'matrix',
      rows: Array.from({ length: height }, (_, at) => cells.slice(at * width, (at + 1) * width)),
    };
  }

  /** MathType leaves out the tag of the ruler of a line or pile. */
  private skipOwnRuler(): void {
    if (this.version < 5) this.bytes.byte();
    this.skipFormatting(ruler);
  }

  private skipFormatting(type: number): void {
    const { bytes, version } = this;
    if (type === ruler) bytes.take(3 * bytes.byte());
    else if (type === 8) this.skipNamed(2, version < 5);
    else if (type === 9) bytes.take({ 100: 3, 101: 2 }[bytes.byte()] ?? 1);
    else if (type <= 14) return;
    else if (version < 5 || (type > 19 && type < 100)) throw new Error(`it has a record of the unknown type ${type}`);
    else if (type === 15) this.count();
    else if (type === 16) this.skipColour(bytes.byte());
    else if (type === 17) this.skipNamed(1, true);
    else if (type === 18) this.skipPreferences();
    else if (type === 19) bytes.name();
    else bytes.take(this.count());
  }

  private count(): number {
    const first = this.bytes.byte();
    return first < 255 ? first : this.bytes.word();
  }

  private skipNamed(size: number, hasName: boolean): void {
    this.bytes.take(size);
    if (hasName) this.bytes.name();
  }

  private skipColour(options: number): void {
    this.skipNamed(options & 1 ? 8 : 6, (options & 4) > 0);
  }

  /** Sizes and spacings, each a run of half-bytes that ends with 15, and then styles. */
  private skipPreferences(): void {
    const { bytes } = this;
    bytes.byte();
    for (let list = 0; list < 2; list++) {
      for (let left = bytes.byte(); left > 0;) {
        const pair = bytes.byte();
        left -= Number(pair >> 4 === 15) + Number((pair & 15) === 15);
      }
    }
    for (let left = bytes.byte(); left > 0; left--) if (this.count() > 0) bytes.byte();
  }
}

const read = (data: Buffer, hasWideAccents: boolean): Line => {
  const bytes = new Bytes(data);
  const version = bytes.byte();
  if (version !== 3 && version !== 5) throw new Error(`expected MTEF version 3 or 5, got ${version}`);
  bytes.take(4);
  if (version === 5) {
    bytes.name();
    bytes.byte();
  }
  const items = new MtefReader(bytes, version, hasWideAccents).list();
  if (bytes.take(bytes.left).some(Boolean)) throw new Error('its data goes on after its end');
  return lineOf(items);
};

/** Throws, with the cause, if the data is damaged. */
export const readMtef = (data: Buffer): Line => {
  try {
    return read(data, data[0] === 3);
  } catch {
    return read(data, false);
  }
};
