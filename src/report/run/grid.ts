// What a picture shows, apart from how it is drawn.
import { range } from '../../reference/cells.js';
import { fieldWithRole } from '../../suites/field.js';
import type { Suite } from '../../suites/suite.js';
import { hasRole, type Loose, roleItems } from '../../suites/roles.js';

export type CellKind = 'empty' | 'allocated' | 'dmrs' | 'ptrs' | 'clash';

export interface GridCell {
  readonly kind: CellKind;
  readonly text: string;
}

/** The slot, or one resource block. */
export interface Strip {
  readonly heading: string;
  readonly columns: readonly number[];
  readonly rows: readonly { readonly label: string; readonly cells: readonly GridCell[] }[];
}

export interface Picture {
  readonly legend: string;
  /** The strips of each output, all of one layout, so that they can be compared cell by cell. */
  readonly sides: readonly (readonly Strip[])[];
  /** Whether some values lie beyond what is drawn. */
  readonly cropped: boolean;
}

type Outputs = readonly (Loose | undefined)[];

const symbolsPerSlot = 14;
const subcarriersPerBlock = 12;
const maxColumns = 28;
const maxBlocks = 8;
const empty: GridCell = { kind: 'empty', text: '.' };

const distinct = (values: readonly number[]): number[] => [...new Set(values)].sort((left, right) => left - right);
const drawable = (column: number): boolean => column >= 0 && column < maxColumns;
const columnsFor = (used: readonly number[], least: number): number[] =>
  range(0, Math.max(least - 1, distinct(used.filter(drawable)).at(-1) ?? 0));

const slot = (suite: Suite, input: Loose, outputs: Outputs): Picture => {
  const sides = outputs.map((output) => ({
    start: roleItems(suite, 'start-symbol', input, output)[0] ?? 0,
    length: roleItems(suite, 'length', input, output)[0] ?? 0,
    dmrs: roleItems(suite, 'dmrs-symbols', input, output),
    ptrs: roleItems(suite, 'ptrs-symbols', input, output),
  }));
  const used = sides.flatMap(({ dmrs, ptrs }) => [...dmrs, ...ptrs]);
  const columns = columnsFor([...used, ...sides.map(({ start, length }) => start + length - 1)], symbolsPerSlot);
  const rows = sides.map(({ start, length, dmrs, ptrs }) =>
    columns.map((symbol): GridCell => {
      if (dmrs.includes(symbol)) {
        return ptrs.includes(symbol) ? { kind: 'clash', text: '!' } : { kind: 'dmrs', text: 'D' };
      }
      if (ptrs.includes(symbol)) return { kind: 'ptrs', text: 'P' };
      return symbol >= start && symbol < start + length ? { kind: 'allocated', text: '-' } : empty;
    }),
  );
  const legend = [
    hasRole(suite, 'dmrs-symbols') && 'D DM-RS',
    hasRole(suite, 'ptrs-symbols') && 'P PT-RS',
    rows.flat().some(({ kind }) => kind === 'clash') && '! both',
    hasRole(suite, 'length') && '- allocated',
  ];
  return {
    legend: legend.filter(Boolean).join(', '),
    sides: rows.map((cells) => [{ heading: 'symbol', columns, rows: [{ label: '', cells }] }]),
    cropped: !used.every(drawable),
  };
};

const sign = (value: number | undefined): string => (value === 1 ? '+' : value === -1 ? '-' : '?');

const elementsOf = (suite: Suite, input: Loose, output: Loose | undefined): [number, number, string][] => {
  const symbols = roleItems(suite, 'element-symbol', input, output);
  const real = roleItems(suite, 'element-real', input, output);
  const imaginary = roleItems(suite, 'element-imaginary', input, output);
  return roleItems(suite, 'element-subcarrier', input, output).map((k, index) => [
    k,
    symbols[index] ?? NaN,
    sign(real[index]) + sign(imaginary[index]),
  ]);
};

const resourceGrid = (suite: Suite, input: Loose, outputs: Outputs): Picture => {
  const sides = outputs.map((output) => elementsOf(suite, input, output));
  const inSlot = sides.flat().filter(([k, l]) => !Number.isNaN(k) && l >= 0 && l < symbolsPerSlot);
  // In order of appearance, so that the first output is whole whatever a later one holds.
  const blocks = [...new Set(inSlot.map(([k]) => Math.floor(k / subcarriersPerBlock)))];
  const symbols = distinct(inSlot.map(([, l]) => l));
  return {
    legend: 'signs of the real and imaginary parts: +- is 1 - j',
    sides: sides.map((elements) => {
      const cells = new Map<string, GridCell>();
      for (const [k, l, text] of elements) {
        cells.set(`${k} ${l}`, cells.has(`${k} ${l}`) ? { kind: 'clash', text: '!' } : { kind: 'dmrs', text });
      }
      return distinct(blocks.slice(0, maxBlocks)).map((block) => {
        const columns = range(block * subcarriersPerBlock, (block + 1) * subcarriersPerBlock - 1);
        const rows = symbols.map((l) => ({
          label: `l=${l}`,
          cells: columns.map((k) => cells.get(`${k} ${l}`) ?? empty),
        }));
        return { heading: 'k', columns, rows };
      });
    }),
    cropped: blocks.length > maxBlocks || inSlot.length < sides.flat().length,
  };
};

/** The slot or the resource grid of each output, where the suite's fields have such roles. */
export const gridPicture = (suite: Suite, input: Loose, outputs: Outputs): Picture | undefined => {
  if (hasRole(suite, 'element-subcarrier')) return resourceGrid(suite, input, outputs);
  return hasRole(suite, 'dmrs-symbols') || hasRole(suite, 'ptrs-symbols') ? slot(suite, input, outputs) : undefined;
};

/** The ports that each output uses, numbered in list order. */
export const portPicture = (suite: Suite, outputs: Outputs): Picture | undefined => {
  if (!fieldWithRole(suite.output, 'ports')) return undefined;
  const sides = outputs.map((output) => roleItems(suite, 'ports', {}, output));
  const columns = columnsFor(sides.flat(), 12);
  return {
    legend: 'a number is the place of that port in the list',
    sides: sides.map((ports) => {
      const cells = columns.map((port): GridCell => {
        const place = ports.slice(0, maxColumns).indexOf(port) + 1;
        return place > 0 ? { kind: 'dmrs', text: String(place) } : empty;
      });
      return [{ heading: 'port', columns, rows: [{ label: '', cells }] }];
    }),
    cropped: !sides.flat().every(drawable),
  };
};
