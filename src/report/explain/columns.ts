export type Cells = readonly string[];

/** Rows of cells as aligned lines. A row's last cell does not widen its column. */
export const columns = (rows: readonly Cells[], indent: string): string[] => {
  const widthOf = (at: number): number =>
    Math.max(...rows.map((row) => (at < row.length - 1 ? (row[at] ?? '').length : 0)));
  const widths = Array.from({ length: Math.max(0, ...rows.map(({ length }) => length)) }, (_, at) => widthOf(at));
  return rows.map((row) => (indent + row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join('  ')).trimEnd());
};
