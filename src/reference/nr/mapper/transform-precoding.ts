// DFT-s-OFDM: the low-PAPR DM-RS, and PT-RS before the transform.
import { type Accepted, type Answer, isRejected } from '../../answer.js';
import { citing } from '../../compose.js';
import type { Release } from '../../release.js';
import { subcarriersPerPrb } from '../channel.js';
import type { Complex } from '../complex.js';
import { baseSequence } from '../low-papr/sequence.js';
import { ptrsSamples, samplesProcedure } from '../ptrs/transform-precoding.js';
import { cInitOf, groupAndSequenceNumber, lowPaprClause } from '../sequence.js';
import { type DmrsSequences, ptrsSymbolsOf } from './grid.js';
import type { PuschMapperInput, SampleLists } from './types.js';

/** TS 38.211 6.4.1.1.1.2. The sequence starts with each hop, and the two symbols of a pair have the first one's. */
export const lowPaprDmrs = (release: Release, input: PuschMapperInput): DmrsSequences => {
  const { symbols, frontLoadSymbols, hoppingMode } = input;
  const count = (subcarriersPerPrb * input.prbs) / 2;
  const hopping = { groupHopping: hoppingMode === 'group', sequenceHopping: hoppingMode === 'sequence' };
  const sequences = symbols
    .filter((_, ordinal) => ordinal % frontLoadSymbols === 0)
    .map((symbol) => {
      const numbers = groupAndSequenceNumber({ ...input, ...hopping, count }, symbol);
      const cInit = cInitOf(input, symbol, 0);
      return baseSequence(release, { ...numbers, type: input.lowPaprType, length: count, cInit }).output;
    });
  return {
    sequenceSource: lowPaprClause,
    sequenceOf: (_, { crbs }) => ({
      referencePrb: Math.min(...crbs),
      r: (l) => sequences[Math.floor(symbols.indexOf(l) / frontLoadSymbols)] as readonly Complex[],
    }),
  };
};

const noSamples: Accepted<SampleLists> = {
  output: { ptrsSamples: [], ptrsSampleRe: [], ptrsSampleIm: [] },
  source: samplesProcedure,
  sources: citing(samplesProcedure, 'ptrsSamples', 'ptrsSampleRe', 'ptrsSampleIm'),
};

/** TS 38.211 6.4.1.2.1.2. The first symbol with PT-RS seeds the samples of all. */
export const samplesOf = (release: Release, input: PuschMapperInput): Answer<SampleLists> => {
  const [symbol] = ptrsSymbolsOf(input);
  if (symbol === undefined || !input.transformPrecoding) return noSamples;
  const samples = ptrsSamples(release, {
    ...input,
    groups: input.ptrsGroups as number,
    samplesPerGroup: input.ptrsSamplesPerGroup as number,
    nId: input.ptrsIdentity as number,
    rnti: input.rnti as number,
    symbol,
  });
  if (isRejected(samples)) return samples;
  const { m, re, im } = samples.output;
  return {
    output: { ptrsSamples: m, ptrsSampleRe: re, ptrsSampleIm: im },
    source: samples.source,
    sources: {
      ptrsSamples: samples.source,
      ...citing({ clause: 'TS 38.211 6.4.1.2.1.2' }, 'ptrsSampleRe', 'ptrsSampleIm'),
    },
  };
};
