export type Complex = readonly [re: number, im: number];

/** `any` is not graded: data, or a cell outside the allocation. */
export type ExpectedCell = (
  { readonly kind: 'dmrs' | 'ptrs'; readonly value: Complex } | { readonly kind: 'empty' | 'any' }
) & { readonly differs?: true };

/** One layer of a resource grid, around its first difference from the expected one. */
export interface GridExcerpt {
  readonly file: string;
  readonly layer: number;
  readonly symbol: number;
  readonly subcarrier: number;
  readonly problem: 'missing' | 'wrong-value' | 'not-empty';
  readonly firstSubcarrier: number;
  /** By symbol, then by subcarrier from `firstSubcarrier`. */
  readonly expected: readonly (readonly ExpectedCell[])[];
  /** The same cells of the file, with the gain taken out. */
  readonly actual: readonly (readonly Complex[])[];
}
