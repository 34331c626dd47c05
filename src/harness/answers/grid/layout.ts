import type { Values } from '../../../reference/answer.js';
import { range } from '../../../reference/cells.js';
import { subcarriersPerPrb } from '../../../reference/nr/channel.js';
import { fieldWithRole, type Role } from '../../../suites/field.js';
import { asList, roleItems } from '../../../suites/roles.js';
import type { Suite } from '../../../suites/suite.js';

export type Complex = readonly [re: number, im: number];

export interface GridPosition {
  readonly layer: number;
  readonly symbol: number;
  readonly subcarrier: number;
}

/** A cell that is graded. */
export interface Cell extends GridPosition {
  readonly kind: 'dmrs' | 'ptrs' | 'empty';
  readonly value: Complex;
}

export interface GridShape {
  readonly layers: number;
  readonly symbols: number;
  readonly subcarriers: number;
}

/** The grid that one answer expects. `subcarriers` is a minimum: a grid is as wide as its carrier. */
export interface GridLayout extends GridShape {
  /** The DM-RS port of each layer. */
  readonly ports: readonly number[];
  /** The grid's subcarrier for the suite's k = 0. */
  readonly origin: number;
  readonly cells: readonly Cell[];
}

const parts = ['port', 'symbol', 'subcarrier', 'real', 'imaginary'] as const;
export type Part = (typeof parts)[number];

/** The outputs that list the elements of one signal, by the part that each holds. */
export const elementFields = (suite: Suite, kind: 'dmrs' | 'ptrs'): Partial<Record<Part, string>> =>
  Object.fromEntries(
    parts.flatMap((part) => {
      const role: Role = `${kind === 'dmrs' ? 'element' : 'ptrs'}-${part}`;
      const name = fieldWithRole(suite.output, role);
      return name ? [[part, name]] : [];
    }),
  );

const numbersOf = (output: Values, name: string | undefined): readonly number[] =>
  asList(output[name ?? ''] ?? []) as number[];

const pilotsOf = (suite: Suite, output: Values, kind: 'dmrs' | 'ptrs', ports: readonly number[]): Cell[] => {
  const fields = elementFields(suite, kind);
  const [port, l, k, re, im] = parts.map((part) => numbersOf(output, fields[part]));
  return (k ?? []).map((subcarrier, at) => ({
    kind,
    layer: port?.[at] === undefined ? 0 : ports.indexOf(port[at]),
    symbol: l?.[at] ?? 0,
    subcarrier,
    value: [re?.[at] ?? 0, im?.[at] ?? 0],
  }));
};

export const positionKey = ({ layer, symbol, subcarrier }: GridPosition): number =>
  (layer * 16 + symbol) * 2 ** 20 + subcarrier;

const prbStart = (subcarrier: number): number => subcarrier - (subcarrier % subcarriersPerPrb);

/**
 * The CDM groups without data, wherever there is DM-RS, less each layer's own pilots (TS 38.214 5.1.6.2 and 6.2.2).
 * The pilots tell the type, which a fallback DCI does not take from RRC: type 1 has six in a PRB, and type 2 four.
 */
const emptyCells = (dmrs: readonly Cell[], groupsWithoutData: number): Cell[] => {
  const blocks = new Map(dmrs.map((cell) => [positionKey({ ...cell, subcarrier: prbStart(cell.subcarrier) }), cell]));
  const isType1 = dmrs.length === 6 * blocks.size;
  const groupOf = (offset: number): number => (isType1 ? offset % 2 : Math.floor(offset / 2) % 3);
  const offsets = range(0, subcarriersPerPrb - 1).filter((offset) => groupOf(offset) < groupsWithoutData);
  const taken = new Set(dmrs.map(positionKey));
  return [...blocks.values()]
    .flatMap(({ layer, symbol, subcarrier }) =>
      offsets.map((offset): Cell => ({
        kind: 'empty',
        layer,
        symbol,
        subcarrier: prbStart(subcarrier) + offset,
        value: [0, 0],
      })),
    )
    .filter((cell) => !taken.has(positionKey(cell)));
};

/** A buffer may have more layers than the transmission. They must be empty wherever the first layer has DM-RS. */
export const withSpareLayers = (layout: GridLayout, layers: number): GridLayout => {
  if (layers <= layout.layers) return layout;
  const first = layout.cells.filter(({ layer, kind }) => layer === 0 && kind !== 'ptrs');
  const spare = range(layout.layers, layers - 1).flatMap((layer) =>
    first.map((cell): Cell => ({ ...cell, layer, kind: 'empty', value: [0, 0] })),
  );
  return { ...layout, cells: [...layout.cells, ...spare] };
};

/** A slot, or as many symbols as the suite's elements can lie in: the four of an SS/PBCH block. */
const symbolsOf = (suite: Suite, input: Values): number => {
  if (input.extendedCyclicPrefix) return 12;
  const shape = suite.output[elementFields(suite, 'dmrs').symbol ?? '']?.shape;
  return shape?.type === 'array' && 'maximum' in shape.items ? shape.items.maximum + 1 : 14;
};

/** A suite for one port may count k from the sequence's reference point in CORESET 0. A grid starts at CRB 0. */
const originOf = ({ startPrb, coreset0StartPrb }: Values, [first]: readonly Cell[]): number => {
  const origin = subcarriersPerPrb * Number(coreset0StartPrb);
  return first && prbStart(first.subcarrier) + origin === subcarriersPerPrb * Number(startPrb) ? origin : 0;
};

export const gridLayout = (suite: Suite, input: Values, output: Values): GridLayout => {
  const ports = [...new Set(numbersOf(output, elementFields(suite, 'dmrs').port))];
  const listed = pilotsOf(suite, output, 'dmrs', ports);
  const origin = ports.length === 0 ? originOf(input, listed) : 0;
  const dmrs = listed.map((cell) => ({ ...cell, subcarrier: origin + cell.subcarrier }));
  const [groupsWithoutData = 0] = roleItems(suite, 'cdm-groups-without-data', input, output);
  const cells = [...dmrs, ...emptyCells(dmrs, groupsWithoutData), ...pilotsOf(suite, output, 'ptrs', ports)];
  const highest = cells.reduce((most, { subcarrier }) => Math.max(most, subcarrier), 0);
  return {
    layers: Math.max(ports.length, 1),
    symbols: symbolsOf(suite, input),
    subcarriers: prbStart(highest) + subcarriersPerPrb,
    ports,
    origin,
    cells,
  };
};
