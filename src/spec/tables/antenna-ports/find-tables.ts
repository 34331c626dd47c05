import { type Block, embeddedObject, type Grid, type ParagraphBlock, tidy } from '../../document/block.js';
import { type Caption, isAboutAntennaPorts, isVoid, readCaption } from './caption.js';
import { type ClauseText, emptyClauseText, readClauseText } from './clause-text.js';
import { readGrid } from './grid.js';
import { isAntennaPortHeader } from './header.js';
import type { ImportProblem } from '../../import/problem.js';
import { boundsOf } from './row.js';

export interface FoundTable extends Caption {
  /** Absent where no table follows the caption. */
  grid?: Grid;
  /** A picture or an object follows the caption. */
  isObject?: boolean;
}

const isContentsEntry = ({ style = '', text }: ParagraphBlock): boolean =>
  /^(TOC|TableofFigures)/i.test(style) || /[^\s=]\t\d+\s*$/.test(text.slice(-20));

/** A table that a page break cut in two goes on from where it was; a new one starts at 0. */
const startsAfresh = (grid: Grid): boolean =>
  readGrid(grid, () => undefined)?.rows.some((row) => row.value && boundsOf(row)[0] === 0 && row.codewords !== '2') ??
  false;

/** Takes a document's blocks in order, and keeps what bears on the antenna-port tables. */
export class TableFinder {
  readonly tables: FoundTable[] = [];
  readonly clauseText: ClauseText = emptyClauseText();
  /** Every table number that has a caption, void and unrelated tables included. */
  readonly numbers: Set<string> = new Set();
  readonly problems: ImportProblem[] = [];
  private lastNumber: string | undefined;
  /** The caption just read, until something else comes. */
  private caption: { table: FoundTable; style: string | undefined } | undefined;
  /** The antenna-port table just read, likewise. */
  private previous: FoundTable | undefined;

  add(block: Block): void {
    if (block.type === 'table') this.addGrid(block.rows);
    else if (tidy(block.text)) this.addParagraph(block);
  }

  private addParagraph(paragraph: ParagraphBlock): void {
    const { caption: open, previous } = this;
    const caption = isContentsEntry(paragraph) ? undefined : readCaption(paragraph.text);
    if (caption && caption.number === previous?.number && /\bcont(inued|'?d|\.)/i.test(caption.title)) return;
    const text = tidy(paragraph.text);
    readClauseText(text, this.clauseText);
    // A note may stand between a caption and its table.
    if (open && /^(Editor.s )?note\b/i.test(text)) return;
    this.caption = this.previous = undefined;
    if (caption) {
      const table = { ...caption };
      this.numbers.add(caption.number);
      this.lastNumber = caption.number;
      this.caption = { table, style: paragraph.style };
      if (isAboutAntennaPorts(table)) this.tables.push(table);
    } else if (open && isVoid(text)) {
      this.forget(open.table);
    } else if (open && text.startsWith(embeddedObject)) {
      open.table.isObject = true;
    } else if (open && open.style === paragraph.style && open.table.title.length + text.length < 1000) {
      // A caption may run over several paragraphs.
      this.forget(open.table);
      const table = { number: open.table.number, title: `${open.table.title} ${text}`.trim() };
      this.caption = { ...open, table };
      if (isAboutAntennaPorts(table)) this.tables.push(table);
    }
  }

  private forget(table: FoundTable): void {
    if (this.tables.at(-1) === table) this.tables.pop();
  }

  private addGrid(grid: Grid): void {
    const [table, previous] = [this.caption?.table, this.previous];
    const hasHeader = grid.slice(0, 5).some(isAntennaPortHeader);
    this.caption = this.previous = undefined;
    if (table && (hasHeader || isAboutAntennaPorts(table))) {
      if (!isAboutAntennaPorts(table)) this.tables.push(table);
      table.grid = grid;
      this.previous = table;
    } else if (previous?.grid && !startsAfresh(grid)) {
      previous.grid = [...previous.grid, ...grid];
      this.previous = previous;
    } else if (hasHeader) {
      this.problems.push({
        rule: 'unknown-caption',
        table: this.lastNumber ? `after ${this.lastNumber}` : 'before the first caption',
        message: 'an antenna-port table has no numbered caption right above it, and is left out',
      });
    } else {
      // A table may be only a frame round a caption and its table.
      for (const cell of grid.flat()) for (const block of cell.blocks ?? []) this.add(block);
    }
  }
}
