import { embeddedObject, type ParagraphBlock, struckThrough, type Unread } from '../structure/block.js';
import { fromSymbolFont } from '../equations/characters.js';
import { runningText, type Term } from '../equations/linear.js';

/** The formatting of a run, where it affects the meaning. */
export interface Run {
  script?: 'sub' | 'sup' | undefined;
  isStruck?: boolean;
  isHidden?: boolean;
  isSymbol?: boolean;
}

const pieceLimit = 20_000;

/** Gathers the runs, equations and objects of a paragraph. Its text does not depend on where runs end. */
export class WordParagraph {
  style: string | undefined;
  /** Its end mark is not in the text that is being read. */
  joinsNext = false;
  private readonly line: Term[] = [];
  private readonly unread: Unread[] = [];
  private isStruck = false;
  private pieces = 0;

  get isEmpty(): boolean {
    return this.line.length === 0;
  }

  /** Counts a piece of text or an element of an equation. */
  countPiece(): void {
    if (++this.pieces > pieceLimit)
      throw new Error(`a paragraph has more than the limit of ${pieceLimit} runs and equation parts`);
  }

  addText(written: string, { script, isStruck = false, isSymbol }: Run): void {
    const text = written.replace(
      isSymbol ? /./g : /[\uF020-\uF0FF]/g,
      (sign) => fromSymbolFont(sign.charCodeAt(0)) ?? sign,
    );
    this.countPiece();
    for (const part of script || isStruck ? text.split(/(\s+)/) : [text]) {
      if (part.trim()) {
        if (isStruck && !this.isStruck) this.line.push(struckThrough);
        this.isStruck = isStruck;
      }
      this.line.push(script && part.trim() ? { type: 'scripts', [script]: [part] } : part);
    }
  }

  addObject(content: string | Unread, { isStruck = false }: Run): void {
    if (typeof content !== 'string') this.unread.push(content);
    this.addText(typeof content === 'string' ? content : embeddedObject, { isStruck });
  }

  end(): ParagraphBlock {
    const { style, unread } = this;
    // Raising the ending of an ordinal is a matter of style.
    const text = runningText(this.line).replace(/\^(?=(st|nd|rd|th)\b)/g, '');
    return { type: 'paragraph', text, ...(style && { style }), ...(unread.length > 0 && { unread }) };
  }
}
