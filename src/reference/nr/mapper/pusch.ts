import { type Answer, isRejected } from '../../answer.js';
import type { Release } from '../../release.js';
import { goldSequence } from '../block.js';
import { sequenceClauses } from '../resource-elements.js';
import { firstHopLength } from '../symbols/pusch.js';
import { type Hop, scheduledCrbs, symbolsOf } from './allocation.js';
import { type DmrsSequences, mapPilots, ptrsSymbolsOf } from './grid.js';
import { lowPaprDmrs, samplesOf } from './transform-precoding.js';
import type { PuschMapperInput, PuschPilots } from './types.js';

/** TS 38.214 6.3.1. */
const hopsOf = (input: PuschMapperInput): Hop[] => {
  const [crbs, symbols] = [scheduledCrbs(input), symbolsOf(input)];
  if (input.secondHopPrb === undefined) return [{ crbs, symbols }];
  const split = firstHopLength(input.length);
  return [
    { crbs, symbols: symbols.slice(0, split) },
    { crbs: scheduledCrbs({ ...input, startPrb: input.secondHopPrb }), symbols: symbols.slice(split) },
  ];
};

const goldDmrs = (input: PuschMapperInput): DmrsSequences => ({
  sequenceOf: (cdmGroup) => goldSequence(input, cdmGroup, input.referencePrb),
  sequenceSource: sequenceClauses.pusch,
});

/** TS 38.211 6.3.1.6, 6.4.1.1 and 6.4.1.2, before precoding. */
export const puschMapper = (release: Release, input: PuschMapperInput): Answer<PuschPilots> => {
  const samples = samplesOf(release, input);
  if (isRejected(samples)) return samples;
  const dmrs = input.transformPrecoding ? lowPaprDmrs(release, input) : goldDmrs(input);
  // The samples take the place of PT-RS on subcarriers.
  const onSubcarriers = input.transformPrecoding ? { ...input, frequencyDensity: undefined } : input;
  const pilots = mapPilots(release, onSubcarriers, { channel: 'pusch', hops: hopsOf(input), ...dmrs });
  if (isRejected(pilots)) return pilots;
  const dataRes = pilots.output.dataRes - ptrsSymbolsOf(input).length * samples.output.ptrsSamples.length;
  return {
    ...pilots,
    output: { ...pilots.output, dataRes, ...samples.output },
    sources: { ...pilots.sources, ...samples.sources },
  };
};
