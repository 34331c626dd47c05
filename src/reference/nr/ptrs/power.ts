// Powers are PT-RS over data, for one layer and element, in hundredths of a dB.
import { type Answer, isRejected, reject } from '../../answer.js';
import { badCell, raise, requireRow, textCell } from '../../cells.js';
import { readsOtherwise } from '../../readings.js';
import type { Release } from '../../release.js';
import { cite, findTable, requireTable, type Table } from '../../table.js';
import type { CodebookSubset } from '../precoding/information.js';
import { type Coherence, coherenceOf, layerPorts, type Precoder } from '../precoding/matrix.js';
import type { TxConfig } from '../precoding/sri.js';

export const hundredthsOfDb = (powerRatio: number): number => Math.round(1000 * Math.log10(powerRatio));

type Variables = Readonly<Record<string, number>>;

const logarithm = '10log10(';

/** Reads `4.77`, `3Qp`, `3Qp-3` and `10log10(Lx Qp)`. */
const evaluate = (cell: string, variables: Variables): number => {
  if (cell.startsWith(logarithm)) {
    const factors = cell.slice(logarithm.length, -1).split(' ');
    return hundredthsOfDb(factors.reduce((product, name) => product * Number(variables[name]), 1));
  }
  const [coefficient, offset] = cell.split('Qp');
  const decibels = offset === undefined ? Number(cell) : Number(coefficient) * Number(variables.Qp) + Number(offset);
  return Math.round(100 * decibels);
};

/** A column's name lists the cases that it is for: `2 partial non`. */
const powerIn = (table: Table, state: string, cases: readonly string[], variables: Variables): Answer<number> => {
  const column = table.columns.find((name) => cases.every((each) => name.split(' ').includes(each)));
  if (!column) return reject('too-many-layers', cite(table));
  const row = requireRow(table, (each) => each.state === state);
  const source = cite(table, `state ${state}`);
  const cell = textCell(table, row, column);
  if (cell === 'reserved') return reject('reserved-value', source);
  const output = evaluate(cell, variables);
  return Number.isNaN(output) ? raise(badCell(table, row, column, 'a ratio in dB')) : { output, source };
};

export interface PdschPtrsPowerInput {
  readonly layers: number;
  readonly epreRatioState: number;
  readonly dmrsTypeEnh: boolean;
}

/** ρ_PTRS of TS 38.214 4.1. */
export const pdschPtrsPower = (release: Release, input: PdschPtrsPowerInput): Answer<number> =>
  powerIn(requireTable(release, 'pdsch-ptrs-power', input), String(input.epreRatioState), [String(input.layers)], {});

export interface PuschPtrsPowerInput extends Omit<Precoder, 'transformPrecoding'> {
  readonly ptrsPower: number;
  readonly txConfig: TxConfig;
  readonly codebookSubset: CodebookSubset;
  readonly ptrsPorts: number;
  readonly layer: number;
  readonly multipanelSdm: boolean;
}

const coherenceOfSubset: Readonly<Record<CodebookSubset, Coherence>> = {
  fullyAndPartialAndNonCoherent: 'full',
  partialAndNonCoherent: 'partial',
  nonCoherent: 'non',
};

/** α_PTRS of TS 38.214 6.2.3.1, for one PT-RS port. */
export const puschPtrsPower = (release: Release, input: PuschPtrsPowerInput): Answer<number> => {
  const { srsPorts, layers, layer, multipanelSdm } = input;
  const procedure = { clause: 'TS 38.214 6.2.3.1' };
  const eightTx = srsPorts > 4;
  if (layer >= layers) return reject('past-scheduled-layers', procedure);
  const table = findTable(release, 'pusch-ptrs-power', { eightTx, multipanelSdm });
  if (!table) return reject('no-table', procedure);
  const Qp = input.ptrsPorts;
  if (input.txConfig === 'nonCodebook') {
    return powerIn(table, '00', eightTx ? ['nonCodebook'] : [String(layers), 'nonCodebook'], { Qp });
  }

  const matrix = layerPorts(release, { ...input, transformPrecoding: false });
  if (isRejected(matrix)) return matrix;
  const state = input.ptrsPower.toString(2).padStart(2, '0');
  if (eightTx) {
    const masks = matrix.output.antennaPortMasks;
    const Lx = masks.filter((mask) => mask === masks[layer]).length;
    return powerIn(table, state, [String(input.codebookTypeUl)], { Qp, Lx, n: layers });
  }
  const coherence = readsOtherwise(release, 'ptrs-power-coherence')
    ? coherenceOfSubset[input.codebookSubset]
    : coherenceOf(srsPorts, matrix.output);
  return powerIn(table, state, [String(layers), coherence], { Qp });
};
