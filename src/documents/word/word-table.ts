import { type Block, type Cell, embeddedObject, type TableBlock, type Unread } from '../structure/block.js';
import type { Attribute } from './word-xml.js';

const cellLimit = 200_000;

interface OpenCell {
  readonly blocks: Block[];
  span: number;
  mergedWith?: 'above' | 'left';
  deleted?: boolean;
}

const textOf = (blocks: readonly Block[]): string =>
  blocks.map((block) => (block.type === 'table' ? embeddedObject : block.text)).join('\n');

const unreadIn = (block: Block): readonly Unread[] =>
  block.type === 'table' ? [{ cause: 'a table inside a cell is not read' }] : (block.unread ?? []);

const countOf = (attribute: Attribute): number => Math.max(Number.parseInt(attribute('val') ?? '') || 0, 0);

/** Lays the cells of a Word table out on its grid, as they are read. */
export class WordTable {
  cell: OpenCell = { blocks: [], span: 1 };
  rowDeleted = false;
  /** The grid column of the next cell. */
  private column = 0;
  private readonly rows: Cell[][] = [];
  private row: Cell[] = [];
  // A deleted row counts here: a merge that began in it must not take the text of an earlier row.
  private above = new Map<number, Cell>();
  private cellCount = 0;

  /** Of the row or the cell that is being read. */
  readProperty(name: string, attribute: Attribute): void {
    if (name === 'w:gridBefore') this.column = countOf(attribute);
    else if (name === 'w:gridSpan') this.cell.span = countOf(attribute) || 1;
    else if (name === 'w:vMerge' && attribute('val') !== 'restart') this.cell.mergedWith ??= 'above';
    else if (name === 'w:hMerge' && attribute('val') !== 'restart') this.cell.mergedWith = 'left';
    else if (name === 'w:cellMerge' && attribute('vMerge') === 'cont') this.cell.mergedWith = 'above';
  }

  endCell(): void {
    if (++this.cellCount > cellLimit) throw new Error(`a table has more than the limit of ${cellLimit} cells`);
    const { blocks, span, mergedWith, deleted } = this.cell;
    const { column } = this;
    const left = this.row.at(-1);
    if (mergedWith === 'left' && left) {
      this.row[this.row.length - 1] = { ...left, span: left.span + span };
    } else if (mergedWith === 'above') {
      this.row.push({ text: this.above.get(column)?.text ?? textOf(blocks), column, span, mergedWithAbove: true });
    } else if (!deleted) {
      const unread = blocks.flatMap(unreadIn);
      const isPlain = blocks.length < 2 && blocks[0]?.type !== 'table';
      this.row.push({ text: textOf(blocks), column, span, ...(!isPlain && { blocks }), ...(unread[0] && { unread }) });
    }
    this.column += span;
    this.cell = { blocks: [], span: 1 };
  }

  endRow(): void {
    if (!this.rowDeleted) this.rows.push(this.row);
    this.above = new Map(this.row.map((cell) => [cell.column, cell]));
    [this.row, this.column, this.rowDeleted] = [[], 0, false];
  }

  /** Nothing, if every row was deleted. */
  end(): TableBlock | undefined {
    return this.rows.length > 0 ? { type: 'table', rows: this.rows } : undefined;
  }
}
