// What a picture shows, apart from how it is drawn.

export type CellKind = 'empty' | 'allocated' | 'dmrs' | 'ptrs' | 'clash';

export interface GridCell {
  readonly kind: CellKind;
  readonly text: string;
  /** The value in full, where the text only hints at it. */
  readonly detail?: string;
  /** The other side has something else here. */
  readonly differs?: boolean;
}

export interface GridRow {
  readonly label: string;
  readonly cells: readonly GridCell[];
}

/** The slot, the ports, or one resource block of one port. */
export interface Strip {
  readonly heading: string;
  readonly columns: readonly number[];
  readonly rows: readonly GridRow[];
}

export interface Picture {
  readonly legend: string;
  /** The strips of each output, all of one layout, so that they can be compared cell by cell. */
  readonly sides: readonly (readonly Strip[])[];
  /** Whether some values lie beyond what is drawn. */
  readonly cropped: boolean;
}

export const emptyCell: GridCell = { kind: 'empty', text: '.' };

export const distinct = (values: readonly number[]): number[] =>
  [...new Set(values)].sort((left, right) => left - right);
