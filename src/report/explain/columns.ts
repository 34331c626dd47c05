export type Cells = readonly string[];

/** Rows of cells as aligned lines. A row's last cell does not widen its column, and an empty column is left out. */
export const columns = (rows: readonly Cells[], indent: string): string[] => {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [at, { length }] of row.slice(0, -1).entries()) widths[at] = Math.max(widths[at] ?? 0, length);
  }
  const padded = (row: Cells): string[] => row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).filter(Boolean);
  return rows.map((row) => (indent + padded(row).join('  ')).trimEnd());
};
