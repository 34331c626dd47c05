import { range } from '../../reference/cells.js';
import type { Release } from '../../reference/release.js';
import { distinctBy } from '../domain.js';
import { type InputFields, integer, listOf, oneOf } from '../field.js';
import { port, scheduledPorts } from '../nr/fields/port.js';
import { ptrsPortOfLayer } from '../nr/fields/ptrs.js';
import { allowsPtrs, pdschRows } from '../nr/samples/port-rows.js';
import type { Random } from '../random.js';

/** A PUSCH of five to eight layers on two PT-RS ports. */
export interface Layers {
  readonly ports: readonly number[];
  readonly ptrsPortOfLayer: readonly number[];
}

export const layerFields: InputFields<Layers & { readonly value: number }> = {
  ports: { ...scheduledPorts, shape: listOf(port, 8, 5) },
  ptrsPortOfLayer: {
    tag: ptrsPortOfLayer.tag,
    shape: listOf(oneOf(0, 1), 8, 5),
    about: 'The PT-RS port that each layer shares, by TPMI.',
  },
  value: { tag: 'v', shape: integer(0, 255), role: 'codepoint', about: 'The PTRS-DMRS association codepoint.' },
};

/** The contribution does not speak of the indices that stand for a retransmission. */
export const twoMcs = listOf(integer(0, 28), 2, 2);

export const layerFault = ({ ports, ptrsPortOfLayer }: Layers): string | undefined => {
  if (new Set(ports).size < ports.length) return `expected distinct ports, got ${ports.join(', ')}`;
  if (ptrsPortOfLayer.length === ports.length) return undefined;
  return `expected a ptrsPortOfLayer for each of the ${ports.length} ports, got ${ptrsPortOfLayer.length}`;
};

/** By section 3.1, PUSCH above rank 4 has the port sets of two-codeword PDSCH. */
const portSets = (release: Release): (readonly number[])[] =>
  pdschRows(release)
    .filter((row) => row.dmrsTypeEnh && row.codewords === 2 && allowsPtrs(row))
    .map(({ ports }) => ports);

// Cut to the rank. No PT-RS port has more than four layers.
const sharings = ['00001111', '10101010', '00110011', '11011000'].map((digits) => [...digits].map(Number));

export const sampleLayers = (release: Release): Layers[] =>
  distinctBy(portSets(release), (ports) => ports.length).flatMap((ports) =>
    sharings.map((sharing) => ({ ports, ptrsPortOfLayer: sharing.slice(0, ports.length) })),
  );

export const drawLayers = (release: Release, random: Random): Layers => {
  const ports = random.pick(portSets(release));
  const left = range(0, 7).map((place) => place % 2);
  return { ports, ptrsPortOfLayer: ports.flatMap(() => left.splice(random.integer(0, left.length - 1), 1)) };
};

/** No PT-RS port has more than four layers. */
export const hasAtMostFourLayersPerPort = (_release: Release, { ptrsPortOfLayer }: Layers): boolean =>
  [0, 1].every((ptrsPort) => ptrsPortOfLayer.filter((each) => each === ptrsPort).length <= 4);
