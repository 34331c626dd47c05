// DFT-s-OFDM: the low-PAPR DM-RS, and PT-RS before the transform.
import { type Accepted, type Answer, isRejected, reject, type Rejected } from '../../answer.js';
import { citing } from '../../compose.js';
import { readsOtherwise } from '../../readings.js';
import type { Release } from '../../release.js';
import { uses } from '../../switches.js';
import { subcarriersPerPrb } from '../channel.js';
import type { Grant } from '../grants/grant.js';
import { baseSequence } from '../low-papr/sequence.js';
import { type PtrsDensity, withoutPtrs } from '../ptrs/density.js';
import { type PtrsGroups, ptrsGroups, type PtrsGroupsInput, ptrsSamples } from '../ptrs/transform-precoding.js';
import { cInitOf, dmrsSequence, type Scrambling, type Sequence } from '../sequence.js';
import { allOf, type Plan } from './grid.js';
import { isByDci, isMsg3, isRandomAccess, usesPi2BpskDmrs } from './pusch-kind.js';
import type { PuschTransmissionInput as Input, PtrsSamples } from './pusch-types.js';
import { scramblingOf } from './settings.js';

const source = { clause: 'TS 38.211 6.4.1.1.1.2' };
export const samplesProcedure = { clause: 'TS 38.214 6.2.3.2' };

export const isTransformSize = (prbs: number): boolean =>
  prbs === 1 || [2, 3, 5].some((factor) => prbs % factor === 0 && isTransformSize(prbs / factor));

/** Before its correction, TS 38.214 6.1.4.1 makes no exception from tp-pi2BPSK for Msg3. */
const allowsPi2Bpsk = (release: Release, input: Input): boolean =>
  !isRandomAccess(input) ||
  (isMsg3(input) && !uses(release, 'msg3WithoutPi2Bpsk') && readsOtherwise(release, 'msg3-pi-2-bpsk'));

export const transformPrecodingFault = (release: Release, input: Input): Rejected | undefined => {
  if (!isTransformSize(input.prbs)) return reject('invalid-transform-size', { clause: 'TS 38.211 6.3.1.4' });
  return input.modulationOrder === 1 && !allowsPi2Bpsk(release, input)
    ? reject('pi-2-bpsk-in-random-access', { clause: 'TS 38.214 6.1.4.1' })
    : undefined;
};

/** Only format 0_0 can be in a common search space. */
const sequenceTypeOf = (input: Input): number =>
  usesPi2BpskDmrs(input) && !isMsg3(input) && (!isByDci(input) || input.searchSpace === 'ue') ? 2 : 1;

/** `scramblingId` is n_ID^RS. π/2-BPSK DM-RS in a common search space takes the cell identity, not nPUSCH-Identity. */
const identityOf = (input: Input, nScid?: number): Scrambling => {
  if (sequenceTypeOf(input) === 2) {
    return scramblingOf(input, [input.pi2BpskScramblingId0, input.pi2BpskScramblingId1], nScid);
  }
  return scramblingOf(input, isMsg3(input) || usesPi2BpskDmrs(input) ? [] : [input.nPuschIdentity]);
};

const hoppingModeOf = (input: Input): Pick<Input, 'groupHopping' | 'sequenceHopping'> =>
  isMsg3(input)
    ? { groupHopping: input.groupHopping, sequenceHopping: false }
    : { groupHopping: input.groupHopping && !input.groupHoppingDisabled, sequenceHopping: input.sequenceHopping };

/** TS 38.211 6.4.1.1.1.2. The sequence starts with each hop, and the two symbols of a pair have the first one's. */
export const lowPaprDmrs = (
  release: Release,
  input: Input,
  { symbols, frontLoadSymbols }: Grant,
  nScid?: number,
): Pick<Plan, 'scrambling' | 'sequenceOf'> | Rejected => {
  const scrambling = identityOf(input, nScid);
  const count = (subcarriersPerPrb * input.prbs) / 2;
  const fronts = symbols.filter((_, ordinal) => ordinal % frontLoadSymbols === 0);
  const settings = {
    ...scrambling,
    ...hoppingModeOf(input),
    count,
    cdmGroup: 0,
    transformPrecoding: true,
    secondOfPair: false,
  };
  const numbers = allOf(
    fronts.map((symbol) => dmrsSequence({ ...settings, symbol })),
    source,
  );
  if (isRejected(numbers)) return numbers;
  const sequences = fronts.map((symbol, index) => {
    const { u, v } = numbers.output[index] as Required<Sequence>;
    return baseSequence(release, {
      type: sequenceTypeOf(input),
      length: count,
      u,
      v,
      cInit: cInitOf(scrambling, symbol, 0),
    }).output;
  });
  return {
    scrambling: { output: scrambling, source },
    sequenceOf: (_, { crbs }) => ({
      referencePrb: Math.min(...crbs),
      r: (l) => sequences[Math.floor(symbols.indexOf(l) / frontLoadSymbols)] as (typeof sequences)[number],
    }),
  };
};

/** TS 38.214 6.2.3.2. There is no frequency density. */
export const sampleTimeDensity = (release: Release, input: Input): Answer<PtrsDensity> => {
  const { sampleDensity, prbs, sampleTimeDensity: timeDensity = 1 } = input;
  if (!input.phaseTrackingRs || !sampleDensity) return withoutPtrs(samplesProcedure);
  const groups = ptrsGroups(release, { sampleDensity, prbs });
  if (isRejected(groups)) return groups;
  return { ...groups, output: { present: groups.output.groups > 0, timeDensity, frequencyDensity: 0 } };
};

const sampleFields = ['ptrsGroups', 'ptrsSamples', 'ptrsSampleRe', 'ptrsSampleIm'];

export const noSamples: Accepted<PtrsSamples> = {
  output: { ptrsGroups: 0, ptrsSamples: [], ptrsSampleRe: [], ptrsSampleIm: [] },
  source: samplesProcedure,
  sources: citing(samplesProcedure, ...sampleFields),
};

/** TS 38.211 6.4.1.2.1.2, whose N_ID is nPUSCH-Identity whatever the DM-RS uses. */
export const samplesOf = (release: Release, input: Input, { ptrsSymbols: [symbol] }: Grant): Answer<PtrsSamples> => {
  if (symbol === undefined) return noSamples;
  // There are PT-RS symbols only where `sampleTimeDensity` has accepted the thresholds.
  const groups = ptrsGroups(release, input as PtrsGroupsInput) as Accepted<PtrsGroups>;
  const samples = ptrsSamples(release, {
    ...input,
    ...groups.output,
    symbol,
    nId: input.nPuschIdentity ?? input.physCellId,
  });
  if (isRejected(samples)) return samples;
  const { m, re, im } = samples.output;
  return {
    output: { ptrsGroups: groups.output.groups, ptrsSamples: m, ptrsSampleRe: re, ptrsSampleIm: im },
    source: samples.source,
    sources: {
      ptrsGroups: groups.source,
      ptrsSamples: samples.source,
      ...citing({ clause: 'TS 38.211 6.4.1.2.1.2' }, 'ptrsSampleRe', 'ptrsSampleIm'),
    },
  };
};
