// From a grant to the elements of its slot, alike in both directions.
import { type Accepted, type Answer, type Citation, isRejected } from '../../answer.js';
import { range } from '../../cells.js';
import { citing } from '../../compose.js';
import type { Release } from '../../release.js';
import { type Block, mapBlock, type PortSequence } from '../block.js';
import { type Channel, subcarriersPerPrb } from '../channel.js';
import { columnsOf, type Element } from '../complex.js';
import { ptrsMappings } from '../grants/complete.js';
import type { Grant } from '../grants/grant.js';
import { portParameters } from '../port-parameters.js';
import { mapPtrs, ptrsSequences } from '../ptrs/resource-elements.js';
import type { Scrambling } from '../sequence.js';
import { noDataFault } from '../ue-limits.js';
import type { Transmission, TransmissionInput } from './types.js';

/** A test on the resource element (k, l). */
export type ElementTest = (k: number, l: number) => boolean;

/** Resource blocks in consecutive symbols: an allocation, or one hop of it. */
export interface Hop {
  readonly crbs: readonly number[];
  readonly symbols: readonly number[];
}

/** The elements that other signals take. */
export interface Taken {
  readonly fromData: ElementTest;
  readonly fromPtrs: ElementTest;
}

export interface Plan {
  readonly channel: Channel;
  readonly dmrsType: number;
  readonly dmrsTypeEnh: boolean;
  readonly grant: Accepted<Grant>;
  readonly hops: readonly Hop[];
  /** Its source is the clause of the sequence. */
  readonly scrambling: Accepted<Scrambling>;
  readonly sequenceOf: (cdmGroup: number, hop: Hop) => PortSequence;
  /** K_PT-RS. Absent where PT-RS is not mapped to subcarriers. */
  readonly frequencyDensity?: number;
  readonly taken?: Taken;
}

export const symbolsOf = ({ startSymbol, length }: Pick<TransmissionInput, 'startSymbol' | 'length'>): number[] =>
  range(startSymbol, startSymbol + length - 1);

export const countElements = (hops: readonly Hop[], test: ElementTest): number => {
  let count = 0;
  for (const { crbs, symbols } of hops) {
    const subcarriers = crbs.flatMap((crb) => range(subcarriersPerPrb * crb, subcarriersPerPrb * (crb + 1) - 1));
    for (const l of symbols) count += subcarriers.filter((k) => test(k, l)).length;
  }
  return count;
};

/** The CDM groups of type 1 alternate, and those of type 2 take two subcarriers in turn. */
export const inGroupsWithoutData =
  (dmrsType: number, { symbols, cdmGroupsWithoutData }: Grant): ElementTest =>
  (k, l) =>
    symbols.includes(l) && (dmrsType === 1 ? k % 2 : Math.floor(k / 2) % 3) < cdmGroupsWithoutData;

const blockOf = ({ crbs, symbols }: Hop, grant: Grant): Block => ({
  crbs,
  dmrsSymbols: grant.symbols.filter((l) => symbols.includes(l)),
  ptrsSymbols: grant.ptrsSymbols.filter((l) => symbols.includes(l)),
});

/** Every answer's output, or the first rejection. */
export const allOf = <Output>(answers: readonly Answer<Output>[], source: Citation): Answer<Output[]> =>
  answers.find(isRejected) ?? {
    output: answers.map((answer) => (answer as Accepted<Output>).output),
    source: answers[0]?.source ?? source,
  };

interface Layer {
  readonly port: number;
  readonly dmrs: readonly Element[];
  readonly ptrs: readonly Element[];
}

const layerOf = (release: Release, input: TransmissionInput, plan: Plan, port: number): Answer<Layer> => {
  const { channel, dmrsType, dmrsTypeEnh, hops, frequencyDensity, taken } = plan;
  const grant = plan.grant.output;
  const layout = { channel, dmrsType, dmrsTypeEnh, frontLoadSymbols: grant.frontLoadSymbols, port };
  const parameters = portParameters(release, layout);
  if (isRejected(parameters)) return parameters;
  const dmrs = hops.flatMap((hop) =>
    mapBlock(layout, parameters.output, blockOf(hop, grant), plan.sequenceOf(parameters.output.cdmGroup, hop)),
  );
  if (!frequencyDensity || !grant.ptrsDmrsPorts.includes(port))
    return { ...parameters, output: { port, dmrs, ptrs: [] } };

  const { mappingType, startSymbol, rnti, resourceElementOffset = 0 } = input;
  const ptrsPort = {
    ...layout,
    ...plan.scrambling.output,
    mappingType,
    startSymbol,
    rnti,
    resourceElementOffset,
    frequencyDensity,
  };
  const mapped = allOf(
    hops.map((hop) => mapPtrs(release, ptrsPort, blockOf(hop, grant))),
    parameters.source,
  );
  if (isRejected(mapped)) return mapped;
  const ptrs = mapped.output.flat().filter(({ k, l }) => !taken?.fromPtrs(k, l));
  return { ...parameters, output: { port, dmrs, ptrs } };
};

const dataMappings = { pdsch: { clause: 'TS 38.211 7.3.1.5' }, pusch: { clause: 'TS 38.211 6.3.1.6' } };

/** The whole output of a transmission, given the boost of each PT-RS port. */
export const fillGrid = (
  release: Release,
  input: TransmissionInput,
  plan: Plan,
  boost: Answer<readonly number[]>,
): Answer<Transmission> => {
  if (isRejected(boost)) return boost;
  const { channel, grant, scrambling } = plan;
  const layers = allOf(
    grant.output.ports.map((port) => layerOf(release, input, plan, port)),
    grant.source,
  );
  if (isRejected(layers)) return layers;
  const portsOf = (signal: 'dmrs' | 'ptrs'): number[] =>
    layers.output.flatMap((layer) => layer[signal].map(() => layer.port));
  const ptrsElements = layers.output.flatMap((layer) => layer.ptrs);
  const ptrs = columnsOf(ptrsElements);
  const isDmrs = inGroupsWithoutData(plan.dmrsType, grant.output);
  const isFree: ElementTest = (k, l) => !isDmrs(k, l) && !plan.taken?.fromData(k, l);
  const output = {
    ...grant.output,
    scramblingId: scrambling.output.scramblingId,
    nScid: scrambling.output.nScid,
    port: portsOf('dmrs'),
    ...columnsOf(layers.output.flatMap((layer) => layer.dmrs)),
    ptrsOnPort: portsOf('ptrs'),
    ptrsK: ptrs.k,
    ptrsL: ptrs.l,
    ptrsRe: ptrs.re,
    ptrsIm: ptrs.im,
    ptrsBoost: boost.output,
    dataRes: countElements(plan.hops, isFree) - ptrsElements.filter(({ k, l }) => isFree(k, l)).length,
  };
  const sources = {
    ...grant.sources,
    ...citing(scrambling.source, 'scramblingId', 'nScid', 're', 'im'),
    k: { clause: layers.source.clause },
    l: grant.sources?.symbols as Citation,
    ptrsOnPort: grant.sources?.ptrsDmrsPorts as Citation,
    ...citing(ptrsMappings[channel], 'ptrsK', 'ptrsL'),
    ...citing(ptrsSequences[channel], 'ptrsRe', 'ptrsIm'),
    ptrsBoost: boost.source,
    dataRes: dataMappings[channel],
  };
  return noDataFault(release, output.dataRes) ?? { ...grant, output, sources };
};
