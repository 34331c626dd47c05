// From a mapper's input to the elements of its slot, alike in both directions.
import { type Answer, type Citation, isRejected } from '../../answer.js';
import { allOf, citing } from '../../compose.js';
import type { Release } from '../../release.js';
import { type Block, mapBlock, type PortSequence } from '../block.js';
import type { Channel } from '../channel.js';
import { columnsOf, type Element } from '../complex.js';
import { ptrsMappings } from '../grants/complete.js';
import { portParameters } from '../port-parameters.js';
import { mapPtrs, ptrsSequences } from '../ptrs/resource-elements.js';
import { ptrsTimeIndices } from '../ptrs/symbols.js';
import { noDataFault } from '../ue-limits.js';
import { countElements, type ElementTest, type Hop, inGroupsWithoutData } from './allocation.js';
import type { MapperInput, Pilots } from './types.js';

/** The elements that other signals take. */
export interface Taken {
  readonly fromData: ElementTest;
  readonly fromPtrs: ElementTest;
}

export interface DmrsSequences {
  readonly sequenceOf: (cdmGroup: number, hop: Hop) => PortSequence;
  readonly sequenceSource: Citation;
}

/** What differs between the directions and the waveforms. */
export interface Plan extends DmrsSequences {
  readonly channel: Channel;
  readonly hops: readonly Hop[];
  readonly taken?: Taken;
}

export const ptrsSymbolsOf = ({ ptrsDmrsPorts, timeDensity, startSymbol, length, symbols }: MapperInput): number[] =>
  ptrsDmrsPorts
    ? ptrsTimeIndices({ startSymbol, length, dmrsSymbols: symbols, timeDensity: timeDensity as number })
    : [];

const blockOf = (input: MapperInput, { crbs, symbols }: Hop): Block => ({
  crbs,
  dmrsSymbols: input.symbols.filter((l) => symbols.includes(l)),
  ptrsSymbols: ptrsSymbolsOf(input).filter((l) => symbols.includes(l)),
});

interface Layer {
  readonly port: number;
  readonly dmrs: readonly Element[];
  readonly ptrs: readonly Element[];
}

const layerOf = (release: Release, input: MapperInput, plan: Plan, port: number): Answer<Layer> => {
  const { dmrsType, dmrsTypeEnh, frontLoadSymbols } = input;
  const layout = { channel: plan.channel, dmrsType, dmrsTypeEnh, frontLoadSymbols, port };
  const parameters = portParameters(release, layout);
  if (isRejected(parameters)) return parameters;
  const dmrs = plan.hops.flatMap((hop) =>
    mapBlock(layout, parameters.output, blockOf(input, hop), plan.sequenceOf(parameters.output.cdmGroup, hop)),
  );
  const { frequencyDensity, ptrsDmrsPorts, rnti, resourceElementOffset = 0 } = input;
  if (!frequencyDensity || !ptrsDmrsPorts?.includes(port)) return { ...parameters, output: { port, dmrs, ptrs: [] } };

  const ptrsPort = { ...input, ...layout, rnti: rnti as number, resourceElementOffset, frequencyDensity };
  const mapped = allOf(
    plan.hops.map((hop) => mapPtrs(release, ptrsPort, blockOf(input, hop))),
    parameters.source,
  );
  if (isRejected(mapped)) return mapped;
  const ptrs = mapped.output.flat().filter(({ k, l }) => !plan.taken?.fromPtrs(k, l));
  return { ...parameters, output: { port, dmrs, ptrs } };
};

const dataMappings = { pdsch: { clause: 'TS 38.211 7.3.1.5' }, pusch: { clause: 'TS 38.211 6.3.1.6' } };

export const mapPilots = (release: Release, input: MapperInput, plan: Plan): Answer<Pilots> => {
  const { channel } = plan;
  const layers = allOf(
    input.ports.map((port) => layerOf(release, input, plan, port)),
    plan.sequenceSource,
  );
  if (isRejected(layers)) return layers;
  const portsOf = (signal: 'dmrs' | 'ptrs'): number[] =>
    layers.output.flatMap((layer) => layer[signal].map(() => layer.port));
  const ptrsElements = layers.output.flatMap((layer) => layer.ptrs);
  const ptrs = columnsOf(ptrsElements);
  const isDmrs = inGroupsWithoutData(input);
  const isFree: ElementTest = (k, l) => !isDmrs(k, l) && !plan.taken?.fromData(k, l);
  const output = {
    port: portsOf('dmrs'),
    ...columnsOf(layers.output.flatMap((layer) => layer.dmrs)),
    ptrsOnPort: portsOf('ptrs'),
    ptrsK: ptrs.k,
    ptrsL: ptrs.l,
    ptrsRe: ptrs.re,
    ptrsIm: ptrs.im,
    dataRes: countElements(plan.hops, isFree) - ptrsElements.filter(({ k, l }) => isFree(k, l)).length,
  };
  const sources = {
    k: { clause: layers.source.clause },
    ...citing(plan.sequenceSource, 're', 'im'),
    ...citing(ptrsMappings[channel], 'ptrsOnPort', 'ptrsK', 'ptrsL'),
    ...citing(ptrsSequences[channel], 'ptrsRe', 'ptrsIm'),
    dataRes: dataMappings[channel],
  };
  return noDataFault(release, output.dataRes) ?? { output, source: layers.source, sources };
};
