export type Cells = readonly string[];

/** Rows of cells as aligned lines. A row's last cell does not widen its column, and an empty column is left out. */
export const columns = (rows: readonly Cells[], indent: string): string[] => {
  const widthOf = (at: number): number =>
    Math.max(...rows.map((row) => (at < row.length - 1 ? (row[at] ?? '').length : 0)));
  const widths = Array.from({ length: Math.max(0, ...rows.map(({ length }) => length)) }, (_, at) => widthOf(at));
  const padded = (row: Cells): string[] => row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).filter(Boolean);
  return rows.map((row) => (indent + padded(row).join('  ')).trimEnd());
};
