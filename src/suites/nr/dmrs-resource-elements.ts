import { isDeepStrictEqual } from 'node:util';
import { isRejected } from '../../reference/answer.js';
import { range } from '../../reference/cells.js';
import { basicPortCount } from '../../reference/nr/cdm-group.js';
import {
  dmrsResourceElements,
  type ResourceElements,
  type ResourceElementsInput,
} from '../../reference/nr/resource-elements.js';
import type { Release } from '../../reference/release.js';
import { type Axes, both, drawPoint, drawUntil, pairwiseCoverOf, product } from '../domain.js';
import { integer, listOf, oneOf } from '../field.js';
import { seededRandom } from '../random.js';
import { defineSuite, type Suite } from '../suite.js';
import { channel, dmrsType, dmrsTypeEnh, onePort } from './fields/port.js';
import { scramblingFields } from './fields/scrambling.js';
import { allocationTraits, layoutFields } from './fields/time.js';
import { allowsLayout, type FeatureSet, featureSetsOf } from './samples/feature-sets.js';
import { layoutAxes } from './samples/layouts.js';

type Input = ResourceElementsInput;

const mostPrbs = 16;
const mostElements = mostPrbs * 6 * 4;
const signs = listOf(oneOf(-1, 1), mostElements);

const base: Input = {
  channel: 'pdsch',
  dmrsType: 1,
  port: 0,
  dmrsTypeEnh: false,
  mappingType: 'A',
  startSymbol: 0,
  length: 14,
  typeAPosition: 2,
  additionalPosition: 0,
  frontLoadSymbols: 1,
  extendedCyclicPrefix: false,
  slot: 3,
  scramblingId: 500,
  nScid: 0,
  perCdmGroupInit: false,
  startPrb: 0,
  prbs: 2,
};

const axesOf = (features: FeatureSet): Axes<Input> => ({
  ...layoutAxes,
  startSymbol: [0, 2, 5],
  length: [4, 7, 9, 12],
  channel: ['pdsch', 'pusch'],
  dmrsType: [1, 2],
  port: features.hasEnhancedDmrs ? [0, 1, 2, 3, 5, 7, 9, 10, 15, 17] : [0, 1, 2, 3, 5, 7, 10],
  dmrsTypeEnh: features.hasEnhancedDmrs ? both : [false],
  slot: [0, 7, 39],
  scramblingId: [0, 1007, 65535],
  nScid: [0, 1],
  perCdmGroupInit: features.hasCompactDci ? both : [false],
  startPrb: [0, 1, 10, 51, 272],
  prbs: [1, 2, 3],
});

const everyPort = (): Input[] =>
  product({
    channel: ['pdsch', 'pusch'] as const,
    dmrsType: [1, 2],
    dmrsTypeEnh: both,
    port: range(0, 23),
    startPrb: [4, 5],
  })
    .filter(({ dmrsType, dmrsTypeEnh, port }) => port < basicPortCount(dmrsType) * (dmrsTypeEnh ? 2 : 1))
    .map((point) => ({ ...base, ...point, frontLoadSymbols: 2 }));

/** What networks run, at every width: one to four layers take ports 0 to 3. Then the longest answers of each type. */
const ordinary = (): Input[] => [
  ...product({ channel: ['pdsch', 'pusch'] as const, port: [0, 2], prbs: range(1, mostPrbs) }).map((point) => ({
    ...base,
    ...point,
    additionalPosition: point.prbs % 3,
    startPrb: (17 * point.prbs + point.port) % 257,
    slot: point.prbs + point.port,
  })),
  ...product({ channel: ['pdsch', 'pusch'] as const, port: [1, 3], prbs: [3, 6, 11, mostPrbs] }).map((point) => ({
    ...base,
    ...point,
    additionalPosition: 1,
    startPrb: 45,
  })),
  ...product({ channel: ['pdsch', 'pusch'] as const, dmrsType: [1, 2] }).map((point) => ({
    ...base,
    ...point,
    port: 2,
    additionalPosition: 3,
    startPrb: 257,
    prbs: mostPrbs,
  })),
];

const boundaries = (): Input[] => [
  ...product({ coreset0StartPrb: [0, 1, 8, 9], startPrb: [9, 12] }).map((point) => ({
    ...base,
    ...point,
    additionalPosition: 2,
  })),
  ...product({ dmrsType: [2], port: [0, 2, 4], nScid: [0, 1] }).map((point) => ({
    ...base,
    ...point,
    perCdmGroupInit: true,
    otherScramblingId: 77,
  })),
  ...product({ channel: ['pdsch', 'pusch'] as const, startSymbol: [0, 5] }).map((point) => ({
    ...base,
    ...point,
    mappingType: 'B' as const,
    length: 7,
    additionalPosition: 1,
  })),
  { ...base, coreset0StartPrb: 1 },
  { ...base, coreset0StartPrb: 0, channel: 'pusch' },
  { ...base, slot: 80 },
  { ...base, port: 4 },
  { ...base, length: 2 },
];

const isValid = (release: Release, input: Input): boolean =>
  !isRejected(dmrsResourceElements(release, { ...input, startPrb: input.coreset0StartPrb ?? 0, prbs: 1 }));

/** CORESET 0 is the reference point only for SI-RNTI, whose format 1_0 has these settings. */
const systemInformation = {
  channel: 'pdsch',
  dmrsType: 1,
  port: 0,
  dmrsTypeEnh: false,
  frontLoadSymbols: 1,
  perCdmGroupInit: false,
} as const;

const admits = (_release: Release, input: Input): boolean =>
  input.coreset0StartPrb === undefined || isDeepStrictEqual(input, { ...input, ...systemInformation });

const cover = (release: Release): Input[] =>
  pairwiseCoverOf(
    featureSetsOf(release).flatMap((features, seed) => {
      const [axes, random] = [axesOf(features), seededRandom(seed)];
      return Array.from({ length: 5000 }, () => drawPoint(axes, random)).filter(
        (input) => allowsLayout(features, input.channel, input, input.additionalPosition) && isValid(release, input),
      );
    }),
  );

export const dmrsResourceElementsSuite: Suite = defineSuite<Input, ResourceElements>({
  name: 'dmrs-resource-elements',
  about:
    "The position and value of each resource element of one port's CP-OFDM DM-RS, before precoding and power scaling (TS 38.211 6.4.1.1.3 and 7.4.1.1.2). The four lists are parallel, ordered by l and then k.",
  coverage:
    'sampled: type 1 with mapping type A at every width, every port at an even and an odd start PRB, the reference-point boundaries, and a seeded pairwise cover',
  input: {
    channel,
    dmrsType,
    port: onePort,
    dmrsTypeEnh: { ...dmrsTypeEnh, needs: 'dmrsTypeEnh' },
    ...layoutFields,
    ...scramblingFields,
    startPrb: { tag: 'crb', shape: integer(0, 2473), about: 'The first allocated resource block, as a CRB number.' },
    prbs: { tag: 'rb', shape: integer(1, mostPrbs), about: 'How many consecutive resource blocks.' },
    coreset0StartPrb: {
      tag: 'si',
      shape: integer(0, 2473),
      optional: true,
      about:
        'Only for SI-RNTI in the Type0 search space of CORESET 0: the CRB where CORESET 0 starts, which is then the reference point.',
    },
  },
  output: {
    k: {
      shape: listOf(integer(0, 29_999), mostElements),
      role: 'element-subcarrier',
      about: 'The subcarrier, from the reference point.',
    },
    l: {
      shape: listOf(integer(0, 13), mostElements),
      role: 'element-symbol',
      about: 'The symbol, from the start of the slot.',
    },
    re: { shape: signs, role: 'element-real', about: 'The real part of the value, times √2.' },
    im: { shape: signs, role: 'element-imaginary', about: 'The imaginary part, times √2.' },
  },
  answer: dmrsResourceElements,
  traits: (input) => ({ ...allocationTraits(input), oddStartPrb: input.startPrb % 2 === 1 }),
  domain: (release) => [...everyPort(), ...boundaries(), ...cover(release), ...ordinary()],
  draw: (release, random) =>
    drawUntil(
      () => ({
        ...drawPoint(axesOf(random.pick(featureSetsOf(release))), random),
        startSymbol: random.integer(0, 6),
        length: random.integer(2, 14),
        port: random.integer(0, 23),
        slot: random.integer(0, 39),
        prbs: random.integer(1, mostPrbs),
        scramblingId: random.integer(0, 65535),
        startPrb: random.integer(0, 274),
        ...(random.integer(0, 7) === 0 && { ...systemInformation, coreset0StartPrb: random.integer(0, 100) }),
      }),
      (input) => isValid(release, input),
    ),
  admits,
});
