import { type Block, struckThrough } from '../structure/block.js';
import { fromSymbolFont } from '../equations/characters.js';
import { inlineEquation } from '../equations/linear.js';
import { type MathElement, readOmml } from '../equations/omml.js';
import { type EmbeddedReader, embeddedReader, noteReference, type Reference } from './embedded.js';
import type { WordFile } from './word-files.js';
import { type Run, WordParagraph } from './word-paragraph.js';
import { WordTable } from './word-table.js';
import { type Attribute, readXml, type XmlListener } from './word-xml.js';

/** Whether tracked changes are read as accepted, or as rejected. */
export type View = 'after' | 'before';

const blockLimit = 200_000;

const characters = new Map([
  ['w:tab', '\t'],
  ['w:ptab', '\t'],
  ['w:br', '\n'],
  ['w:cr', '\n'],
  ['w:noBreakHyphen', '-'],
]);

const scripts = new Map<string | undefined, Run['script']>([
  ['subscript', 'sub'],
  ['superscript', 'sup'],
]);

const objects = new Set(['w:object', 'w:pict', 'w:drawing']);
const texts = new Set(['w:t', 'w:delText', 'm:t']);

/** The view in which the content of each kind of tracked change is there. */
const changes = new Map<string, View>([
  ...['w:ins', 'w:moveTo', 'w:cellIns'].map((name) => [name, 'after'] as const),
  ...['w:del', 'w:moveFrom', 'w:cellDel'].map((name) => [name, 'before'] as const),
]);

const isOn = (attribute: Attribute): boolean => !['0', 'false', 'off'].includes(attribute('val') ?? '');

/** Builds blocks from WordprocessingML. */
class BlockBuilder implements XmlListener {
  readonly blocks: Block[] = [];
  hasTrackedChanges = false;
  private readonly path: string[] = [];
  private readonly tables: WordTable[] = [];
  private readonly math: MathElement[] = [];
  private paragraph = new WordParagraph();
  private run: Run = {};
  private object: { reference: Reference; depth: number } | undefined;
  /** For each open field, whether its instruction is being read. Word shows only its result. */
  private fields: boolean[] = [];

  constructor(
    private readonly view: View,
    private readonly readEmbedded: EmbeddedReader,
  ) {}

  open(name: string, attribute: Attribute): boolean {
    if (this.object) noteReference(this.object.reference, name, attribute);
    const enter = this.object !== undefined || (this.readChange(name) ?? this.readContent(name, attribute));
    if (enter) this.path.push(name);
    return enter;
  }

  text(text: string): void {
    if (!texts.has(this.path.at(-1) ?? '')) return;
    if (this.object) this.object.reference.text += text;
    else this.append(text);
  }

  close(name: string): void {
    this.path.pop();
    if (this.object) {
      if (this.path.length > this.object.depth) return;
      if (this.isShown) this.paragraph.addObject(this.readEmbedded(this.object.reference), this.run);
      this.object = undefined;
    } else if (name.startsWith('m:')) this.closeMath(name);
    else if (name === 'w:r') this.run = {};
    else if (name === 'w:p' && this.paragraph.joinsNext) this.paragraph.joinsNext = false;
    else if (name === 'w:p') this.endParagraph();
    else if (name === 'w:tr') this.tables.at(-1)?.endRow();
    else if (name === 'w:tbl') this.add(this.tables.pop()?.end());
    else if (name === 'w:tc' || name === 'w:body') {
      if (!this.paragraph.isEmpty) this.endParagraph();
      this.tables.at(-1)?.endCell();
    }
  }

  private get isShown(): boolean {
    return !this.run.isHidden && !this.fields.includes(true);
  }

  private add(block: Block | undefined): void {
    const blocks = this.tables.at(-1)?.cell.blocks ?? this.blocks;
    if (block && blocks.push(block) > blockLimit)
      throw new Error(`it has more than the limit of ${blockLimit} paragraphs`);
  }

  private append(text: string): void {
    if (!this.isShown) return;
    const element = this.math.at(-1);
    if (element) element.children.push(this.run.isStruck ? `${struckThrough}${text}` : text);
    else this.paragraph.addText(text, this.run);
  }

  private endParagraph(): void {
    this.add(this.paragraph.end());
    this.paragraph = new WordParagraph();
    this.fields = [];
  }

  private closeMath(name: string): void {
    this.paragraph.countPiece();
    if (name === 'm:r') this.run = {};
    const [element, parent] = [this.math.pop(), this.math.at(-1)];
    if (element && parent) parent.children.push(element);
    else if (element && this.isShown) this.paragraph.addObject(inlineEquation(readOmml(element)), {});
  }

  /** Whether to enter the element, if it is a tracked change. */
  private readChange(name: string): boolean | undefined {
    // The former properties of a paragraph, run, row or cell.
    if (name.endsWith('Change')) return false;
    const view = changes.get(name);
    if (!view) return undefined;
    this.hasTrackedChanges = true;
    if (view === this.view) return true;
    const [table, parent, structure] = [this.tables.at(-1), this.path.at(-1), this.math.at(-3)];
    if (table && parent === 'w:trPr') table.rowDeleted = true;
    else if (table && parent === 'w:tcPr') table.cell.deleted = true;
    else if (structure && this.math.at(-1)?.name === 'ctrlPr')
      structure.isDeleted ||= this.math.at(-2)?.name.endsWith('Pr');
    else if (parent === 'w:rPr' && this.path.at(-2) === 'w:pPr') this.paragraph.joinsNext = true;
    else if (parent === 'w:rPr') this.run.isHidden = true;
    return false;
  }

  private readContent(name: string, attribute: Attribute): boolean {
    const parent = this.path.at(-1);
    const character = characters.get(name);
    if (parent === 'w:rPr') {
      if (this.path.at(-2) !== 'w:pPr' && this.math.at(-1)?.name !== 'ctrlPr') this.readRunProperty(name, attribute);
    } else if (parent === 'w:tcPr' || parent === 'w:trPr') {
      this.tables.at(-1)?.readProperty(name, attribute);
    } else if (parent === 'w:pPr') {
      if (name === 'w:pStyle') this.paragraph.style = attribute('val');
      return name === 'w:rPr';
    } else if (character) this.append(character);
    else if (name === 'w:sym') this.readSymbol(attribute);
    else if (name === 'w:fldChar') this.readFieldMark(attribute('fldCharType'));
    else if (name === 'w:altChunk') {
      this.paragraph.addObject({ cause: 'a part that Word imports on opening is not read' }, {});
      this.endParagraph();
    } else {
      if (name === 'w:tbl' && !this.paragraph.isEmpty) this.endParagraph();
      if (name === 'w:tbl') this.tables.push(new WordTable());
      else if (objects.has(name)) this.object = { reference: { text: '' }, depth: this.path.length };
      else if (name.startsWith('m:')) this.math.push({ name: name.slice(2), value: attribute('val'), children: [] });
      return name !== 'mc:Fallback';
    }
    return false;
  }

  private readFieldMark(type: string | undefined): void {
    if (type !== 'begin') this.fields.pop();
    if (type !== 'end') this.fields.push(type === 'begin');
  }

  private readSymbol(attribute: Attribute): void {
    const [font = 'Symbol', code = ''] = [attribute('font'), attribute('char')];
    const symbol = font === 'Symbol' && fromSymbolFont(Number.parseInt(code, 16));
    if (symbol) this.append(symbol);
    else if (this.isShown)
      this.paragraph.addObject(
        { cause: `the sign ${code} of the font ${font} is unknown`, digest: font + code },
        this.run,
      );
  }

  private readRunProperty(name: string, attribute: Attribute): void {
    if (name === 'w:vanish' && isOn(attribute)) this.run.isHidden = true;
    else if ((name === 'w:strike' || name === 'w:dstrike') && isOn(attribute)) this.run.isStruck = true;
    else if (name === 'w:vertAlign') this.run.script = scripts.get(attribute('val'));
    else if (name === 'w:rFonts') this.run.isSymbol = attribute('ascii') === 'Symbol';
  }
}

export interface WordBody {
  readonly blocks: readonly Block[];
  readonly hasTrackedChanges: boolean;
}

/** The paragraphs and tables of one Word file. Reading ends early once `isEnough` says so. */
export const readWordBody = async (
  file: WordFile,
  view: View = 'after',
  isEnough?: (blocks: readonly Block[]) => boolean,
): Promise<WordBody> => {
  const builder = new BlockBuilder(view, embeddedReader(file));
  await readXml(file, builder, () => isEnough?.(builder.blocks) ?? false);
  return builder;
};
