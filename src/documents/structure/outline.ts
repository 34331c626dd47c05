// Sorts the blocks of a document of any format into clauses and captioned tables.
import { plainCharacters } from '../equations/characters.js';
import {
  type Block,
  type Cell,
  embeddedObject,
  type Grid,
  type ParagraphBlock,
  normalizeText,
  type Unread,
} from './block.js';
import { type Caption, clauseOfTable, isVoid, readCaption } from './caption.js';
import { isOmission, isRowOf } from './omission.js';

export interface Paragraph {
  /** On one line. A row of a table is a paragraph too, with ` | ` between its cells. */
  readonly text: string;
  readonly isRow?: boolean;
  /** The number of the table that it is the caption or a row of. */
  readonly table?: string;
  /** In an excerpt, it stands for text or rows that are left out. */
  readonly isOmission?: boolean;
  /** One for each `embeddedObject` in the text. */
  readonly unread?: readonly Unread[];
}

export interface Clause {
  /** Empty for what comes before the first heading. */
  readonly number: string;
  /** Absent where an excerpt quotes a table of the clause without its heading. */
  readonly title?: string;
  readonly paragraphs: readonly Paragraph[];
}

export interface CaptionedTable extends Caption {
  /** More than one if it is cut in parts; none if it is void, or only mentioned at the start of a paragraph. */
  readonly grids: readonly Grid[];
  /** A picture or an object follows the caption. */
  readonly isObject?: boolean;
}

export interface Outline {
  readonly clauses: ReadonlyMap<string, Clause>;
  readonly tables: readonly CaptionedTable[];
  /** Each with the number of the last caption before it. */
  readonly uncaptioned: readonly { readonly after: string | undefined; readonly grid: Grid }[];
}

interface OpenTable {
  readonly table: { number: string; title: string; grids: Grid[]; isObject?: boolean };
  readonly style: string | undefined;
  readonly caption: { text: string; table?: string }[];
}

const oneLine = (text: string): string => normalizeText(plainCharacters(text));

/** Without its style, an entry is a heading or a caption with a page number after it. */
const isContentsEntry = ({ style = '', text }: ParagraphBlock): boolean =>
  /^(TOC|TableofFigures)/i.test(style) || (/^\s*(Table|\d+\.\d)/.test(text) && /[^\s=]\t\d+\s*$/.test(text.slice(-20)));

/** Drafts often lose the style, so a number with a tab, or a long number, makes a heading too. */
const readHeading = ({ style = '', text }: ParagraphBlock): Caption | undefined => {
  if (text.length > 250) return undefined;
  const pattern = /^(?:Annex )?((?:\d{1,2}[A-Za-z]?|[A-Z])(?:\.\d{1,2}[A-Za-z]{0,2})*)(?![\w.])(\s*)(.*)$/s;
  const [, number, gap = '', title = ''] = pattern.exec(text.trim()) ?? [];
  if (!number || (/^[A-Z]$/.test(number) && !text.trim().startsWith('Annex'))) return undefined;
  const looksLikeOne =
    /\d\.\d/.test(number) &&
    (gap.includes('\t') || /\..*\./.test(number)) &&
    /^[A-Z].*[^.:;,]$/.test(normalizeText(title));
  return /^(Heading|H\d)/i.test(style) || looksLikeOne ? { number, title: oneLine(title) } : undefined;
};

const blocksOf = ({ blocks, text, unread }: Cell): readonly Block[] => blocks ?? [{ type: 'paragraph', text, unread }];

class OutlineBuilder {
  readonly clauses = new Map<string, Clause & { paragraphs: Paragraph[] }>();
  readonly tables: CaptionedTable[] = [];
  readonly uncaptioned: Outline['uncaptioned'][number][] = [];
  private clause = '';
  /** The caption or table just read, until something else comes. */
  private open: OpenTable | undefined;

  constructor(private readonly mayLackHeadings: boolean) {}

  add(block: Block): void {
    if (block.type === 'table') this.addGrid(block.rows);
    else if (isContentsEntry(block)) this.open = undefined;
    else if (normalizeText(block.text)) this.addParagraph(block);
  }

  private enter(number: string, title?: string): Paragraph[] {
    const clause = this.clauses.get(number) ?? { number, paragraphs: [] };
    this.clauses.set(number, title === undefined ? clause : { ...clause, title });
    this.clause = number;
    return clause.paragraphs;
  }

  private addParagraph(block: ParagraphBlock): void {
    const { open } = this;
    const heading = readHeading(block);
    if (heading) {
      this.open = undefined;
      return void this.enter(heading.number, heading.title);
    }
    const [text, caption] = [oneLine(block.text), readCaption(block.text)];
    if (caption && caption.number === open?.table.number && /\bcont(inued|'?d|\.)/i.test(caption.title)) return;
    const paragraph = {
      text,
      ...(isOmission(text) && { isOmission: true }),
      ...(block.unread && { unread: block.unread }),
    };
    this.enter(this.clause).push(paragraph);
    if (caption) {
      this.open = { table: { ...caption, grids: [] }, style: block.style, caption: [paragraph] };
      this.tables.push(this.open.table);
    } else if (open && !paragraph.isOmission) {
      this.open = open.table.grids.length === 0 && this.continuesCaption(open, block, paragraph) ? open : undefined;
    }
  }

  /** Whether a table may still follow: a caption may run over several paragraphs, and a note may come after it. */
  private continuesCaption({ table, style, caption }: OpenTable, block: ParagraphBlock, paragraph: Paragraph): boolean {
    const text = normalizeText(block.text);
    if (/^(Editor.s )?note\b/i.test(text)) return true;
    if (text.startsWith(embeddedObject)) table.isObject = true;
    if (table.isObject || !(isVoid(text) || (style === block.style && table.title.length + text.length < 1000)))
      return false;
    table.title = `${table.title} ${text}`.trim();
    caption.push(paragraph);
    return !isVoid(text);
  }

  /** An excerpt may quote a table without the heading of its clause. */
  private placeCaption({ table: { number }, caption }: OpenTable): void {
    const [own, current] = [clauseOfTable(number), this.clause];
    for (const paragraph of caption) paragraph.table = number;
    if (current && (!this.mayLackHeadings || current.startsWith(own) || own.startsWith(current))) return;
    const paragraphs = this.enter(current);
    const moved = paragraphs.splice(paragraphs.findLastIndex((paragraph) => paragraph === caption[0]));
    this.enter(own).push(...moved);
  }

  private addGrid(grid: Grid): void {
    const { open } = this;
    const isWanted = open?.table.grids.length === 0;
    // A table may be only a frame round text, or round a caption and its table.
    const isFrame =
      grid.every((row) => row.length === 1) ||
      grid.flat().some(({ blocks }) => blocks?.some(({ type }) => type === 'table'));
    if (isFrame && !isWanted) {
      for (const block of grid.flat().flatMap(blocksOf)) this.add(block);
      return;
    }
    if (isWanted) this.placeCaption(open);
    if (open) open.table.grids.push(grid);
    else this.uncaptioned.push({ after: this.tables.at(-1)?.number, grid });
    const paragraphs = this.enter(this.clause);
    for (const row of grid) {
      const unread = row.flatMap((cell) => cell.unread ?? []);
      paragraphs.push({
        text: row.map(({ text }) => oneLine(text)).join(' | '),
        isRow: true,
        ...(open && { table: open.table.number }),
        ...(isRowOf(isOmission, row) && { isOmission: true }),
        ...(unread.length > 0 && { unread }),
      });
    }
  }
}

export const outlineOf = (blocks: Iterable<Block>, mayLackHeadings = false): Outline => {
  const builder = new OutlineBuilder(mayLackHeadings);
  for (const block of blocks) builder.add(block);
  const { clauses, tables, uncaptioned } = builder;
  return { clauses, tables, uncaptioned };
};

/** The running text of a clause on one line, without its tables. */
export const textOf = ({ paragraphs }: Clause): string =>
  paragraphs.flatMap(({ text, isRow }) => (isRow ? [] : [text])).join(' ');
