/** Stands in the text for a picture or object that could not be read, or for a nested table. */
export const embeddedObject = '\uFFFC';

/** Comes before text that is struck through by formatting, which may or may not mean that it is deleted. */
export const struckThrough = '\u2326';

/** Why an `embeddedObject` stands in the text. */
export interface Unread {
  readonly cause: string;
  /** Equal for two objects with the same content. Absent if the content could not be read. */
  readonly digest?: string;
}

export interface Cell {
  /** Paragraphs are joined by a line break. A cell merged with the one above has that one's text. */
  readonly text: string;
  /** The first column of the table's grid that it covers, and how many. */
  readonly column: number;
  readonly span: number;
  readonly mergedWithAbove?: boolean;
  /** What the cell holds, where that is more than a paragraph. */
  readonly blocks?: readonly Block[];
  readonly unread?: readonly Unread[];
}

export type Grid = readonly (readonly Cell[])[];

export interface ParagraphBlock {
  readonly type: 'paragraph';
  /** Equations, subscripts and superscripts are in the form of equations/linear.ts. */
  readonly text: string;
  readonly style?: string;
  readonly unread?: readonly Unread[] | undefined;
}

export interface TableBlock {
  readonly type: 'table';
  readonly rows: Grid;
}

/** What a document of any format is reduced to. */
export type Block = ParagraphBlock | TableBlock;

/** One line, with one kind each of hyphen, comma and space. */
export const normalizeText = (text: string): string =>
  text
    .replace(/[\u00AD\u200B-\u200F\u2060\uFEFF]/g, '')
    .replace(/[\u2010-\u2015\u2212\uFF0D]/g, '-')
    .replace(/[\uFF0C\u3001]/g, ',')
    .replace(/\uFF1A/g, ':')
    .replace(/\uFF1D/g, '=')
    .replace(/\s+/g, ' ')
    .trim();

/** A pattern that ignores case, and in which a space also matches a hyphen or nothing: documents join and split words freely. */
export const loosePattern = (pattern: string, flags = ''): RegExp =>
  new RegExp(pattern.replaceAll(' ', '[ _-]{0,3}'), `i${flags}`);

/** Names text that could not be read, for a message. */
export const describeText = (text: string): string => {
  if (text.includes(embeddedObject)) return 'an embedded object';
  if (text.includes(struckThrough)) return 'struck-through text';
  return text === '' ? 'an empty cell' : JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
};
