import { type Block, embeddedObject, struckThrough } from '../document/block.js';
import { openWordFiles, type WordFile } from './word-files.js';
import { WordTable } from './word-table.js';
import { streamXml, type XmlListener } from './word-xml.js';

type Attribute = (name: string) => string | undefined;

const characters = new Map([
  ['w:tab', '\t'],
  ['w:ptab', '\t'],
  ['w:br', '\n'],
  ['w:cr', '\n'],
  ['w:noBreakHyphen', '-'],
  ['w:object', embeddedObject],
  ['w:pict', embeddedObject],
  ['w:drawing', embeddedObject],
]);

/** Characters of the Symbol font that the antenna-port tables could use. */
const symbols = new Map([
  ['F070', 'π'],
  ['F02D', '-'],
]);

/** Keeps the digits of an equation's parts from running together. */
const equationMarks = new Map([
  ['m:sup', '^'],
  ['m:den', '/'],
]);

const isOn = (attribute: Attribute): boolean => !['0', 'false', 'off'].includes(attribute('val') ?? '');
const countOf = (attribute: Attribute): number => Math.max(Number.parseInt(attribute('val') ?? '') || 0, 0);

/** Builds blocks from WordprocessingML, with every tracked change accepted. */
class BlockBuilder implements XmlListener {
  readonly blocks: Block[] = [];
  hasTrackedChanges = false;
  private readonly path: string[] = [];
  private readonly tables: WordTable[] = [];
  private paragraph: { text: string; style?: string; joinsNext?: boolean } = { text: '' };
  private run: { mark?: string; hidden?: boolean } = {};

  open(name: string, attribute: Attribute): boolean {
    const enter = this.readChange(name) ?? this.readContent(name, attribute);
    if (enter) this.path.push(name);
    return enter;
  }

  text(text: string): void {
    const parent = this.path.at(-1);
    if (parent === 'w:t' || parent === 'm:t') this.append(text);
  }

  close(name: string): void {
    this.path.pop();
    if (name === 'w:r' || name === 'm:r') this.run = {};
    else if (name === 'w:p' && this.paragraph.joinsNext) this.paragraph = { text: this.paragraph.text };
    else if (name === 'w:p') this.endParagraph();
    else if (name === 'w:tr') this.tables.at(-1)?.endRow();
    else if (name === 'w:tbl') this.add(this.tables.pop()?.end());
    else if (name === 'w:tc' || name === 'w:body') {
      if (this.paragraph.text) this.endParagraph();
      this.tables.at(-1)?.endCell();
    }
  }

  private add(block: Block | undefined): void {
    if (block) (this.tables.at(-1)?.cell.blocks ?? this.blocks).push(block);
  }

  private append(text: string): void {
    if (!this.run.hidden) this.paragraph.text += text.trim() ? `${this.run.mark ?? ''}${text}` : text;
  }

  private endParagraph(): void {
    const { text, style } = this.paragraph;
    this.add({ type: 'paragraph', text, ...(style && { style }) });
    this.paragraph = { text: '' };
  }

  /** Whether to enter the element, if it is a tracked change. */
  private readChange(name: string): boolean | undefined {
    // The former properties of a paragraph, run, row or cell.
    if (name.endsWith('Change')) return false;
    const inserted = name === 'w:ins' || name === 'w:moveTo' || name === 'w:cellIns';
    if (!inserted && name !== 'w:del' && name !== 'w:moveFrom' && name !== 'w:cellDel') return undefined;
    this.hasTrackedChanges = true;
    if (inserted) return true;
    const [table, parent] = [this.tables.at(-1), this.path.at(-1)];
    if (table && parent === 'w:trPr') table.rowDeleted = true;
    else if (table && parent === 'w:tcPr') table.cell.deleted = true;
    else if (parent === 'w:rPr' && this.path.at(-2) === 'w:pPr') this.paragraph.joinsNext = true;
    else if (parent === 'w:rPr') this.run.hidden = true;
    return false;
  }

  private readContent(name: string, attribute: Attribute): boolean {
    const parent = this.path.at(-1);
    if (parent === 'w:rPr') {
      if (this.path.at(-2)?.endsWith(':r')) this.readRunProperty(name, attribute);
    } else if (parent === 'w:tcPr' || parent === 'w:trPr') {
      this.readTableProperty(name, attribute);
    } else if (parent === 'w:pPr') {
      if (name === 'w:pStyle') this.paragraph.style = attribute('val');
      return name === 'w:rPr';
    } else if (characters.has(name) || name === 'w:sym') {
      this.append(characters.get(name) ?? symbols.get(attribute('char')?.toUpperCase() ?? '') ?? embeddedObject);
    } else if (name === 'w:altChunk') {
      this.add({ type: 'paragraph', text: embeddedObject });
    } else {
      if (name === 'w:tbl' && this.paragraph.text) this.endParagraph();
      if (name === 'w:tbl') this.tables.push(new WordTable());
      this.paragraph.text += equationMarks.get(name) ?? '';
      return name !== 'mc:Fallback' && name !== 'm:ctrlPr';
    }
    return false;
  }

  private readRunProperty(name: string, attribute: Attribute): void {
    if (name === 'w:vanish' && isOn(attribute)) this.run.hidden = true;
    else if ((name === 'w:strike' || name === 'w:dstrike') && isOn(attribute)) this.run.mark = struckThrough;
    else if (name === 'w:vertAlign' && attribute('val') === 'superscript') this.run.mark ??= '^';
  }

  private readTableProperty(name: string, attribute: Attribute): void {
    const table = this.tables.at(-1);
    if (!table) return;
    if (name === 'w:gridBefore') table.column = countOf(attribute);
    else if (name === 'w:gridSpan') table.cell.span = countOf(attribute) || 1;
    else if (name === 'w:vMerge' && attribute('val') !== 'restart') table.cell.mergedWith ??= 'above';
    else if (name === 'w:hMerge' && attribute('val') !== 'restart') table.cell.mergedWith = 'left';
    else if (name === 'w:cellMerge' && attribute('vMerge') === 'cont') table.cell.mergedWith = 'above';
  }
}

/** The paragraphs and tables of one Word file, as its XML streams by. */
export async function* readWordBlocks(file: WordFile, onTrackedChanges?: () => void): AsyncGenerator<Block> {
  const builder = new BlockBuilder();
  const pieces = streamXml(file, builder);
  try {
    while (!(await pieces.next()).done) yield* builder.blocks.splice(0);
  } finally {
    await pieces.return(undefined);
  }
  if (builder.hasTrackedChanges) onTrackedChanges?.();
}

/** The paragraphs and tables of any .docx, or of each one in a .zip, with tracked changes accepted. */
export async function* readDocxBlocks(path: string): AsyncGenerator<Block> {
  for (const file of (await openWordFiles(path)).files) yield* readWordBlocks(file);
}
