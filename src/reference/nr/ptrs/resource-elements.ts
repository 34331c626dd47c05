import { type Answer, isRejected } from '../../answer.js';
import { range } from '../../cells.js';
import { alsoCiting, citing } from '../../compose.js';
import { readsOtherwise } from '../../readings.js';
import type { Release } from '../../release.js';
import { type Block, goldSequence, mapBlock } from '../block.js';
import { subcarriersPerPrb } from '../channel.js';
import { columnsOf, type Element, type ElementColumns } from '../complex.js';
import { ptrsMappings } from '../grants/complete.js';
import { portParameters, type PortParametersInput } from '../port-parameters.js';
import type { Scrambling } from '../sequence.js';
import type { Allocation } from '../symbols/allocation.js';
import { pdschDmrsSymbols, type PdschSymbolsInput } from '../symbols/pdsch.js';
import { puschSymbols } from '../symbols/pusch.js';
import { splitCoverCodeFault } from '../ue-limits.js';
import { ptrsReOffset } from './re-offset.js';
import { ptrsTimeIndices } from './symbols.js';

/** One PT-RS port. `port` is the DM-RS port that it goes with. */
export interface PtrsPort extends PortParametersInput, Scrambling {
  readonly ptrsSeedSymbol?: number;
  readonly rnti: number;
  readonly frequencyDensity: number;
  readonly resourceElementOffset: number;
}

export const ptrsSequences = { pdsch: { clause: 'TS 38.211 7.4.1.2.1' }, pusch: { clause: 'TS 38.211 6.4.1.2.1.1' } };

/** The downlink text names l_0, which holds no DM-RS once that of mapping type B has moved. */
export const shiftedPtrsSeed = (
  release: Release,
  { mappingType, startSymbol }: Allocation,
  dmrsSymbols: readonly number[],
): Pick<PtrsPort, 'ptrsSeedSymbol'> =>
  mappingType === 'B' && !dmrsSymbols.includes(startSymbol) && readsOtherwise(release, 'ptrs-after-shift')
    ? { ptrsSeedSymbol: startSymbol }
    : {};

const noCoverCode = { wfRe: [1], wfIm: [0], wt: [1] };

/** Each element repeats the sequence value that the first DM-RS symbol has on its subcarrier. */
export const mapPtrs = (release: Release, input: PtrsPort, block: Block): Answer<Element[]> => {
  const port = portParameters(release, input);
  if (isRejected(port)) return port;
  const offset = ptrsReOffset(release, { ...input, prbs: block.crbs.length });
  if (isRejected(offset)) return offset;
  const { kRefRe, kRefRb } = offset.output;
  const seed = input.ptrsSeedSymbol ?? Math.min(...block.dmrsSymbols);
  const crbs = block.crbs.filter((_, index) => index % input.frequencyDensity === kRefRb);
  const sequence = goldSequence(input, port.output.cdmGroup, 0);
  const values = mapBlock(input, { ...port.output, ...noCoverCode }, { crbs, dmrsSymbols: [seed] }, sequence).filter(
    ({ k }) => k % subcarriersPerPrb === kRefRe,
  );
  return { ...offset, output: block.ptrsSymbols.flatMap((l) => values.map((element) => ({ ...element, l }))) };
};

export interface PtrsElementsInput extends Omit<PtrsPort, 'ptrsSeedSymbol'>, PdschSymbolsInput {
  readonly startPrb: number;
  readonly prbs: number;
  readonly timeDensity: number;
}

/** TS 38.211 7.4.1.2, and 6.4.1.2 without transform precoding or hopping. */
export const ptrsResourceElements = (release: Release, input: PtrsElementsInput): Answer<ElementColumns> => {
  const layout =
    input.channel === 'pdsch'
      ? pdschDmrsSymbols(release, input)
      : puschSymbols(release, { ...input, intraSlotHopping: false });
  if (isRejected(layout)) return layout;

  const dmrsSymbols = layout.output.symbols;
  const crbs = range(input.startPrb, input.startPrb + input.prbs - 1);
  const elements = mapPtrs(
    release,
    { ...input, ...shiftedPtrsSeed(release, input, dmrsSymbols) },
    {
      crbs,
      dmrsSymbols,
      ptrsSymbols: ptrsTimeIndices({ ...input, dmrsSymbols }),
    },
  );
  if (isRejected(elements)) return elements;
  const fault = input.channel === 'pdsch' && splitCoverCodeFault(release, input, input.startPrb, input.prbs);
  if (fault) return fault;
  const sources = { l: ptrsMappings[input.channel], ...citing(ptrsSequences[input.channel], 're', 'im') };
  return alsoCiting({ output: columnsOf(elements.output), source: elements.source, sources }, [layout]);
};
