import { hasRole, type Loose } from '../suites/roles.js';
import type { Suite } from '../suites/suite.js';
import { elementPicture } from './run/element-picture.js';
import { elementsOf, signals } from './run/elements.js';
import { symbolPicture } from './run/symbol-and-port-pictures.js';
import type { GridRow, Picture, Strip } from './run/picture.js';

type Line = readonly [label: string, cells: readonly (string | number)[]];

const mostRowsCompared = 2;

const aligned = (lines: readonly Line[], note: string): string[] => {
  if (lines.length === 0) return [];
  const cellWidth = Math.max(2, ...lines.flatMap(([, cells]) => cells.map((cell) => String(cell).length)));
  const labelWidth = Math.max(...lines.map(([label]) => label.length));
  const row = ([label, cells]: Line): string =>
    `${label.padEnd(labelWidth)}  ${cells.map((cell) => String(cell).padStart(cellWidth)).join(' ')}`.trimEnd();
  return [...lines.map(row), `${' '.repeat(labelWidth)}  (${note})`];
};

const lineOf = ({ label, cells }: GridRow, name = ''): Line => [
  `${name} ${label}`.trim(),
  cells.map(({ text }) => text),
];

const pictureLines = (picture: Picture | undefined): string[] => {
  if (!picture) return [];
  const strip = ({ heading, columns, rows }: Strip): Line[] => [[heading, columns], ...rows.map((row) => lineOf(row))];
  const note = `${picture.legend}${picture.cropped ? '; some values are not drawn' : ''}`;
  return aligned(picture.sides.flat().flatMap(strip), note);
};

/** Of the first strip, the first rows that differ: each expected one over the actual one. */
export const differenceLines = (picture: Picture | undefined): string[] => {
  const [expected, actual] = picture?.sides.map(([strip]) => strip) ?? [];
  if (!picture || !expected || !actual) return [];
  const pairs = expected.rows.flatMap((row, at) =>
    row.cells.some(({ differs }) => differs)
      ? [[lineOf(row, 'expected'), lineOf(actual.rows[at] ?? row, 'actual')]]
      : [],
  );
  if (pairs.length === 0) return [];
  return aligned([[expected.heading, expected.columns], ...pairs.slice(0, mostRowsCompared).flat()], picture.legend);
};

/** The slot and the resource grid of one answer as lines of text; none where the suite has neither. */
export const slotPicture = (suite: Suite, input: Loose, output: Loose | undefined): string[] => {
  const hasGrid = hasRole(suite, 'element-subcarrier');
  const elements = output && hasGrid ? signals.flatMap((signal) => elementsOf(suite, signal, output) ?? []) : [];
  return [...pictureLines(symbolPicture(suite, input, [output])), ...pictureLines(elementPicture(elements))];
};
