import type { Suite } from '../suites/suite.js';
import { gridPicture, type Picture, type Strip } from './run/grid.js';
import type { Loose } from '../suites/roles.js';

const stripLines = (strips: readonly Strip[], names: readonly string[], cellWidth: number): string[][] => {
  const line = (label: string, cells: readonly (string | number)[]): string[] => [
    label,
    cells.map((cell) => String(cell).padStart(cellWidth)).join(' '),
  ];
  const rows = strips.flatMap(({ rows }, side) =>
    rows.map(({ label, cells }) =>
      line(
        `${names[side] ?? ''} ${label}`.trim(),
        cells.map(({ text }) => text),
      ),
    ),
  );
  return [line(strips[0]?.heading ?? '', strips[0]?.columns ?? []), ...rows];
};

/** A picture as text, with the rows of its sides under one another, each after its name. */
export const pictureLines = ({ sides, legend, cropped }: Picture, names: readonly string[] = []): string[] => {
  const layout = sides[0] ?? [];
  const cellWidth = Math.max(2, ...layout.flatMap(({ columns }) => columns.map((column) => String(column).length)));
  const lines = layout.flatMap((_, index) =>
    stripLines(
      sides.flatMap((strips) => strips[index] ?? []),
      names,
      cellWidth,
    ),
  );
  if (lines.length === 0) return [];
  const labelWidth = Math.max(...lines.map(([label = '']) => label.length));
  return [...lines, ['', `(${legend}${cropped ? '; some values are not drawn' : ''})`]].map(
    ([label = '', rest]) => `${label.padEnd(labelWidth)}  ${rest}`,
  );
};

/** The slot or the resource grid of one answer as lines of text; none where the suite has neither. */
export const slotPicture = (suite: Suite, input: Loose, output: Loose | undefined): string[] => {
  const picture = gridPicture(suite, input, [output]);
  return picture ? pictureLines(picture) : [];
};
