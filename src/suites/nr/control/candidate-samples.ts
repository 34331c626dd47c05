// The samples of pdcch-mapper.
import { isDeepStrictEqual } from 'node:util';
import { isRejected } from '../../../reference/answer.js';
import { range } from '../../../reference/cells.js';
import { type PdcchMapperInput as Input, pdcchMapper } from '../../../reference/nr/control/pdcch-mapper.js';
import { slotsPerFrameAtMost } from '../../../reference/nr/sequence.js';
import type { Release } from '../../../reference/release.js';
import { drawUntil, product } from '../../domain.js';
import { eachAlone, eachPair, type Settings, valuesOf } from '../../plain-samples.js';
import { type Random, seededRandom } from '../../random.js';

type Change = Partial<Input>;

/** The resource blocks of these groups of six. */
const crbsOf = (...groups: number[]): number[] => groups.flatMap((group) => range(6 * group, 6 * group + 5));

/** One CCE at the start of a CORESET of 36 resource blocks and one symbol. */
export const plainCandidate: Input = {
  slot: 0,
  startSymbol: 0,
  duration: 1,
  coresetCrbs: range(0, 35),
  cceIndex: 0,
  aggregationLevel: 1,
  scramblingId: 1,
  interleaved: false,
  regBundleSize: 6,
  interleaverSize: 2,
  shiftIndex: 0,
  allContiguousRbs: false,
  coreset0: false,
  extendedCyclicPrefix: false,
};

const interleaved = (change: Change): Change => ({ interleaved: true, cceIndex: 1, ...change });

/** TS 38.211 7.3.2.2: L = 6 and R = 2, and the cell identity is both N_ID and n_shift. */
const coreset0 = (startPrb: number, prbs: number, cell: number): Change => ({
  coreset0: true,
  coresetCrbs: range(startPrb, startPrb + prbs - 1),
  interleaved: true,
  regBundleSize: 6,
  interleaverSize: 2,
  shiftIndex: cell,
  scramblingId: cell,
  allContiguousRbs: false,
  extendedCyclicPrefix: false,
});

const gaps = [crbsOf(0, 1, 2, 5, 6, 7), crbsOf(1, 3, 4, 8, 9, 12)];

const features: Settings<Input> = {
  slot: valuesOf('slot', 1, 19, 39),
  startSymbol: valuesOf('startSymbol', 1, 7, 11),
  duration: valuesOf('duration', 2, 3),
  scramblingId: valuesOf('scramblingId', 500, 0, 65535),
  coresetStart: valuesOf('coresetCrbs', crbsOf(...range(2, 7)), crbsOf(...range(39, 44))),
  gaps: gaps.map((coresetCrbs) => ({ coresetCrbs, cceIndex: 4 })),
  cceIndex: valuesOf('cceIndex', 4, 1, 5),
  aggregationLevel: [2, 4].map((aggregationLevel) => ({ aggregationLevel, cceIndex: 0 })),
  interleaved: [interleaved({})],
  regBundleSize: [interleaved({ regBundleSize: 2 }), interleaved({ regBundleSize: 3, duration: 3 })],
  interleaverSize: valuesOf('interleaverSize', 3, 6).map(interleaved),
  shiftIndex: valuesOf('shiftIndex', 1, 274, 1007).map(interleaved),
  allContiguousRbs: [{ allContiguousRbs: true }],
  coreset0: [coreset0(1, 48, 1), coreset0(0, 48, 0), coreset0(14, 24, 500)],
  extendedCyclicPrefix: [{ extendedCyclicPrefix: true, slot: 1 }],
};

const isCoreset0 = (input: Input): boolean => {
  const { coresetCrbs, scramblingId } = input;
  const expected = coreset0(coresetCrbs[0] as number, coresetCrbs.length, scramblingId);
  return (
    [24, 48, 96].includes(coresetCrbs.length) &&
    scramblingId <= 1007 &&
    isDeepStrictEqual({ ...input, ...expected }, input)
  );
};

/** TS 38.213 10.1: a candidate starts at a multiple of its level, and wideband precoding has at most four sets. */
const canBeSent = (input: Input): boolean => {
  const sets = input.coresetCrbs.filter((crb) => !input.coresetCrbs.includes(crb - 1)).length;
  return (
    input.cceIndex % input.aggregationLevel === 0 &&
    (!input.allContiguousRbs || sets <= 4) &&
    (!input.coreset0 || isCoreset0(input)) &&
    !isRejected(pdcchMapper(input))
  );
};

const everyInterleaver = product({ duration: [1, 2, 3], regBundleSize: [2, 3, 6], interleaverSize: [2, 3, 6] }).map(
  (change) => interleaved({ ...change, shiftIndex: 5, cceIndex: 2, aggregationLevel: 2 }),
);

/** SIB1 has aggregation level 4, 8 or 16. */
const everyCoreset0 = product({ prbs: [24, 48, 96], duration: [1, 2, 3], aggregationLevel: [4, 8, 16] }).map(
  ({ prbs, ...change }, index) => ({ ...coreset0(index, prbs, 37 * index), ...change }),
);

/** Each CCE of a CORESET with gaps, in both mappings. With wideband precoding it selects the sets. */
const everyCce = product({
  coresetCrbs: gaps,
  mapping: [{}, { interleaved: true, regBundleSize: 2, interleaverSize: 3, shiftIndex: 2 }],
  allContiguousRbs: [false, true],
  cceIndex: range(0, 5),
}).map(({ mapping, ...change }) => ({ ...mapping, ...change }));

const widest = { coresetCrbs: range(0, 269), duration: 3 };

const corners: Change[] = [
  ...[8, 16].map((aggregationLevel) => ({ duration: 3, aggregationLevel })),
  { ...widest, cceIndex: 134 },
  { ...widest, interleaved: true, interleaverSize: 3, shiftIndex: 100, cceIndex: 112, aggregationLevel: 16 },
  { ...widest, duration: 1, allContiguousRbs: true },
  { coresetCrbs: range(0, 5) },
  { coresetCrbs: range(2436, 2471), slot: 79, startSymbol: 13, scramblingId: 65535 },
  { extendedCyclicPrefix: true, slot: 39, startSymbol: 9, duration: 3 },
];

/** TS 38.211 7.3.2.2 defines no mapping for these. */
const invalid: Change[] = [
  { cceIndex: 6 },
  { cceIndex: 4, aggregationLevel: 4 },
  interleaved({ regBundleSize: 3 }),
  interleaved({ regBundleSize: 2, duration: 3 }),
  interleaved({ coresetCrbs: range(0, 29) }),
];

const fromPlain = (change: Change): Input => ({ ...plainCandidate, ...change });

const drawCoreset = (mostGroups: number, random: Random): Change => {
  if (random.integer(0, 3) === 0)
    return coreset0(random.integer(0, 200), random.pick([24, 48, 96]), random.integer(0, 1007));
  const [first, gap] = [random.pick([0, random.integer(0, 60)]), random.pick([0, 0, random.integer(1, 4)])];
  const [count, gapAt] = [random.integer(1, random.pick([8, mostGroups])), random.integer(1, 4)];
  return {
    coresetCrbs: crbsOf(...range(0, count - 1).map((group) => first + group + (group < gapAt ? 0 : gap))),
    scramblingId: random.integer(0, 65535),
    allContiguousRbs: random.integer(0, 3) === 0,
    extendedCyclicPrefix: random.integer(0, 7) === 0,
    ...(random.integer(0, 1) === 0 && {
      interleaved: true,
      regBundleSize: random.pick([2, 3, 6]),
      interleaverSize: random.pick([2, 3, 6]),
      shiftIndex: random.integer(0, random.pick([274, 1007])),
    }),
  };
};

const drawCandidate = (slots: number, mostGroups: number, random: Random): Input =>
  drawUntil(() => {
    const input = fromPlain({ ...drawCoreset(mostGroups, random), duration: random.integer(1, 3) });
    const aggregationLevel = random.pick([1, 2, 4, 8, 16]);
    const cces = (input.coresetCrbs.length * input.duration) / 6;
    return {
      ...input,
      slot: random.integer(0, (input.extendedCyclicPrefix ? 40 : slots) - 1),
      startSymbol: random.pick([0, random.integer(0, 13)]),
      aggregationLevel,
      cceIndex: aggregationLevel * random.integer(0, Math.floor(cces / aggregationLevel)),
    };
  }, canBeSent);

export const candidateDomain = (): Input[] => {
  const pairs = eachPair(features, (change) => (canBeSent(fromPlain(change)) ? change : undefined));
  const changes = [
    {},
    ...eachAlone(features),
    ...pairs,
    ...everyInterleaver,
    ...everyCoreset0,
    ...everyCce,
    ...corners,
  ];
  const random = seededRandom(7322);
  const draws = range(1, 60).map(() => drawCandidate(80, 8, random));
  return [...changes.map(fromPlain).filter(canBeSent), ...draws, ...invalid.map(fromPlain)];
};

export const drawAnyCandidate = (release: Release, random: Random): Input =>
  drawCandidate(slotsPerFrameAtMost(release, false), 40, random);
