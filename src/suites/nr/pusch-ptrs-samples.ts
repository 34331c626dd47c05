import { type Answer, isRejected } from '../../reference/answer.js';
import { range } from '../../reference/cells.js';
import { citing } from '../../reference/compose.js';
import { isTransformSize } from '../../reference/nr/channel.js';
import {
  ptrsGroups,
  type PtrsGroups,
  type PtrsGroupsInput,
  ptrsSamples,
  type PtrsSamples,
  type PtrsSamplesInput,
  ptrsScaling,
} from '../../reference/nr/ptrs/transform-precoding.js';
import type { Release } from '../../reference/release.js';
import { product } from '../domain.js';
import { integer, listOf, oneOf, powerTolerance, real } from '../field.js';
import { type Random, seededRandom } from '../random.js';
import { defineSuite, type Suite } from '../suite.js';
import { type PtrsPower, sampleDensity } from './fields/precoding.js';
import { prbs } from './fields/ptrs.js';
import { scramblingFields } from './fields/scrambling.js';
import { extendedCyclicPrefix } from './fields/time.js';

interface Input extends PtrsGroupsInput, Omit<PtrsSamplesInput, keyof PtrsGroups> {
  readonly modulationOrder: number;
}

type Output = PtrsGroups & PtrsSamples & PtrsPower;

const answer = (release: Release, input: Input): Answer<Output> => {
  const groups = ptrsGroups(release, input);
  if (isRejected(groups)) return groups;
  const samples = ptrsSamples(release, { ...input, ...groups.output });
  if (isRejected(samples)) return samples;
  const scaling = ptrsScaling(release, input.modulationOrder);
  return {
    output: { ...groups.output, ...samples.output, ptrsEpreRatio: scaling.output },
    source: samples.source,
    sources: {
      ...citing(groups.source, 'groups', 'samplesPerGroup'),
      ...samples.sources,
      ...citing(scaling.source, 'ptrsEpreRatio'),
    },
  };
};

const modulationOrders = [1, 2, 4, 6, 8];

const bandwidths = range(1, 275).filter(isTransformSize);

const drawRest = (random: Random): Omit<Input, keyof PtrsGroupsInput> => {
  const isExtended = random.integer(0, 7) === 0;
  return {
    modulationOrder: random.pick(modulationOrders),
    extendedCyclicPrefix: isExtended,
    slot: random.integer(0, isExtended ? 39 : 79),
    symbol: random.integer(0, 10),
    nId: random.integer(0, 1007),
    rnti: random.integer(1, 65519),
  };
};

const patterns = [
  // Both sides of every threshold.
  ...product<PtrsGroupsInput>({
    sampleDensity: [[2, 9, 25, 81, 135]],
    prbs: [1, 2, 8, 9, 24, 25, 80, 81, 128, 135, 270],
  }),
  // Each row alone, the others disabled, at odd and even widths.
  ...product<PtrsGroupsInput>({
    sampleDensity: range(0, 4).map((row) => range(0, 4).map((at) => (at <= row ? 1 : 276))),
    prbs: [1, 3, 4, 5, 15, 30, 64, 243],
  }),
  ...product<PtrsGroupsInput>({ sampleDensity: [[8, 4, 16, 32, 64]], prbs: [5, 20] }),
];

export const puschPtrsSamplesSuite: Suite = defineSuite<Input, Output>({
  name: 'pusch-ptrs-samples',
  about:
    'The PT-RS of one symbol with transform precoding, before the transform (TS 38.214 6.2.3.2, TS 38.211 6.4.1.2.1.2 and 6.4.1.2.2.2). Thresholds that descend, and samples that would overlap, are rejected.',
  coverage: 'sampled: both sides of every threshold, and each pattern at eight widths, with every cover code',
  input: {
    prbs,
    sampleDensity,
    modulationOrder: { tag: 'qm', shape: oneOf(...modulationOrders), default: 2, about: 'Q_m; 1 is π/2-BPSK.' },
    slot: scramblingFields.slot,
    symbol: { tag: 'sym', shape: integer(0, 13), about: 'The first symbol with PT-RS, from the start of the slot.' },
    nId: { tag: 'id', shape: integer(0, 1007), about: 'N_ID: nPUSCH-Identity.' },
    rnti: { tag: 'rnti', shape: integer(0, 65535), about: 'n_RNTI.' },
    extendedCyclicPrefix,
  },
  output: {
    groups: { shape: oneOf(0, 2, 4, 8), about: 'The PT-RS groups; 0 if there is no PT-RS.' },
    samplesPerGroup: { shape: oneOf(0, 2, 4), about: 'The samples of each group; 0 if there is no PT-RS.' },
    m: { shape: listOf(integer(0, 3299), 32), about: 'The index of each sample, ascending.' },
    re: { shape: listOf(real, 32), role: 'element-real', about: 'The real part of each sample, at any gain.' },
    im: { shape: listOf(real, 32), role: 'element-imaginary', about: 'The imaginary part, at the same gain.' },
    ptrsEpreRatio: {
      shape: integer(0, 1000),
      tolerance: powerTolerance,
      about: '20 log10 β′ in hundredths of a dB, rounded; also without PT-RS.',
    },
  },
  answer,
  admits: (_release, { prbs, symbol, slot, extendedCyclicPrefix }) =>
    bandwidths.includes(prbs) && (!extendedCyclicPrefix || (symbol < 12 && slot < 40)),
  domain: () => {
    const random = seededRandom(6232);
    return patterns.map((pattern) => ({ ...pattern, ...drawRest(random) }));
  },
  draw: (_release, random) => ({
    prbs: random.pick(bandwidths),
    sampleDensity: range(0, 4)
      .map(() => random.integer(1, 276))
      .sort((left, right) => left - right),
    ...drawRest(random),
  }),
});
