import { isRejected } from '../../reference/answer.js';
import { range } from '../../reference/cells.js';
import type { ElementColumns } from '../../reference/nr/complex.js';
import { type PtrsElementsInput as Input, ptrsResourceElements } from '../../reference/nr/ptrs/resource-elements.js';
import { slotsPerFrameAtMost } from '../../reference/nr/sequence.js';
import { type PdschSymbolsInput, withoutCollisions } from '../../reference/nr/symbols/pdsch.js';
import type { Release } from '../../reference/release.js';
import { type Axes, both, drawPoint, drawUntil, pairwiseCoverOf, product } from '../domain.js';
import { type InputFields, oneOf } from '../field.js';
import { seededRandom } from '../random.js';
import { defineSuite, type Suite } from '../suite.js';
import { channel, dmrsType, dmrsTypeEnh, onePort } from './fields/port.js';
import { prbs } from './fields/ptrs.js';
import { scramblingFields } from './fields/scrambling.js';
import { allocationTraits } from './fields/time.js';
import { elementOutputs, resourceElementOffset, rnti, startPrb } from './fields/transmission.js';
import { pdschDmrsSymbolsSuite } from './pdsch-dmrs-symbols.js';
import { allowsLayout, type FeatureSet, featureSetsOf } from './samples/feature-sets.js';
import { fullSlot } from './samples/grants.js';
import { layoutAxes } from './samples/layouts.js';

const base: Input = {
  ...fullSlot,
  ...withoutCollisions,
  channel: 'pdsch',
  dmrsType: 1,
  port: 0,
  dmrsTypeEnh: false,
  additionalPosition: 1,
  frontLoadSymbols: 1,
  slot: 3,
  scramblingId: 500,
  nScid: 0,
  perCdmGroupInit: false,
  startPrb: 11,
  prbs: 4,
  rnti: 17921,
  timeDensity: 4,
  frequencyDensity: 2,
  resourceElementOffset: 0,
};

const channels = ['pdsch', 'pusch'] as const;
const offsets = range(0, 3);

const cases: Partial<Input>[] = [
  ...product({ channel: channels, prbs: [51, 106, 273], frequencyDensity: [2, 4], timeDensity: [2], startPrb: [0] }),
  // On both sides of 8, 16, 32 and 64 pilots in a symbol.
  ...[8, 16, 32, 64].flatMap((pilots) => [-2, 0, 2].map((more) => ({ prbs: 2 * pilots + more }))),
  ...product({ channel: channels, dmrsType: [1], port: range(0, 3), resourceElementOffset: offsets }),
  ...product({ channel: channels, dmrsType: [2], port: range(0, 5), resourceElementOffset: offsets }),
  ...product({ channel: channels, port: [4], frontLoadSymbols: [1, 2] }),
  ...product({ channel: channels, dmrsTypeEnh: [true], port: range(8, 11), resourceElementOffset: [0, 3] }),
  ...product({
    channel: channels,
    dmrsTypeEnh: [true],
    dmrsType: [2],
    port: range(12, 17),
    resourceElementOffset: [0, 3],
  }),
  ...product({ prbs: range(1, 8), frequencyDensity: [2, 4], rnti: [17921, 17922, 17927] }),
  ...offsets.map((resourceElementOffset) => ({
    slot: 0,
    scramblingId: 1,
    startPrb: 0,
    rnti: 2,
    timeDensity: 1,
    resourceElementOffset,
  })),
  ...product({ dmrsType: [2], port: [0, 2, 4], nScid: [0, 1], perCdmGroupInit: [true], otherScramblingId: [77] }),
  ...product({
    mappingType: ['B'] as const,
    startSymbol: [3],
    length: [7],
    coresetSymbols: [0, 1, 2],
    timeDensity: [1, 2],
  }),
  { mappingType: 'B', startSymbol: 4, length: 10, lteCrsSymbols: [0, 4, 7, 11] },
  { typeAPosition: 3, lteCrsSymbols: [0, 4, 7, 11], additionalDmrsDlAlt: true },
  { length: 2 },
];

const axesOf = (features: FeatureSet): Axes<Omit<Input, keyof typeof withoutCollisions>> => ({
  ...layoutAxes,
  startSymbol: [0, 2, 5],
  length: [4, 7, 9, 12],
  channel: channels,
  dmrsType: [1, 2],
  port: features.hasEnhancedDmrs ? [0, 3, 5, 9, 10, 15] : [0, 1, 2, 3, 5],
  dmrsTypeEnh: features.hasEnhancedDmrs ? both : [false],
  slot: [0, 7, 39],
  scramblingId: [0, 1007, 65535],
  nScid: [0, 1],
  perCdmGroupInit: features.hasCompactDci ? both : [false],
  startPrb: [0, 1, 51, 262],
  prbs: [3, 6, 13],
  rnti: [1, 17922, 65519],
  timeDensity: [1, 2, 4],
  frequencyDensity: [2, 4],
  resourceElementOffset: offsets,
});

/** Valid, and long enough for its PT-RS to be sent. */
const isOrdinary = (release: Release, input: Input): boolean => {
  const answer = ptrsResourceElements(release, { ...input, startPrb: 0, prbs: 1 });
  return input.length > input.timeDensity && !isRejected(answer) && answer.output.k.length > 0;
};

const cover = (release: Release): Input[] =>
  pairwiseCoverOf(
    featureSetsOf(release).flatMap((features, seed) => {
      const [axes, random] = [axesOf(features), seededRandom(seed)];
      return range(1, 800)
        .map(() => ({ ...withoutCollisions, ...drawPoint(axes, random) }))
        .filter(
          (input) =>
            allowsLayout(features, input.channel, input, input.additionalPosition) && isOrdinary(release, input),
        );
    }),
  );

export const ptrsResourceElementsSuite: Suite = defineSuite<Input, ElementColumns>({
  name: 'ptrs-resource-elements',
  about:
    "The position and value of each resource element of one CP-OFDM PT-RS port, before precoding and power scaling (TS 38.211 6.4.1.2 and 7.4.1.2). The four lists are parallel, ordered by l and then k. PT-RS is taken to be present. A CORESET and LTE CRS only move a PDSCH's DM-RS: nothing is punctured.",
  coverage:
    'sampled: whole carriers, widths around 8 to 64 pilots, each port with each offset, each remainder of the RNTI, and a seeded pairwise cover',
  input: {
    channel,
    dmrsType,
    port: { ...onePort, about: 'The DM-RS port that the PT-RS port goes with, from 0.' },
    dmrsTypeEnh: { ...dmrsTypeEnh, needs: 'dmrsTypeEnh' },
    ...(pdschDmrsSymbolsSuite.input as InputFields<PdschSymbolsInput>),
    ...scramblingFields,
    startPrb,
    prbs: { ...prbs, about: 'How many consecutive resource blocks.' },
    rnti,
    timeDensity: { tag: 'L', shape: oneOf(1, 2, 4), about: 'L_PT-RS.' },
    frequencyDensity: { tag: 'K', shape: oneOf(2, 4), about: 'K_PT-RS.' },
    resourceElementOffset,
  },
  output: {
    ...elementOutputs,
    re: {
      ...elementOutputs.re,
      about: 'The real part of r in the first DM-RS symbol, without cover code, at any gain.',
    },
  },
  answer: ptrsResourceElements,
  traits: (input) => ({ ...allocationTraits(input), prbsModK: input.prbs % input.frequencyDensity }),
  domain: (release) => [...cases.map((change) => ({ ...base, ...change })), ...cover(release)],
  draw: (release, random) =>
    drawUntil(
      () => ({
        ...withoutCollisions,
        ...drawPoint(axesOf(random.pick(featureSetsOf(release))), random),
        startSymbol: random.integer(0, 10),
        length: random.integer(2, 14),
        scramblingId: random.integer(0, 65535),
        startPrb: random.integer(0, 274),
        prbs: random.integer(1, 2 ** random.integer(3, 8)),
        rnti: random.integer(1, 65519),
      }),
      (input) => isOrdinary(release, input),
    ),
  admits: (release, input) =>
    input.slot < slotsPerFrameAtMost(release, input.extendedCyclicPrefix) &&
    (input.channel === 'pdsch' || input.coresetSymbols + input.lteCrsSymbols.length === 0),
});
