import { type Answer, reject } from '../../answer.js';
import { integerCell, range, requireRow, rowWith, textCell } from '../../cells.js';
import type { Release } from '../../release.js';
import { cite, findTable, requireTable } from '../../table.js';

export type CodebookTypeUl = 'ng1n4n1' | 'ng1n2n2' | 'ng2' | 'ng4' | 'ng8';

export interface Precoder {
  readonly srsPorts: number;
  readonly transformPrecoding: boolean;
  readonly codebookTypeUl?: CodebookTypeUl;
  readonly layers: number;
  readonly tpmi: number;
}

export interface LayerPorts {
  /** For each layer, bit p is set if antenna port 1000 + p carries it. */
  readonly antennaPortMasks: readonly number[];
}

const bitsOf = (mask: number): number[] => range(0, 7).filter((bit) => (mask >> bit) & 1);

/** The first row of TS 38.211 Table 6.3.1.5-47: a layer on each port of L, by the number of layers and then by L. */
const portSelections = range(1, 255)
  .map(bitsOf)
  .sort((left, right) => left.length - right.length);

/** For each column of a matrix such as `x0 0x x0 0x`, the rows that are not zero. */
const rowsOfLayers = (matrix: string): number[][] => {
  const rows = matrix.split(' ');
  return range(0, (rows[0] as string).length - 1).map((layer) =>
    rows.flatMap((row, at) => (row[layer] === '0' ? [] : at)),
  );
};

/** TS 38.211 6.3.1.5: where W is not zero. */
export const layerPorts = (release: Release, precoder: Precoder): Answer<LayerPorts> => {
  const { srsPorts, codebookTypeUl, layers, tpmi } = precoder;
  const clause = { clause: 'TS 38.211 6.3.1.5' };
  if (srsPorts === 1 && layers === 1 && tpmi === 0) return { output: { antennaPortMasks: [1] }, source: clause };
  const table = findTable(release, 'pusch-precoding-matrices', precoder);
  if (!table || (precoder.transformPrecoding && layers > 1)) return reject('no-table', clause);

  const row = rowWith(table, 'tpmi', tpmi);
  const selection = table.appliesTo.layers ? undefined : portSelections[tpmi];
  const rows = row ? rowsOfLayers(textCell(table, row, 'matrix')) : selection?.map((at) => [at]);
  if (rows?.length !== layers) return reject('no-such-tpmi', cite(table));

  const portOf = (at: number): number => {
    if (srsPorts < 8) return at;
    const mapping = requireTable(release, 'pusch-port-mapping');
    const column = mapping.columns.find((name) => name.split(' ').includes(codebookTypeUl as string));
    const found = requireRow(mapping, ({ i }) => i === String(at));
    return integerCell(mapping, found, column as string);
  };
  return {
    output: { antennaPortMasks: rows.map((used) => used.reduce((mask, at) => mask + 2 ** portOf(at), 0)) },
    source: cite(table, row && `TPMI ${row.tpmi}`),
  };
};

export type Coherence = 'full' | 'partial' | 'non';

/** Whether each layer is on every antenna port, on one, or in between. */
export const coherenceOf = (srsPorts: number, { antennaPortMasks }: LayerPorts): Coherence => {
  const most = Math.max(...antennaPortMasks.map((mask) => bitsOf(mask).length));
  if (most === srsPorts) return 'full';
  return most === 1 ? 'non' : 'partial';
};

/** TS 38.214 6.2.3.1. A layer that is on antenna ports of both PT-RS ports is given port 0. */
export const ptrsSharing = (srsPorts: number, { antennaPortMasks }: LayerPorts): number[] => {
  const ofPtrsPort0 = srsPorts === 8 ? [0, 1, 4, 5] : [0, 2];
  return antennaPortMasks.map((mask) => (bitsOf(mask).some((port) => ofPtrsPort0.includes(port)) ? 0 : 1));
};
